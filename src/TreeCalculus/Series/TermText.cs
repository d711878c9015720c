using TreeCalculus.Arithmetic;

namespace TreeCalculus.Series;

/// <summary>Terms as a formula spells them.</summary>
internal static class TermText
{
    /// <summary><c>x^2*y</c>, or nothing for the constant term.</summary>
    public static string Monomial(ImmutableArray<string> variables, ImmutableArray<int> exponents) => string.Join(
        '*', variables.Zip(exponents).Where(power => power.Second > 0).Select(power => power.Second == 1 ? power.First : $"{power.First}^{power.Second}"));

    /// <summary>The term with the sign that joins it to those before: <c> - 1/2*x^2</c>.</summary>
    public static string Signed(QuadraticNumber coefficient, string monomial, bool isFirst)
    {
        var (sign, size) = SplitSign(coefficient, isFirst);
        string number = IsSum(size) ? $"({size})" : size.ToString();
        return sign + (monomial.Length == 0 ? number : size == 1 ? monomial : $"{number}*{monomial}");
    }

    /// <summary>The joining sign, and what is left of the coefficient. A sum keeps its signs.</summary>
    public static (string Sign, QuadraticNumber Size) SplitSign(QuadraticNumber coefficient, bool isFirst) =>
        !IsSum(coefficient) && coefficient.RationalPart.Sign + coefficient.SurdPart.Sign < 0
            ? (isFirst ? "-" : " - ", -coefficient)
            : (isFirst ? "" : " + ", coefficient);

    public static bool IsSum(QuadraticNumber number) => !number.IsRational && !number.RationalPart.IsZero;
}
