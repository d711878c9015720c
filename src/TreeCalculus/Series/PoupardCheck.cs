using TreeCalculus.Tables;

namespace TreeCalculus.Series;

/// <summary>What a test of (9.1) found.</summary>
/// <param name="Cells">How many cells (i, j) were tested: those for which the matrix has all four entries.</param>
/// <param name="FirstFailure">The first of them in reading order at which the left side is not 0, with that side's value.</param>
public sealed record PoupardCheck(int Cells, TableEntry? FirstFailure)
{
    /// <summary>Whether some cell was tested, and none failed.</summary>
    public bool Holds => Cells > 0 && FirstFailure is null;
}
