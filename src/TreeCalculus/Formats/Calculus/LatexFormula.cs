using System.Text.RegularExpressions;
using TreeCalculus.Language;

namespace TreeCalculus.Formats.Calculus;

/// <summary>Closed forms and regions in LaTeX that needs no package.</summary>
internal static partial class LatexFormula
{
    // About one line of print. TeX does not break a fraction, so a longer formula is set as running text.
    private const int LongestDisplayed = 130;

    public static string Name(string variable) => ExpressionPrinter.Print(new NameSyntax(default, variable), Dialect.Latex);

    /// <summary>A region, a label or a call, as the language writes it, for math mode.</summary>
    public static string Text(string text) =>
        Word().Replace(text, word => word.Value is [< (char)128 and not '_'] ? word.Value : $@"\mbox{{\textit{{{Escape.Latex(word.Value)}}}}}")
            .Replace("<=", @"\le", StringComparison.Ordinal)
            .Replace(", ", @",\ ", StringComparison.Ordinal);

    public static string Display(ExpressionSyntax formula)
    {
        if (ExpressionPrinter.Print(formula, Dialect.Text).Length <= LongestDisplayed)
        {
            return $"\\[\n{ExpressionPrinter.Print(formula, Dialect.Latex)}\n\\]";
        }

        // A long closed form is a product with one long sum in it. The rest goes in front, and the sum gets a line a term.
        string sign = formula is NegationSyntax ? "-" : "";
        ExpressionSyntax size = formula is NegationSyntax negation ? negation.Operand : formula;
        ImmutableArray<ExpressionSyntax> factors = size is ProductSyntax product ? product.Factors : [size];
        if (factors.OfType<SumSyntax>().LastOrDefault() is not { } sum)
        {
            return $"\\[\n{ExpressionPrinter.Print(formula, Dialect.Latex)}\n\\]";
        }

        ImmutableArray<ExpressionSyntax> others = factors.Remove(sum);
        others = others is [DivisorSyntax] ? others.Insert(0, new NumberSyntax(default, 1)) : others;
        string front = others.IsEmpty ? "" : ExpressionPrinter.Print(new ProductSyntax(default, others), Dialect.Latex);
        IEnumerable<string> terms = sum.Terms.Select((term, i) => $"{(i == 0 || term is NegationSyntax ? "" : "+")}{ExpressionPrinter.Print(term, Dialect.Latex)}")
            .Select(term => term.Replace(@"\right)\,", @"\right)\,\allowbreak ", StringComparison.Ordinal));
        return $"\\begin{{flushleft}}\n${sign}{front}\\,\\allowbreak\\Big[\n{string.Join('\n', terms)}\n\\Big]$\n\\end{{flushleft}}";
    }

    [GeneratedRegex(@"[\p{L}_][\p{L}\p{N}_]*")]
    private static partial Regex Word();
}
