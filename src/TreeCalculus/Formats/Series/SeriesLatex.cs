using TreeCalculus.Arithmetic;
using TreeCalculus.Formats.Tables;
using TreeCalculus.Series;

namespace TreeCalculus.Formats.Series;

/// <summary>A series as inline mathematics, which LaTeX breaks between terms and which needs no package.</summary>
internal static class SeriesLatex
{
    public static void Write(SeriesView view, ByteSink sink)
    {
        if (view.Single is { } single)
        {
            sink.Write($"${Number(single.Coefficient)}$\n");
            return;
        }

        sink.Write('$');
        foreach (var (index, (exponents, coefficient)) in view.TermsOrZero.Index())
        {
            var (sign, size) = TermText.SplitSign(coefficient, index == 0);
            string number = TermText.IsSum(size) ? $@"\left({Number(size)}\right)" : Number(size);
            string monomial = string.Join(' ', view.Variables.Zip(exponents).Where(power => power.Second > 0).Select(power => Power(power.First, power.Second, view.IsExponential)));
            sink.Write($"{sign.TrimStart()}{(monomial.Length == 0 ? number : size == 1 ? monomial : $@"{number}\,{monomial}")}\n");
        }

        sink.Write(view.Variables switch
        {
            [] => "$\n",
            [var only] => $"+ O({Power(only, view.Series.Order + 1, isExponential: false)})$\n",
            _ => "+ \\cdots$\n",
        });
    }

    private static string Power(string variable, int exponent, bool isExponential)
    {
        string name = variable.Length == 1 ? variable : $"{variable[0]}_{{{variable[1..].TrimStart('_')}}}";
        return exponent == 1 ? name : isExponential ? $@"\frac{{{name}^{{{exponent}}}}}{{{exponent}!}}" : $"{name}^{{{exponent}}}";
    }

    private static string Number(QuadraticNumber number)
    {
        if (number.IsRational)
        {
            return Multiple(number.RationalPart, "");
        }

        string surd = Multiple(number.SurdPart, FormattableString.Invariant($@"\sqrt{{{number.Radicand}}}"));
        return number.RationalPart.IsZero ? surd : $"{Multiple(number.RationalPart, "")}{(number.SurdPart.Sign > 0 ? "+" : "")}{surd}";
    }

    private static string Multiple(Rational factor, string unit)
    {
        BigInteger size = BigInteger.Abs(factor.Numerator);
        string top = size.IsOne && unit.Length > 0 ? unit : DecimalText.Format(size) + unit;
        return (factor.Sign < 0 ? "-" : "") + (factor.IsInteger ? top : $@"\frac{{{top}}}{{{DecimalText.Format(factor.Denominator)}}}");
    }
}
