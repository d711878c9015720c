using TreeCalculus.Trees;
using static System.FormattableString;

namespace TreeCalculus.Formats.Trees;

/// <summary>A tree drawn for the terminal, root first. The minimal chain is heavy, eoc has a star, and pom is in round brackets.</summary>
internal static class TreeText
{
    public const int MaxN = 100;

    public static void Write(TextWriter writer, Tree tree)
    {
        var (eoc, chain) = (tree.Eoc, tree.MinimalChain());

        // A gap of 3 leaves two siblings far enough apart for a fork, however narrow their labels.
        TidyLayout layout = TreeFigure.Lay(tree, label => Caption(label).Length, gap: 3);
        char[][] lines = [.. Enumerable.Range(0, (2 * layout.Rows) - 1).Select(_ => new string(' ', layout.Width).ToCharArray())];
        for (int label = 1; label <= tree.NodeCount; label++)
        {
            int row = 2 * layout.Depths[label - 1];
            string caption = Caption(label);
            caption.CopyTo(lines[row].AsSpan(Centre(label) - (caption.Length / 2)));
            if (!tree.IsLeaf(label))
            {
                DrawFork(lines[row + 1], Centre(tree.SmallerChild(label)), Centre(label), Centre(tree.LargerChild(label)), chain.Contains(label));
            }
        }

        foreach (char[] line in lines)
        {
            writer.WriteLine(line.AsSpan().TrimEnd());
        }

        int Centre(int label) => layout.Centres[label - 1];

        string Caption(int label) => label == eoc ? Invariant($"{label}*") : label == tree.Pom ? Invariant($"({label})") : Invariant($"{label}");
    }

    private static void DrawFork(Span<char> line, int left, int middle, int right, bool onChain)
    {
        line[left..middle].Fill(onChain ? '━' : '─');
        line[middle..right].Fill('─');
        (line[left], line[middle], line[right]) = onChain ? ('┏', '┹', '┐') : ('┌', '┴', '┐');
    }
}
