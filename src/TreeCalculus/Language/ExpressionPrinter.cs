using System.Diagnostics;
using System.Text;

namespace TreeCalculus.Language;

/// <summary>The notations that a formula can be printed in.</summary>
internal enum Dialect
{
    /// <summary>With every <c>*</c>, as <c>series</c> and PARI/GP read it.</summary>
    Text,

    /// <summary>As in a <c>.tc</c> file: <c>T(n-1, 2n+1-k)</c>.</summary>
    Tc,
    Latex,

    /// <summary>With <c>**</c>, so that plain Python reads it too.</summary>
    Sage,
    Mathematica,
}

/// <summary>Prints an expression without range sums, with no more parentheses than it needs.</summary>
internal sealed class ExpressionPrinter
{
    private readonly Dialect dialect;
    private readonly StringBuilder text = new();

    private ExpressionPrinter(Dialect dialect) => this.dialect = dialect;

    private enum Binding
    {
        Sum,
        Product,
        Power,
        Atom,
    }

    public static string Print(ExpressionSyntax expression, Dialect dialect)
    {
        var printer = new ExpressionPrinter(dialect);
        printer.Write(expression, Binding.Sum);
        return printer.text.ToString();
    }

    private static Binding BindingOf(ExpressionSyntax expression) => expression switch
    {
        SumSyntax or NegationSyntax or NumberSyntax { Value.Sign: < 0 } => Binding.Sum,
        ProductSyntax or NumberSyntax { Value.IsInteger: false } => Binding.Product,
        PowerSyntax => Binding.Power,
        _ => Binding.Atom,
    };

    private static bool IsLinear(ExpressionSyntax expression) => !expression.Parts().Exists(part => part is CallSyntax);

    private void Write(ExpressionSyntax expression, Binding least)
    {
        bool enclose = BindingOf(expression) < least;
        text.Append(!enclose ? "" : dialect == Dialect.Latex ? @"\left(" : "(");
        switch (expression)
        {
            case NumberSyntax number:
                text.Append(number.Value.ToString());
                break;
            case NameSyntax name:
                text.Append(dialect == Dialect.Latex && name.Name is [var letter, >= '0' and <= '9' and var digit] ? $"{letter}_{digit}" : name.Name);
                break;
            case NegationSyntax negation:
                text.Append('-');
                Write(negation.Operand, Binding.Product);
                break;
            case SumSyntax sum:
                WriteSum(sum);
                break;
            case ProductSyntax product when dialect == Dialect.Latex:
                WriteFraction(product);
                break;
            case ProductSyntax product:
                WriteProduct(product.Factors);
                break;
            case PowerSyntax { Base: CallSyntax { Name: not "sqrt" } call } power when dialect == Dialect.Latex:
                WriteCall(call, $"^{{{Print(power.Exponent, dialect)}}}");
                break;
            case PowerSyntax power:
                Write(power.Base, Binding.Atom);
                text.Append(dialect switch { Dialect.Sage => "**", Dialect.Latex => "^{", _ => "^" });
                Write(power.Exponent, dialect == Dialect.Latex ? Binding.Sum : Binding.Atom);
                text.Append(dialect == Dialect.Latex ? "}" : "");
                break;
            case CallSyntax call:
                WriteCall(call, "");
                break;
            default:
                throw new UnreachableException();
        }

        text.Append(!enclose ? "" : dialect == Dialect.Latex ? @"\right)" : ")");
    }

    private void WriteSum(SumSyntax sum)
    {
        // A sum of labels or gaps is set tight, as in sin(x+y), so that the spaces show a formula's real terms.
        string space = sum.Terms.All(IsLinear) ? "" : " ";
        Write(sum.Terms[0], sum.Terms[0] is SumSyntax ? Binding.Product : Binding.Sum);
        foreach (ExpressionSyntax term in sum.Terms.Skip(1))
        {
            text.Append(space).Append(term is NegationSyntax ? '-' : '+').Append(space);
            Write(term is NegationSyntax negation ? negation.Operand : term, Binding.Product);
        }
    }

    private void WriteProduct(ImmutableArray<ExpressionSyntax> factors)
    {
        foreach (var (i, factor) in factors.Index())
        {
            bool isNumberTimesName = i == 1 && factors[0] is NumberSyntax { Value.IsInteger: true } && factor is NameSyntax { Name: not ['e' or 'E', ..] };
            text.Append(i == 0 ? ""
                : factor is DivisorSyntax ? "/"
                : dialect == Dialect.Latex ? (factor is NumberSyntax ? @"\cdot " : @"\,")
                : dialect == Dialect.Tc && isNumberTimesName ? ""
                : "*");
            Write(factor is DivisorSyntax divisor ? divisor.Operand : factor, Binding.Power);
        }
    }

    private void WriteFraction(ProductSyntax product)
    {
        ImmutableArray<ExpressionSyntax> above = [.. product.Factors.Where(factor => factor is not DivisorSyntax)];
        ImmutableArray<ExpressionSyntax> below = [.. product.Factors.OfType<DivisorSyntax>().Select(divisor => divisor.Operand)];
        if (below.IsEmpty)
        {
            WriteProduct(above);
            return;
        }

        text.Append(@"\frac");
        foreach (ImmutableArray<ExpressionSyntax> factors in new[] { above, below })
        {
            text.Append('{');
            Write(factors is [var only] ? only : new ProductSyntax(product.Span, factors), Binding.Sum);
            text.Append('}');
        }
    }

    private void WriteCall(CallSyntax call, string exponent)
    {
        var (open, close) = dialect switch
        {
            Dialect.Latex when call.Name == "sqrt" => (@"\sqrt{", "}"),
            Dialect.Latex => ($@"\{call.Name}{exponent}\!\left(", @"\right)"),
            Dialect.Mathematica => ($"{char.ToUpperInvariant(call.Name[0])}{call.Name[1..]}[", "]"),
            _ => ($"{call.Name}(", ")"),
        };
        text.Append(open);
        foreach (var (i, argument) in call.Arguments.Index())
        {
            text.Append(i == 0 ? "" : ", ");
            Write(argument, Binding.Sum);
        }

        text.Append(close);
    }
}
