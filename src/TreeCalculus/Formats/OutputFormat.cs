namespace TreeCalculus.Formats;

/// <summary>The values of <c>--format</c>, which are these names in lower case.</summary>
internal enum OutputFormat
{
    Text,
    Csv,
    Json,
    Bfile,
    Latex,
    Gp,
    Sage,
    Mathematica,
    Svg,
    Tikz,
    Html,
    Newick,
    Parents,
    Findstat,
}
