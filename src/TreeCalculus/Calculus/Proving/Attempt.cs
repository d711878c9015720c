using TreeCalculus.Calculus.Cells;

namespace TreeCalculus.Calculus.Proving;

/// <summary>What the kernel found for an equation.</summary>
/// <param name="Proof">Present when every cell is zero.</param>
/// <param name="Cells">Disjoint cells that cover the domain.</param>
internal sealed record Attempt(Proof? Proof, IReadOnlyList<CellOutcome> Cells)
{
    /// <summary>The cells in which a counterexample may lie.</summary>
    public IEnumerable<CellOutcome> Open => Cells.Where(outcome => outcome.Status != CellStatus.Zero);
}

/// <summary>One cell of an attempt. One that is not wholly in the domain may have any part in it, or none.</summary>
internal sealed record CellOutcome(Cell Cell, CellStatus Status, bool IsInDomain)
{
    /// <summary>A function that is not zero has a coefficient that is not zero, and here that is a counterexample.</summary>
    public bool IsFalse => IsInDomain && Status == CellStatus.Nonzero;
}

internal enum CellStatus
{
    Zero,
    Nonzero,

    /// <summary>The gaps of some term are not sums of the cell's.</summary>
    OutsideFragment,

    /// <summary>The limit on cells was reached before this one was split far enough.</summary>
    TooManyCells,
}
