using TreeCalculus.Arithmetic;
using TreeCalculus.Series;
using TreeCalculus.Tables;

namespace TreeCalculus.Formats.Series;

/// <summary>A user's matrix on its way into a test of (9.1), and the finding on its way out.</summary>
internal static class PoupardReport
{
    /// <summary>The matrix from (0, 0), unless the text gives its own indices, and with the zeros that a list of entries left out.</summary>
    public static IndexedTable MatrixOf(TableReading reading)
    {
        if (reading.Rank != 2)
        {
            throw new InputException($"{reading.Name} holds {reading.Describe()}, which is no matrix");
        }

        var (top, left) = (reading.Least(0), reading.Least(1));
        var (down, right) = (reading.Stated[0] ? 0 : -top, reading.Stated[1] ? 0 : -left);
        var entries = reading.Table.Entries.Select(entry => entry with { Index = [entry.Index[0] + down, entry.Index[1] + right] });
        bool omitsZeros = reading.MayOmitZeros && reading.Table.Entries.All(entry => !entry.Value.IsZero);
        return new IndexedTable(["i", "j"], "value", omitsZeros ? entries.Concat(MissingZeros(reading, top, left)) : entries);
    }

    public static string Text(PoupardCheck check, IndexedTable matrix)
    {
        if (check.FirstFailure is { Index: [var i, var j], Value: var side })
        {
            return FormattableString.Invariant($"(9.1) fails at i={i}, j={j}: g({i},{j + 2}) - 2 g({i + 1},{j + 1}) + g({i + 2},{j}) + 2 g({i},{j})")
                + $" = {matrix[i, j + 2]} - 2*{Factor(matrix[i + 1, j + 1])} + {Factor(matrix[i + 2, j])} + 2*{Factor(matrix[i, j])} = {side}, not 0";
        }

        string holds = check.Cells == 1 ? "(9.1) holds at the one cell that can be tested" : $"(9.1) holds at all {check.Cells} cells that can be tested";
        return matrix.Entries.FirstOrDefault(entry => entry.Value.Sign < 0 || !entry.Value.IsInteger) is { Index.IsDefault: false } odd
            ? FormattableString.Invariant($"{holds}\n  but g({odd.Index[0]},{odd.Index[1]}) = {odd.Value}, and the paper also asks for nonnegative integers")
            : holds;
    }

    public static string Json(PoupardCheck check) => check.FirstFailure is { Index: [var i, var j], Value: var side }
        ? FormattableString.Invariant($$$"""{"holds": false, "cells": {{{check.Cells}}}, "failure": {"i": {{{i}}}, "j": {{{j}}}, "value": "{{{side}}}"}}""")
        : $$"""{"holds": true, "cells": {{check.Cells}}}""";

    private static string Factor(Rational value) => value.Sign < 0 ? $"({value})" : value.ToString();

    // The list may be a rectangle, or a series through a total degree. Unless it says which, only the cells in both are surely zero.
    private static IEnumerable<TableEntry> MissingZeros(TableReading reading, int top, int left)
    {
        var (bottom, right) = (reading.Order ?? reading.Greatest(0), reading.Order ?? reading.Greatest(1));
        if (reading.Table.ValueName == "coefficient")
        {
            (top, left) = (Math.Min(top, 0), Math.Min(left, 0));
        }

        if ((1L + bottom - top) * (1L + right - left) > Data.TableReader.MaxNumbers)
        {
            throw new InputException($"with its zeros, {reading.Name} is past the limit of {Data.TableReader.MaxNumbers} numbers");
        }

        long degree = reading.Order ?? reading.Table.Entries.Select(entry => (long)entry.Index[0] + entry.Index[1]).DefaultIfEmpty(-1).Max();
        return
            from i in Enumerable.Range(top, bottom - top + 1)
            from j in Enumerable.Range(left, right - left + 1)
            where (long)i + j <= degree && reading.Table.Find([i, j]) is null
            select new TableEntry([i, j], 0);
    }
}
