using System.Text;
using static System.FormattableString;

namespace TreeCalculus.Formats.Typesetting;

/// <summary>A figure as an SVG element, with no ids and no style sheet.</summary>
internal static class FigureSvg
{
    private const string Fonts = "'Latin Modern Roman','CMU Serif','STIX Two Text',Cambria,'Times New Roman','Latin Modern Math',serif";

    /// <summary>A file of its own. It brings its paper, so that it can be read on a dark page too.</summary>
    public static string Document(Figure figure, string title)
    {
        Figure padded = figure.Padded(16, 14);
        Box box = padded.Bounds;
        return Invariant($"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{box.Width:0.#}" height="{box.Height:0.#}" {ViewBox(box)} role="img" color="#1b1b1b" font-family="{Fonts}">
            <title>{Escape.Markup(title)}</title>
            <rect x="{box.Left:0.#}" y="{-box.Top:0.#}" width="{box.Width:0.#}" height="{box.Height:0.#}" rx="6" fill="#fff"/>
            {Marks(padded, "\n")}
            </svg>
            """).ReplaceLineEndings("\n");
    }

    /// <summary>For a line of a page. It takes the size, the font, the colour and the baseline of the text around it.</summary>
    public static string Inline(Figure figure, string description)
    {
        Box box = figure.Padded(0, 2).Bounds;
        string style = Invariant($"width:{box.Width / FigureLayout.TextSize:0.##}em;vertical-align:{box.Bottom / FigureLayout.TextSize:0.##}em");
        return $"""<svg {ViewBox(box)} style="{style}" role="img" aria-label="{Escape.Markup(description)}">{Marks(figure, "")}</svg>""";
    }

    private static string ViewBox(Box box) => Invariant($"viewBox=\"{box.Left:0.#} {-box.Top:0.#} {box.Width:0.#} {box.Height:0.#}\"");

    private static string Marks(Figure figure, string separator) => string.Join(
        separator,
        [
            """<g fill="none" stroke="currentColor" stroke-linecap="round" stroke-linejoin="round">""",
            .. figure.Marks.Where(mark => mark is not Lettering).Select(Shape),
            """</g><g fill="currentColor" text-anchor="middle">""",
            .. figure.Marks.OfType<Lettering>().Select(Text),
            "</g>",
        ]);

    private static string Shape(Mark mark) => mark switch
    {
        Disc disc => Invariant($"""<circle cx="{disc.X:0.#}" cy="{0 - disc.Y:0.#}" r="{disc.Radius:0.#}"{(disc.IsFilled ? " fill=\"currentColor\"" : "")}/>"""),
        Stroke stroke =>
            $"""<path d="M{string.Join(' ', stroke.Points.Select(point => Invariant($"{stroke.X + point.X:0.#},{0 - stroke.Y - point.Y:0.#}")))}{(stroke.IsClosed ? "z" : "")}"/>""",
        _ => throw new ArgumentOutOfRangeException(nameof(mark)),
    };

    private static string Text(Lettering lettering)
    {
        var svg = new StringBuilder(Invariant($"""<text y="{0 - lettering.Y:0.#}" font-size="{lettering.Size:0.#}">"""));
        Spans(lettering.Text, lettering.X, lettering.Y, lettering.Size, isScript: false);
        return svg.Append("</text>").ToString();

        void Spans(Notation text, double x, double y, double size, bool isScript)
        {
            bool hasScripts = isScript || text.Items.Any(item => item is Script or Indexed);
            foreach (Notation item in text.Items.SelectMany(item => item is Indexed name ? name.Spelled.Items : [item]))
            {
                double width = Metrics.Width(item) * size;
                if (item is Script script)
                {
                    Spans(script.Body, x, y + (size * (script.IsRaised ? 0.38 : -0.18)), size * Metrics.ScriptSize, isScript: true);
                }
                else if (((item as Letters)?.Text ?? (item as Upright)?.Text ?? (item as Sign)?.Text) is { Length: > 0 } symbol)
                {
                    svg.Append(Invariant($"<tspan x=\"{x + (width / 2):0.#}\""))
                        .Append(hasScripts ? Invariant($" y=\"{0 - y:0.#}\"") : "")
                        .Append(isScript ? Invariant($" font-size=\"{size:0.#}\"") : "")
                        .Append(item is Letters ? " font-style=\"italic\"" : "")
                        .Append(symbol.Length > 3 ? Invariant($" textLength=\"{width:0.#}\" lengthAdjust=\"spacingAndGlyphs\"") : "")
                        .Append('>').Append(Escape.Markup(symbol)).Append("</tspan>");
                }

                x += width;
            }
        }
    }
}
