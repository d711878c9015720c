using System.Text.RegularExpressions;
using nietras.SeparatedValues;
using TreeCalculus.Diagnostics;

namespace TreeCalculus.Formats.Data;

/// <summary>Finds what separates the cells of a data file, and cuts its lines there.</summary>
internal sealed partial class RowSplitter
{
    // Sep stops at rows of 16 Mi characters.
    private const int MaxQuotedLine = 8 << 20;

    public RowSplitter(DataLines lines)
    {
        // Titles have commas and spaces of their own, so only the lines of numbers have a say.
        var numeric = lines.Lines.Select(line => AfterLabel(line.Text).Trim(" \t,;|")).Where(line => NumbersOnly().IsMatch(line.Chars()));
        Separator = numeric.Select(SeparatorOf).FirstOrDefault(separator => separator is not null)
            ?? lines.Lines.Select(line => SeparatorOf(line.Text.Trim(" \t,;|"))).LastOrDefault() ?? ',';
        if (Separator == '\t' && numeric.Any(line => SeparatorOf(line) == ' '))
        {
            Separator = ' ';
        }
    }

    /// <summary>A space stands for any run of spaces and tabs.</summary>
    public char Separator { get; }

    public bool IsWhitespace => Separator is ' ' or '\t';

    public GridRow Split(SourceSpan line, bool afterGap)
    {
        SourceSpan body = Separator == '|' ? line.Trim(" \t|") : AfterLabel(line);
        bool marked = Separator != '|' && body.Start > line.Start;
        List<SourceSpan> cells = marked ? [line.Slice(0, body.Start - line.Start).Trim(" \t:|│")] : [];
        body = WithoutClosingMarks(marked ? body.Trim() : body);
        if (Separator == ' ')
        {
            cells.AddRange(Cut(body, " \t").Where(cell => cell.Length > 0));
        }
        else
        {
            cells.AddRange(body.Chars().Contains('"') ? CutQuoted(body) : Cut(body, Separator.ToString()));
        }

        // A dot is how people type an empty cell.
        SourceSpan[] plain = [.. cells.Select(Cell.Unquote).Select(cell => cell.Chars() is "." ? cell.Slice(0, 0) : cell)];
        return new GridRow(line, plain[..(Array.FindLastIndex(plain, cell => cell.Length > 0) + 1)], afterGap, marked);
    }

    private static char? SeparatorOf(SourceSpan line) => line.Chars() switch
    {
        var text when text.Contains('|') => '|',
        var text when text.Contains(';') => ';',
        var text when text.Contains(",\t", StringComparison.Ordinal) => ',',
        var text when text.Contains('\t') => '\t',
        var text when SpacedNumbers().IsMatch(text) => ' ',
        var text when text.Contains(',') => ',',
        _ => null,
    };

    private static SourceSpan AfterLabel(SourceSpan line)
    {
        foreach (ValueMatch label in MarkedLabel().EnumerateMatches(line.Chars()))
        {
            return line.From(label.Length);
        }

        return line;
    }

    // The OEIS ends a triangle's rows with a semicolon, and a list with a full stop or dots.
    private static SourceSpan WithoutClosingMarks(SourceSpan line) => line.Slice(0, line.Chars().TrimEnd(" \t,;.…").Length);

    private static List<SourceSpan> Cut(SourceSpan line, string separators)
    {
        List<SourceSpan> cells = [];
        foreach (Range range in line.Chars().SplitAny(separators))
        {
            var (start, length) = range.GetOffsetAndLength(line.Length);
            cells.Add(line.Slice(start, length));
        }

        return cells;
    }

    // The cells stay as they are written, quotes and all, so that their lengths give their places for messages.
    private List<SourceSpan> CutQuoted(SourceSpan line)
    {
        if (line.Length > MaxQuotedLine)
        {
            throw new InputException(line, $"a line with quotes is limited to {MaxQuotedLine} characters");
        }

        using SepReader reader = Sep.New(Separator).Reader(options => options with { HasHeader = false }).FromText(line.Text.Replace('\n', ' '));
        List<SourceSpan> cells = [];
        int start = 0;
        foreach (SepReader.Row row in reader)
        {
            for (int column = 0; column < row.ColCount; column++)
            {
                cells.Add(line.Slice(start, row[column].Span.Length));
                start += cells[^1].Length + 1;
            }
        }

        return cells;
    }

    [GeneratedRegex(@"^(?>[ \t]*)(\[ *-?[0-9]{1,8}\]:?|[^:|│,;\t""]{1,20}(:|[|│](?![^|]*\|)))")]
    private static partial Regex MarkedLabel();

    [GeneratedRegex(@"^(?>[^\p{L}]+|(?<=[0-9])[eE])+$")]
    private static partial Regex NumbersOnly();

    [GeneratedRegex(@"[0-9""] +[-+−–""]?[0-9]")]
    private static partial Regex SpacedNumbers();
}
