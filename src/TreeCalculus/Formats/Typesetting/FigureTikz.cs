using System.Text;
using static System.FormattableString;

namespace TreeCalculus.Formats.Typesetting;

/// <summary>A figure as a TikZ picture that stands on the baseline of its line. It needs no other package.</summary>
internal static class FigureTikz
{
    /// <summary>The text of LaTeX's article class, in points.</summary>
    public const double ArticleWidth = 340;

    private const double MostHeight = 520;
    private const double TextPoints = 10;

    /// <summary>A figure that is wider than <paramref name="mostWidth"/> points is made smaller.</summary>
    public static string Picture(Figure figure, double mostWidth)
    {
        Box box = figure.Bounds;

        // Coordinates are scaled here, since TeX knows no number past 16383.
        double scale = Math.Min(TextPoints / FigureLayout.TextSize, Math.Min(mostWidth / box.Width, MostHeight / box.Height));
        var tikz = new StringBuilder(@"\begin{tikzpicture}[x=1pt, y=1pt, baseline=0pt, line cap=round, line join=round, inner sep=0pt,");
        tikz.Append("\n    anchor=base, font=\\fontsize{10}{12}\\selectfont]\n");
        tikz.Append(Invariant($"  \\useasboundingbox {At(box.Left, box.Bottom)} rectangle {At(box.Right, box.Top)};\n"));
        foreach (Mark mark in figure.Marks)
        {
            tikz.Append("  ").Append(mark switch
            {
                Disc disc => Invariant($@"\{(disc.IsFilled ? "filldraw" : "draw")} {At(disc.X, disc.Y)} circle ({disc.Radius * scale:0.##}pt)"),
                Stroke stroke => $@"\draw {string.Join(" -- ", stroke.Points.Select(point => At(stroke.X + point.X, stroke.Y + point.Y)))}{(stroke.IsClosed ? " -- cycle" : "")}",
                Lettering text => Invariant($@"\node[scale={Math.Max(0.01, text.Size * scale / TextPoints):0.###}] at {At(text.Bounds.Middle, text.Y)} {{{Content(text)}}}"),
                _ => throw new ArgumentOutOfRangeException(nameof(figure)),
            }).Append(";\n");
        }

        return tikz.Append(@"\end{tikzpicture}").ToString();

        string At(double x, double y) => Invariant($"({x * scale:0.##},{y * scale:0.##})");
    }

    // A letter that pdflatex lacks is spelled by its code point, which has to be squeezed into the letter's place.
    private static string Content(Lettering text) => LatexNotation.Inline(text.Text) is var latex && latex.Contains("(U+", StringComparison.Ordinal)
        ? Invariant($@"\resizebox{{{Metrics.Width(text.Text) * TextPoints:0.#}pt}}{{\height}}{{{latex}}}")
        : latex;
}
