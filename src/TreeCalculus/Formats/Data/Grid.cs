using System.Text.RegularExpressions;
using TreeCalculus.Diagnostics;
using TreeCalculus.Tables;

namespace TreeCalculus.Formats.Data;

/// <summary>Reads a data file that is laid out in lines and cells, and decides which form it has.</summary>
internal static partial class Grid
{
    public static TableReading Read(DataLines lines)
    {
        var splitter = new RowSplitter(lines);
        List<GridRow> rows = [.. lines.Lines.Select(line => splitter.Split(line.Text, line.AfterGap)).Where(row => row.Width > 0)];
        List<Sheet> sheets = SheetSplitter.AtHeadings(WithoutMargin(rows), splitter.IsWhitespace);
        if (sheets.Count == 0)
        {
            throw new InputException($"{lines.Source.Name} holds no numbers");
        }

        if (LongForm.HeaderOf(sheets[0], splitter.Separator) is { } header)
        {
            return LongForm.Read(header, sheets);
        }

        if (sheets is [var sheet] && !sheet.IsLabelled)
        {
            if (BFile.Recognises(sheet.Rows, splitter.IsWhitespace))
            {
                return BFile.Read(sheet.Rows);
            }

            RefuseGroupedDigits(sheet.Rows);
            if (IsWrappedList(sheet.Rows))
            {
                return TableBuilder.Sequence(lines.Source, sheet.Rows.SelectMany(row => row.Cells));
            }

            if (LongForm.LacksOnlyItsHeader(sheet.Rows))
            {
                return LongForm.Read(null, sheets);
            }
        }

        return ReadLevels(sheets is [var only] ? SheetSplitter.IntoMatrices(only) : sheets);
    }

    public static TableReading ReadLevels(List<Sheet> sheets)
    {
        if (sheets is [var only] && !only.IsNamedLevel)
        {
            return only.Read(only.IsList);
        }

        bool lists = sheets.TrueForAll(sheet => sheet.Rows.Count == 1 && !sheet.IsLabelled);
        return Reshaping.Stack([.. sheets.Select(sheet => sheet.Read(lists, firstIndex: 1))], [.. sheets.Select(sheet => sheet.Title)]);
    }

    // A table that does not start in a spreadsheet's first column has empty cells before every row.
    private static List<GridRow> WithoutMargin(List<GridRow> rows)
    {
        int margin = rows.Where(row => row.Cells[^1].LooksNumeric()).Select(Indent).DefaultIfEmpty().Min();
        return margin == 0 ? rows : rows.ConvertAll(row => row with { Cells = row.Cells[Math.Min(margin, Indent(row))..] });

        static int Indent(GridRow row) => Array.FindIndex(row.Cells, cell => cell.Length > 0);
    }

    // Every line but the last ends in a comma, as in an OEIS entry; but so may the rows of a triangle or a matrix.
    private static bool IsWrappedList(List<GridRow> rows)
    {
        if (rows.Count < 2 || !rows.SkipLast(1).All(EndsInOneComma))
        {
            return false;
        }

        int growth = rows[1].Width - rows[0].Width;
        bool regular = rows.Index().All(row => row.Item.Width == rows[0].Width + (row.Index * growth));
        return !regular || growth < 0 || (growth == 0 && (rows[0].Width == 1 || !EndsInOneComma(rows[^1])));

        static bool EndsInOneComma(GridRow row) => row.Line.Chars().TrimEnd() is [.., not ',', ','];
    }

    // In a column of numbers, 11,056 is one number; in a triangle it would be two.
    private static void RefuseGroupedDigits(List<GridRow> rows)
    {
        List<GridRow> wide = rows.FindAll(row => row.Width > 1);
        bool isMatrix = wide.Count > 1 && rows.TrueForAll(row => row.Width == rows.Count);
        GridRow? doubtful = !isMatrix && wide.TrueForAll(row => GroupedNumber().IsMatch(row.Line.Chars()))
            ? wide.FirstOrDefault()
            : wide.Find(row => GroupWithLeadingZero().IsMatch(row.Line.Chars()));
        if (doubtful is not null)
        {
            SourceSpan line = doubtful.Line.Trim();
            throw new InputException(line, $"{line.Show()} is ambiguous: write a number without separators between its digits, and a comma and a space between two numbers");
        }
    }

    [GeneratedRegex(@"^(?>\s*)[-−]?[1-9][0-9]{0,2}([, ][0-9]{3})+\s*$")]
    private static partial Regex GroupedNumber();

    [GeneratedRegex(@"[, ]0[0-9]{2}(?![0-9])(?<=(?<![0-9])[1-9][0-9]{0,2}.{4})")]
    private static partial Regex GroupWithLeadingZero();
}
