namespace TreeCalculus.Paper;

/// <summary>What the paper has, and what is right. Both are short phrases of plain text.</summary>
internal sealed record Misprint(string Printed, string Corrected);
