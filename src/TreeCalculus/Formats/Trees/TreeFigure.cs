using System.Globalization;
using TreeCalculus.Trees;

namespace TreeCalculus.Formats.Trees;

/// <summary>
/// The geometry that the SVG and TikZ pictures of a tree share. As in the paper, the root is at the bottom.
/// Lengths are in pixels, from the top left corner.
/// </summary>
internal sealed class TreeFigure
{
    public const int FontSize = 12;
    public const int NodeHeight = 22;
    public const int CaptionHeight = 22;
    private const int DigitWidth = 8;
    private const int Gap = 6;
    private const int LeastRowPitch = 40;
    private const int MostRowPitch = 80;
    private readonly TidyLayout layout;
    private readonly int rowPitch;
    private readonly int indent;

    public TreeFigure(Tree tree)
    {
        Tree = tree;
        Chain = [.. tree.MinimalChain()];
        Eoc = tree.Eoc;
        layout = Lay(tree, NodeWidth, Gap);
        Caption = tree.N == 0 ? "eoc 1" : string.Create(CultureInfo.InvariantCulture, $"eoc {Eoc}, pom {tree.Pom}");
        Width = Math.Max(layout.Width, Caption.Length * (DigitWidth - 1));
        indent = (Width - layout.Width) / 2;

        // A wide tree has long edges, which need more height to be told apart.
        rowPitch = Math.Clamp(layout.Width / (2 * layout.Rows), LeastRowPitch, MostRowPitch);
        Height = ((layout.Rows - 1) * rowPitch) + NodeHeight + CaptionHeight;
    }

    public Tree Tree { get; }

    public HashSet<int> Chain { get; }

    public int Eoc { get; }

    public string Caption { get; }

    public int Width { get; }

    public int Height { get; }

    /// <summary>The layout in which label a is node a-1, so that the smaller child is on the left.</summary>
    public static TidyLayout Lay(Tree tree, Func<int, int> widthOfLabel, int gap) =>
        new([0, .. tree.ToParents().Select(parent => parent - 1)], [.. Enumerable.Range(1, tree.NodeCount).Select(widthOfLabel)], gap);

    public static int NodeWidth(int label) => Math.Max(NodeHeight, 6 + (DigitWidth * label.ToString(CultureInfo.InvariantCulture).Length));

    public (int X, int Y) Centre(int label) =>
        (indent + layout.Centres[label - 1], ((layout.Rows - 1 - layout.Depths[label - 1]) * rowPitch) + (NodeHeight / 2));

    /// <summary>From the top of the parent to the bottom of the child: an edge stays between two rows, and so meets no label.</summary>
    public (int X1, int Y1, int X2, int Y2) EdgeTo(int child)
    {
        var (from, to) = (Centre(Tree.Parent(child)), Centre(child));
        return (from.X, from.Y - (NodeHeight / 2), to.X, to.Y + (NodeHeight / 2));
    }
}
