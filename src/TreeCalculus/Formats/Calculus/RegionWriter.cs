using TreeCalculus.Calculus;
using TreeCalculus.Language;

namespace TreeCalculus.Formats.Calculus;

/// <summary>The forms of <c>gf</c>. Everything but the formulas is a comment, so that each form loads as it is.</summary>
internal static class RegionWriter
{
    public static OutputFormat[] Forms => [OutputFormat.Text, OutputFormat.Json, OutputFormat.Latex, OutputFormat.Gp, OutputFormat.Sage, OutputFormat.Mathematica];

    /// <summary>Every form but json. The regions may be those of a domain only.</summary>
    public static void Write(string family, IEnumerable<FunctionRegion> regions, bool hasDomain, OutputFormat form, TextWriter writer)
    {
        int count = 0;
        foreach (FunctionRegion region in regions)
        {
            writer.Write(count++ == 0 ? "" : "\n");
            if (form == OutputFormat.Latex)
            {
                WriteLatex(family, region, writer);
            }
            else
            {
                string counts = string.Join(", ", region.Variables.Zip(region.Exponents, (variable, exponent) => $"{variable} counts {exponent}"));
                writer.WriteLine(Comment(form, $"{family} for {region.Region}"));
                writer.WriteLine(Comment(form, region.Variables.IsEmpty ? "the number of trees" : $"exponential generating function: {counts}"));
                writer.WriteLine(Definition(form, $"gf{count}", region));
            }

            writer.Flush();
        }

        if (count == 0)
        {
            string empty = $"{family} has no tree{(hasDomain ? " in this domain" : "")}";
            writer.WriteLine(form == OutputFormat.Latex ? Escape.Latex($"{empty}.") : Comment(form, empty));
            writer.Write(form == OutputFormat.Text ? "0\n" : "");
        }
    }

    public static void WriteJson(string family, IEnumerable<FunctionRegion> regions, Stream stream) => JsonOutput.Write(stream, json =>
    {
        json.WriteString("family", family);
        json.WriteStartArray("regions");
        foreach (FunctionRegion region in regions)
        {
            json.WriteStartObject();
            json.WriteString("region", region.Region);
            json.WriteStrings("variables", region.Variables);
            json.WriteStrings("exponents", region.Exponents);
            json.WriteString("function", region.Function);
            json.WriteEndObject();
            json.Flush();
        }

        json.WriteEndArray();
    });

    private static string Comment(OutputFormat form, string text) => form switch
    {
        OutputFormat.Gp => $@"\\ {text}",
        OutputFormat.Mathematica => $"(* {text} *)",
        _ => $"# {text}",
    };

    private static string Definition(OutputFormat form, string name, FunctionRegion region)
    {
        string variables = string.Join(", ", region.Variables);
        return form switch
        {
            OutputFormat.Gp => $"{name}({variables}) = {region.Function};",
            OutputFormat.Sage => $"def {name}({variables}):\n    return {ExpressionPrinter.Print(region.Expression, Dialect.Sage)}",
            OutputFormat.Mathematica =>
                $"{name}[{string.Join(", ", region.Variables.Select(variable => $"{variable}_"))}] := {ExpressionPrinter.Print(region.Expression, Dialect.Mathematica)}",
            _ => region.Function,
        };
    }

    private static void WriteLatex(string family, FunctionRegion region, TextWriter writer)
    {
        string powers = string.Concat(region.Variables.Zip(region.Exponents, (variable, exponent) =>
            $@"\frac{{{LatexFormula.Name(variable)}^{{{LatexFormula.Text(exponent)}}}}}{{({LatexFormula.Text(exponent)})!}}"));
        writer.WriteLine($"{{\\raggedright For ${LatexFormula.Text(region.Region)}$, the size of ${LatexFormula.Text(family)}$ is{(powers.Length == 0 ? "" : $" the coefficient of ${powers}$ in")}\\par}}");
        writer.WriteLine(LatexFormula.Display(region.Expression));
    }
}
