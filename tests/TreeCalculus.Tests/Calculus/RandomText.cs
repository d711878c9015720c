using System.Globalization;

namespace TreeCalculus.Tests.Calculus;

/// <summary>Seeded random conditions of the language, with every atom and shape.</summary>
internal sealed class RandomText(int seed)
{
    private readonly Random random = new(seed);

    /// <summary>The seeds 0, 1, ...: as many as given, times TREECALC_SOAK where that is set for a longer run.</summary>
    public static IEnumerable<int> Seeds(int count) =>
        Enumerable.Range(0, count * int.Parse(Environment.GetEnvironmentVariable("TREECALC_SOAK") ?? "1", CultureInfo.InvariantCulture));

    public int Next(int least, int most) => random.Next(least, most + 1);

    public T Pick<T>(params T[] items) => items[random.Next(items.Length)];

    public string[] Labels(int count, params string[] pool) => [.. pool.OrderBy(_ => random.Next()).Take(count)];

    /// <summary>Labels in m and k that coincide, touch and leave 1..2n+1 at some points.</summary>
    public string[] Labels(int count) => Labels(count, "m", "m", "k", "k", "m+1", "m+2", "k+1", "k-1", "max", "2n", "2n-1", "1", "2", "4");

    public string Condition(string[] labels, int depth, params string[] references) => (depth == 0 ? 0 : Next(1, 6)) switch
    {
        <= 1 => references.Length > 0 && Next(0, 2) == 0 ? Pick(references) : Atom(labels),
        2 => $"not ({Condition(labels, depth - 1, references)})",
        3 or 4 => $"({Condition(labels, depth - 1, references)}) and ({Condition(labels, depth - 1, references)})",
        _ => $"({Condition(labels, depth - 1, references)}) or ({Condition(labels, depth - 1, references)})",
    };

    private string Atom(string[] labels)
    {
        string[] two = Next(0, 7) == 0 ? [labels[0], labels[0]] : Labels(2, [.. labels, .. labels.Length < 2 ? labels : []]);
        string equals = Pick("=", "=", "!=");
        return Next(0, 11) switch
        {
            0 => $"eoc {equals} {two[0]}",
            1 => $"pom {equals} {two[0]}",
            2 or 3 => $"parent({two[0]}) {equals} {two[1]}",
            4 => $"siblings({two[0]}, {two[1]})",
            5 or 6 => $"ancestor({two[0]}, {two[1]})",
            7 => $"leaf({two[0]})",
            8 => $"chain({two[0]})",
            9 => $"has _[{Shape(labels, 0)}, {Shape(labels, 1)}]",
            10 => $"has {two[0]}[{Shape(labels, 0)}, {Shape(labels, 0)}]",
            _ => Pick("true", $"has {Shape(labels, 1)}"),
        };
    }

    private string Shape(string[] labels, int depth) => Next(0, 4 + depth) switch
    {
        0 => Pick(labels),
        1 => $"{Pick(labels)}*",
        2 => $"{Pick(labels)}...",
        3 or 4 => "_",
        _ => $"{Pick(labels)}[{Shape(labels, depth - 1)}, {Shape(labels, depth - 1)}]",
    };
}
