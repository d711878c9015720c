using System.Globalization;
using System.Text;

namespace TreeCalculus.Trees.Notation;

/// <summary>Writes a tree on one line, as ASCII. It climbs back by the parents, so it needs no stack.</summary>
internal static class TreePrinter
{
    /// <summary>Room enough for any notation: each label brings at most two marks.</summary>
    public static int MostBytes(int nodeCount) => nodeCount * (3 + (int)Math.Log10(nodeCount + 0.5));

    public static string ToString(TreeView tree, TreeNotation notation)
    {
        byte[] line = new byte[MostBytes(tree.NodeCount)];
        return Encoding.ASCII.GetString(line, 0, Write(tree, notation, line));
    }

    /// <summary>The line in pieces of at most a mebibyte, for a writer that would otherwise copy a huge one.</summary>
    public static IEnumerable<(ReadOnlyMemory<byte> Bytes, bool IsLast)> Pieces(Tree tree, TreeNotation notation)
    {
        const int PieceSize = 1 << 20;
        byte[] line = new byte[MostBytes(tree.NodeCount)];
        int length = Write(tree.View, notation, line);
        for (int start = 0; start < length; start += PieceSize)
        {
            yield return (line.AsMemory(start, Math.Min(PieceSize, length - start)), start + PieceSize >= length);
        }
    }

    /// <summary>Returns the number of bytes written.</summary>
    public static int Write(TreeView tree, TreeNotation notation, Span<byte> line) =>
        notation == TreeNotation.Parents ? WriteParents(tree, line) : WriteNested(tree, notation == TreeNotation.Newick, line);

    private static int WriteParents(TreeView tree, Span<byte> line)
    {
        int at = 0;
        for (int label = 2; label <= tree.NodeCount; label++)
        {
            at = WriteLabel(tree.Parent(label), line, at);
            line[at++] = (byte)',';
        }

        return Math.Max(at - 1, 0);
    }

    private static int WriteNested(TreeView tree, bool newick, Span<byte> line)
    {
        int at = 0;
        int label = 1;
        while (true)
        {
            for (; !tree.IsLeaf(label); label = tree.SmallerChild(label))
            {
                at = newick ? at : WriteLabel(label, line, at);
                line[at++] = (byte)(newick ? '(' : '[');
            }

            at = WriteLabel(label, line, at);
            int parent = tree.Parent(label);
            for (; parent != 0 && tree.LargerChild(parent) == label; label = parent, parent = tree.Parent(label))
            {
                line[at++] = (byte)(newick ? ')' : ']');
                at = newick ? WriteLabel(parent, line, at) : at;
            }

            if (parent == 0)
            {
                line[at] = (byte)';';
                return newick ? at + 1 : at;
            }

            line[at++] = (byte)',';
            label = tree.LargerChild(parent);
        }
    }

    private static int WriteLabel(int label, Span<byte> line, int at)
    {
        // Listings are of small trees, and spend most of their time here.
        if (label < 10)
        {
            line[at] = (byte)('0' + label);
            return at + 1;
        }

        if (label < 100)
        {
            line[at] = (byte)('0' + (label / 10));
            line[at + 1] = (byte)('0' + (label % 10));
            return at + 2;
        }

        label.TryFormat(line[at..], out int written, default, CultureInfo.InvariantCulture);
        return at + written;
    }
}
