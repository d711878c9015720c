namespace TreeCalculus.Arithmetic;

/// <summary>How an equation stands to those that an <see cref="EchelonForm"/> already holds.</summary>
internal enum RowOutcome
{
    /// <summary>It says something new.</summary>
    Independent,

    /// <summary>It follows from them.</summary>
    Redundant,

    /// <summary>It contradicts them.</summary>
    Inconsistent,
}
