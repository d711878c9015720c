using System.Globalization;

namespace TreeCalculus.Formats.Tables;

/// <summary>Consecutive values of one index.</summary>
internal readonly record struct Axis(int First, int Count)
{
    public static Axis Single => new(0, 1);

    public int LongestLabel => Math.Max(Label(0).Length, Label(Count - 1).Length);

    /// <summary>The label of a position from 0. The one past the end is that of a margin.</summary>
    public string Label(int position) => position < Count ? (First + position).ToString(CultureInfo.InvariantCulture) : "sum";
}

/// <summary>
/// The part of a table over its last two indices. A table of one index is one column, and one of none a single cell.
/// </summary>
/// <param name="RowAxis">The values of the index that counts the rows.</param>
/// <param name="ColumnAxis">The values of the last index.</param>
/// <param name="MostCharacters">No number is longer.</param>
/// <param name="Rows">
/// Every row, from the first column on. A row is valid until the next is asked for; enumerating again computes again.
/// </param>
internal sealed record Grid(Axis RowAxis, Axis ColumnAxis, int MostCharacters, IEnumerable<INumberRow> Rows)
{
    /// <summary>The values of the indices before the last two.</summary>
    public ImmutableArray<int> Level { get; init; } = [];

    /// <summary>Whether some rows end before the last column.</summary>
    public bool IsRagged { get; init; }

    /// <summary>Whether a form may go through the rows twice, to measure them first.</summary>
    public bool IsCheapToRepeat { get; init; }

    /// <summary>Whether each row has one more cell, which holds its sum.</summary>
    public bool HasSumColumn { get; init; }

    /// <summary>Whether there is one more row, which holds the sums of the columns.</summary>
    public bool HasSumRow { get; init; }

    public int Height => RowAxis.Count + (HasSumRow ? 1 : 0);

    public int Width => ColumnAxis.Count + (HasSumColumn ? 1 : 0);
}
