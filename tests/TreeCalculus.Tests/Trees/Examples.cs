using TreeCalculus.Trees;

namespace TreeCalculus.Tests.Trees;

internal static class Examples
{
    public const string Figure14 = "1[2[3[7,8],4[5,9]],6]";

    /// <summary>The deepest tree whose minimal chain runs all the way: 1[2[4[6...,7],5],3].</summary>
    public static Tree Chain(int n) => Tree.FromParents([.. Enumerable.Range(2, 2 * n).Select(label => Math.Max(1, (label - 2) & ~1))]);

    public static string[] Lines(string output) => output.Split('\n')[..^1];
}
