using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;
using TreeCalculus.Diagnostics;

namespace TreeCalculus.Formats.Data;

/// <summary>The lines of a data file that say something: without comments, empty rows and ruled lines.</summary>
internal sealed partial class DataLines
{
    private static readonly SearchValues<char> Ruling = SearchValues.Create(" \t-=+|:_.`…─│┼");

    public DataLines(SourceText source)
    {
        Source = source;
        bool afterGap = false;
        SourceSpan? dots = null;
        for (int start = 0; start < source.Text.Length;)
        {
            SourceSpan line = source.At(start, LineEnd(source.Text, start) - start);
            start = line.End + 1;
            line = WithoutLeadingComment(line);
            if (!line.Chars().ContainsAnyExcept(" \t,;\""))
            {
                afterGap = true;
            }
            else if (OeisTerms().IsMatch(line.Chars()))
            {
                Lines.Add((line.From("%S A000000 ".Length), false));
            }
            else if (Comment().IsMatch(line.Chars()))
            {
                Offset ??= OffsetIn(line);
            }
            else if (line.Chars().ContainsAnyExcept(Ruling))
            {
                Lines.Add(dots is { } gap && line.Trim().LooksNumeric()
                    ? throw new InputException(gap, "numbers are left out here, so those that follow have no known place")
                    : (WithoutTrailingComment(line), afterGap));
                (afterGap, dots) = (false, null);
            }
            else if (line.Trim() is var rule && rule.Chars() is ['.', '.', ..] or ['…', ..] && Lines is [.., var last] && last.Text.Trim().LooksNumeric())
            {
                dots = rule;
            }
        }
    }

    public SourceText Source { get; }

    /// <summary>Each line, and whether an empty one comes before it.</summary>
    public List<(SourceSpan Text, bool AfterGap)> Lines { get; } = [];

    /// <summary>The first index of a sequence, where a comment <c># offset: 1</c> or an OEIS <c>%O</c> line gives it.</summary>
    public int? Offset { get; }

    // A backslash after a digit carries the number on to the next line.
    private static int LineEnd(string text, int start)
    {
        int end = text.IndexOf('\n', start);
        while (end >= start + 2 && text[end - 1] == '\\' && char.IsAsciiDigit(text[end - 2]))
        {
            end = text.IndexOf('\n', end + 1);
        }

        return end < 0 ? text.Length : end;
    }

    private static int? OffsetIn(SourceSpan comment) => OffsetComment().Match(comment.Text) is { Success: true } match
        ? int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture)
        : null;

    private static SourceSpan WithoutLeadingComment(SourceSpan line)
    {
        foreach (ValueMatch comments in ClosedComments().EnumerateMatches(line.Chars()))
        {
            return line.From(comments.Length);
        }

        return line;
    }

    private static SourceSpan WithoutTrailingComment(SourceSpan line) =>
        line.Chars().IndexOf('#') is > 0 and var mark && line.Chars()[mark - 1] is ' ' or '\t' && line.Chars()[mark..] is not ['#', '#' or (>= 'A' and <= 'Z'), ..]
            ? line.Slice(0, mark)
            : line;

    // A spreadsheet's #NUM! or #N/A stands for a number that is lost, so it is no comment. %1 = is PARI/GP's output.
    [GeneratedRegex(@"^(?>[ \t]*)""?(#(?!N/A|[A-Z/0]{3,6}[!?])|//|\\\\|%(?![0-9])|\(\*|/\*)")]
    private static partial Regex Comment();

    [GeneratedRegex(@"^(?>(?>[ \t]*)(?:\(\*.*?\*\)|/\*.*?\*/))+(?=.*[0-9\[{])")]
    private static partial Regex ClosedComments();

    [GeneratedRegex("^%[STU] A[0-9]{6} ")]
    private static partial Regex OeisTerms();

    [GeneratedRegex(@"^(?:%O A[0-9]{6} |\W{1,4}offset[ :=]{1,4})(-?[0-9]{1,8})\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OffsetComment();
}
