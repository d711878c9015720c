using TreeCalculus.Arithmetic;
using TreeCalculus.Series;

namespace TreeCalculus.Paper.Analytic;

/// <summary>Comparisons that give a counterexample as <c>at i=1, j=2: ...</c>, or null if there is none.</summary>
internal static class Finding
{
    public static string? FirstFinding<T>(this IEnumerable<T> cases, Func<T, string?> test) => cases.Select(test).FirstOrDefault(finding => finding is not null);

    /// <summary>Puts one more coordinate before those of a finding.</summary>
    public static string? At(string place, string? finding) => finding is null ? null : $"at {place}, {finding["at ".Length..]}";

    public static string? Unless(Rational left, Rational right, string place) => left == right ? null : $"at {place}: the left side is {left}, the right side {right}";

    /// <summary>Compares exponential coefficients through the order, which both series must reach.</summary>
    public static string? Unless(PowerSeries left, PowerSeries right, int order)
    {
        PowerSeries difference = (left - right).Truncate(order);
        return difference.Terms(exponential: true).FirstFinding(term =>
            $"at {string.Join(' ', difference.Variables.Zip(term.Exponents, (name, exponent) => $"{name}^{exponent}"))}: "
            + $"the exponential coefficients of the two sides differ by {term.Coefficient}");
    }
}
