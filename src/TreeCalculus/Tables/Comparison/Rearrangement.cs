namespace TreeCalculus.Tables.Comparison;

/// <summary>What is done to a table, apart from shifting its indices, to make it agree with another.</summary>
internal enum Rearrangement
{
    None,

    /// <summary>The last two indices are exchanged.</summary>
    Transpose,

    /// <summary>Both are read row by row, wherever their rows start and end.</summary>
    Rows,
}
