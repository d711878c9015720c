namespace TreeCalculus.Equations;

/// <summary>How many solutions a <see cref="DifferenceSystem"/> has, level by level.</summary>
public enum SolutionKind
{
    /// <summary>Each level has exactly one, and every rule holds.</summary>
    Unique,

    /// <summary>A level has more than one.</summary>
    Undetermined,

    /// <summary>A level has none.</summary>
    Conflicting,
}
