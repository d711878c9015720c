using TreeCalculus.Tables;

namespace TreeCalculus.Equations;

/// <summary>What the rules of a <see cref="DifferenceSystem"/> make of a table.</summary>
public sealed class Solution
{
    internal Solution(SolutionKind kind, IndexedTable table, int? failedLevel, string? explanation) =>
        (Kind, Table, FailedLevel, Explanation) = (kind, table, failedLevel, explanation);

    /// <summary>Whether every level has exactly one solution.</summary>
    public SolutionKind Kind { get; }

    /// <summary>Every entry of the levels that were asked for, zeros too; after a failure, of those before it.</summary>
    public IndexedTable Table { get; }

    /// <summary>The first level without a single solution, or null.</summary>
    public int? FailedLevel { get; }

    /// <summary>For people: the free cells, or the rules and the cell in conflict. Null if the solution is unique.</summary>
    public string? Explanation { get; }
}
