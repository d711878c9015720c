using System.Globalization;
using System.Text.RegularExpressions;
using TreeCalculus.Language;

namespace TreeCalculus.Paper;

/// <summary>Finds statements by what a user types. Case, spaces and brackets do not matter, and a word may be cut short.</summary>
internal static partial class StatementFinder
{
    /// <summary>
    /// The statements whose names begin with these words, so that <c>1.5</c> gives both readings of (1.5);
    /// or those of <c>Section 4</c>; or, for <c>misprints</c>, both readings of each.
    /// </summary>
    /// <exception cref="InputException">There is none. The message names the nearest.</exception>
    public static ImmutableArray<PaperStatement> Find(ImmutableArray<PaperStatement> catalog, string query)
    {
        string[] words = WordsOf(query);
        ImmutableArray<PaperStatement> found =
        [
            .. catalog.Where(statement => Begins(statement.Name, words)
                || (words.Length == 2 && Begins($"Section {statement.Section.ToString(CultureInfo.InvariantCulture)}", words))
                || (statement.Misprint is not null && words is ["misprint" or "misprints"])),
        ];
        return found.Length > 0
            ? found
            : throw new InputException($"the paper has no statement '{Spelling.Shorten(query)}'{Hint(catalog, query, words)}");
    }

    private static string Hint(ImmutableArray<PaperStatement> catalog, string query, string[] words)
    {
        string[] names = [.. catalog.Select(statement => statement.Name.Split(" as ")[0]).Distinct()];
        string[] sameNumber = [.. names.Where(name => WordsOf(name).Any(word => word.Contains('.') && words.Contains(word)))];
        string? nearest = Spelling.Nearest(query, sameNumber);
        return nearest is null && sameNumber.Length > 0 ? $"; did you mean {Spelling.List([.. sameNumber.Select(name => $"'{name}'")], "or")}?"
            : (nearest ?? Spelling.Nearest(query, names) ?? Spelling.Nearest($"({query})", names)) is { } name ? $"; did you mean '{name}'?"
            : "; without a name, all are listed";
    }

    private static bool Begins(string name, string[] words) =>
        WordsOf(name) is var own && words.Length > 0 && words.Length <= own.Length
        && words.Zip(own).All(pair => char.IsDigit(pair.First[0]) ? pair.Second == pair.First : pair.Second.StartsWith(pair.First, StringComparison.Ordinal));

    private static string[] WordsOf(string text) =>
    [
        .. Word().Matches(text.ToLowerInvariant()).Select(word => word.Value switch
        {
            "thm" => "theorem",
            "defn" => "definition",
            "figure" => "fig",
            "§" => "section",
            "λ" => "lambda",
            "ω" => "omega",
            "eq" or "eqn" or "equation" or "formula" => null,
            var other => other,
        }).OfType<string>(),
    ];

    [GeneratedRegex(@"[0-9]+(\.[0-9]+)*|\p{L}+|§")]
    private static partial Regex Word();
}
