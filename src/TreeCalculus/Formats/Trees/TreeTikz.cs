using TreeCalculus.Trees;
using static System.FormattableString;

namespace TreeCalculus.Formats.Trees;

/// <summary>Trees as TikZ pictures to paste, one a tree, so that LaTeX breaks a sheet into lines and pages.</summary>
internal static class TreeTikz
{
    /// <summary>Past this, a coordinate could exceed the largest length that TeX knows.</summary>
    public const int MaxN = 250;

    private const double PointsPerPixel = 0.75;

    // What fits on a page of LaTeX's article class, in points.
    private const double PageWidth = 335;
    private const double PageHeight = 520;

    public static void Write(TextWriter writer, IReadOnlyList<Tree> trees)
    {
        writer.WriteLine(@"% Needs \usepackage{tikz}.");
        writer.WriteLine(@"\begin{center}\setlength{\lineskip}{12pt}");
        foreach (var (index, tree) in trees.Index())
        {
            writer.WriteLine(index == 0 ? $"% {Abridged(tree)}" : $@"\hspace{{12pt}}% {Abridged(tree)}");
            WriteFigure(writer, new TreeFigure(tree));
        }

        writer.WriteLine(@"\end{center}");
    }

    private static string Abridged(Tree tree) => tree.ToString() is var text && text.Length <= 200 ? text : text[..200] + "...";

    private static void WriteFigure(TextWriter writer, TreeFigure figure)
    {
        Tree tree = figure.Tree;
        double scale = Math.Min(1, Math.Min(PageWidth / figure.Width, PageHeight / figure.Height) / PointsPerPixel);
        writer.WriteLine(Invariant($@"\begin{{tikzpicture}}[x={PointsPerPixel}pt, y=-{PointsPerPixel}pt, scale={scale:0.###}, transform shape, line cap=round, font=\small,"));
        writer.WriteLine(Invariant($"    line width={0.5 * scale:0.###}pt, chain/.style={{draw=blue!70!black, line width={1.6 * scale:0.###}pt}},"));
        writer.WriteLine(Invariant($"    vertex/.style={{draw, inner sep=0pt, minimum height={Points(TreeFigure.NodeHeight)}, minimum width=#1, rounded corners={8.2 * scale:0.###}pt}},"));
        writer.WriteLine(Invariant($"    vertex/.default={Points(TreeFigure.NodeHeight)}, eoc/.style={{fill=blue!70!black, text=white}}, pom/.style={{sharp corners, fill=orange!40}}]"));
        for (int label = 2; label <= tree.NodeCount; label++)
        {
            var (x1, y1, x2, y2) = figure.EdgeTo(label);
            writer.WriteLine(Invariant($@"  \draw{(figure.Chain.Contains(label) ? "[chain]" : "")} ({x1},{y1}) -- ({x2},{y2});"));
        }

        for (int label = 1; label <= tree.NodeCount; label++)
        {
            var (x, y) = figure.Centre(label);
            string style = (TreeFigure.NodeWidth(label) is not TreeFigure.NodeHeight and int width ? $"vertex={Points(width)}" : "vertex")
                + (figure.Chain.Contains(label) ? ", chain" : "")
                + (label == figure.Eoc ? ", eoc" : label == tree.Pom ? ", pom" : "");
            writer.WriteLine(Invariant($@"  \node[{style}] at ({x},{y}) {{{label}}};"));
        }

        writer.WriteLine(Invariant($@"  \node[inner sep=0pt] at ({figure.Width / 2},{figure.Height - (TreeFigure.CaptionHeight / 3)}) {{{figure.Caption}}};"));
        writer.WriteLine(@"\end{tikzpicture}%");
    }

    private static string Points(int pixels) => Invariant($"{pixels * PointsPerPixel}pt");
}
