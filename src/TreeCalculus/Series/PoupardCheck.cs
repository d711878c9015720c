using TreeCalculus.Tables;

namespace TreeCalculus.Series;

/// <summary>What a test of (9.1) found.</summary>
public sealed class PoupardCheck
{
    internal PoupardCheck(int cells, TableEntry? firstFailure) => (Cells, FirstFailure) = (cells, firstFailure);

    /// <summary>How many cells (i, j) were tested: those for which the matrix has all four entries.</summary>
    public int Cells { get; }

    /// <summary>The first of them in reading order at which the left side is not 0, with that side's value.</summary>
    public TableEntry? FirstFailure { get; }

    /// <summary>Whether some cell was tested, and none failed.</summary>
    public bool Holds => Cells > 0 && FirstFailure is null;
}
