using TreeCalculus.Trees;
using static System.FormattableString;

namespace TreeCalculus.Formats.Trees;

/// <summary>A sheet of trees as one SVG element. It has no style sheet and no ids, so it can stand inside a page.</summary>
internal static class TreeSvg
{
    private const int SheetWidth = 1000;
    private const int Margin = 12;
    private const string Ink = "#222";
    private const string ChainColour = "#1f5fbf";
    private const string PomColour = "#ffd27f";

    public static void Write(TextWriter writer, IReadOnlyList<Tree> trees)
    {
        TreeFigure[] figures = [.. trees.Select(tree => new TreeFigure(tree))];
        int cellWidth = figures.Select(figure => figure.Width).DefaultIfEmpty().Max() + (2 * Margin);
        TreeFigure[][] rows = [.. figures.Chunk(Math.Max(1, SheetWidth / cellWidth))];
        int width = cellWidth * (rows.Length > 0 ? rows[0].Length : 1);
        int height = Math.Max(Margin, rows.Sum(RowHeight));
        writer.WriteLine(Invariant(
            $"""<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img" font-family="sans-serif" font-size="{TreeFigure.FontSize}" text-anchor="middle">"""));
        writer.WriteLine(Invariant($"""<rect width="{width}" height="{height}" fill="#fff"/>"""));
        int bottom = 0;
        foreach (TreeFigure[] row in rows)
        {
            bottom += RowHeight(row);
            foreach (var (column, figure) in row.Index())
            {
                writer.WriteLine(Invariant($"""<g transform="translate({(column * cellWidth) + ((cellWidth - figure.Width) / 2)} {bottom - Margin - figure.Height})">"""));
                WriteFigure(writer, figure);
                writer.WriteLine("</g>");
            }
        }

        writer.WriteLine("</svg>");
    }

    private static int RowHeight(TreeFigure[] row) => row.Max(figure => figure.Height) + (2 * Margin);

    private static void WriteFigure(TextWriter writer, TreeFigure figure)
    {
        const int Baseline = 4;
        Tree tree = figure.Tree;
        writer.WriteLine($"<title>{tree}</title>");
        for (int label = 2; label <= tree.NodeCount; label++)
        {
            var (x1, y1, x2, y2) = figure.EdgeTo(label);
            writer.WriteLine(Invariant($"""<line x1="{x1}" y1="{y1}" x2="{x2}" y2="{y2}" {Stroke(label)} stroke-linecap="round"/>"""));
        }

        for (int label = 1; label <= tree.NodeCount; label++)
        {
            var (x, y) = figure.Centre(label);
            var (width, height) = (TreeFigure.NodeWidth(label), TreeFigure.NodeHeight);
            var (fill, text, radius) = label == figure.Eoc ? (ChainColour, "#fff", height / 2) : label == tree.Pom ? (PomColour, Ink, 0) : ("#fff", Ink, height / 2);
            writer.WriteLine(Invariant($"""<rect x="{x - (width / 2)}" y="{y - (height / 2)}" width="{width}" height="{height}" rx="{radius}" fill="{fill}" {Stroke(label)}/>"""));
            writer.WriteLine(Invariant($"""<text x="{x}" y="{y + Baseline}" fill="{text}">{label}</text>"""));
        }

        writer.WriteLine(Invariant($"""<text x="{figure.Width / 2}" y="{figure.Height - Baseline}" fill="{Ink}">{figure.Caption}</text>"""));

        string Stroke(int label) => figure.Chain.Contains(label) ? $"stroke=\"{ChainColour}\" stroke-width=\"2.5\"" : $"stroke=\"{Ink}\"";
    }
}
