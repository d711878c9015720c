using System.Diagnostics;
using TreeCalculus.Arithmetic;

namespace TreeCalculus.Calculus.Algebra;

/// <summary>Derivatives and antiderivatives of a <see cref="TrigPolynomial"/>.</summary>
internal static class Derivatives
{
    /// <summary>The sum of the partial derivatives by the given variables: the rate of change when all of them move together.</summary>
    public static TrigPolynomial Derivative(this TrigPolynomial function, params ReadOnlySpan<int> variables)
    {
        // The ½ of C' = -S/2 stays only for an odd power. Most functions have none, and their long numbers need no reducing.
        int scale = 1;
        foreach (int variable in variables)
        {
            scale = function.Terms.Any(term => term.Monomial[variable] is { Sine: 0 } factor && factor.Cosine % 2 != 0) ? 2 : scale;
        }

        var sum = new TrigSum(scale * function.Denominator, function.Terms.Length + 2);
        foreach (var (monomial, numerator) in function.Terms)
        {
            foreach (int variable in variables)
            {
                Factor factor = monomial[variable];
                Add(scale * factor.Power, factor.Shift(power: -1));
                if (factor.Sine == 0)
                {
                    Add(-scale * factor.Cosine / 2, factor.Shift(sine: 1, cosine: -1));
                }
                else
                {
                    // (S C^c)' = (c+1) C^(c+1) - c C^(c-1)
                    Add(scale * (factor.Cosine + 1), factor.Shift(sine: -1, cosine: 1));
                    Add(-scale * factor.Cosine, factor.Shift(sine: -1, cosine: -1));
                }

                void Add(int weight, Factor changed)
                {
                    if (weight != 0)
                    {
                        sum.AddReduced(monomial.With(variable, changed), numerator * weight);
                    }
                }
            }
        }

        return sum.Total();
    }

    /// <summary>
    /// An antiderivative, for a function that has one without logarithms. The result is differentiated and compared, so
    /// a proof does not depend on the reduction formulas here.
    /// </summary>
    public static TrigPolynomial Antiderivative(this TrigPolynomial function, int variable)
    {
        var sum = new TrigSum();
        var known = new Dictionary<Factor, TrigPolynomial>();
        foreach (var (factor, rest) in function.SplitBy(variable))
        {
            sum.AddProduct(Reduce(factor), rest);
        }

        TrigPolynomial antiderivative = sum.Total();
        return (antiderivative.Derivative(variable) - function).IsZero
            ? antiderivative
            : throw new UnreachableException("A generating function has no closed form of the expected kind.");

        TrigPolynomial Reduce(Factor factor) => known.TryGetValue(factor, out var value) ? value : known[factor] = ByParts(factor);

        TrigPolynomial Integral(int weight, int a, int sine, int c) => weight == 0 ? TrigPolynomial.Zero : weight * Reduce(new Factor(a, sine, c));

        TrigPolynomial ByParts(Factor factor) => (factor.Power, factor.Sine, factor.Cosine) switch
        {
            // A simple pole would give a logarithm. In the whole sum these cancel.
            (_, _, -1) => TrigPolynomial.Zero,
            (var a, 1, var c) => new Rational(2, c + 1) * (Integral(a, a - 1, 0, c + 1) - TrigPolynomial.Of(variable, a, 0, c + 1)),
            (var a, _, 0) => new Rational(1, a + 1) * TrigPolynomial.Of(variable, a + 1),
            (var a, _, > 0 and var c) =>
                new Rational(1, c) * (TrigPolynomial.Of(variable, a, 1, c - 1) - Integral(a, a - 1, 1, c - 1) + Integral(c - 1, a, 0, c - 2)),
            (var a, _, var c) =>
                new Rational(1, c + 1) * (Integral(a, a - 1, 1, c + 1) + Integral(c + 2, a, 0, c + 2) - TrigPolynomial.Of(variable, a, 1, c + 1)),
        };
    }
}
