using System.Diagnostics;
using TreeCalculus.Arithmetic;
using TreeCalculus.Calculus.Algebra;

namespace TreeCalculus.Calculus.Counting;

/// <summary>
/// Reads coefficients off the function of a word. That of t^g/g! is the g-th derivative at t = 0. The first gap occurs in
/// the first variable alone, and setting it to 0 makes that variable the second, so the gaps go one after another.
/// </summary>
internal sealed class Coefficients
{
    // A table of derivatives at 0 pays off over many coefficients, while it is small enough to keep.
    private const int FewestForTable = 4;
    private const int MostLabelsForTable = (2 * Limits.TableSize) + 1;

    private readonly int[][] gaps;
    private readonly BigInteger[] results;
    private readonly CancellationToken cancellation;
    private readonly Dictionary<(Factor Factor, int Order), BigInteger>? table;

    private Coefficients(int[][] gaps, CancellationToken cancellation)
    {
        (this.gaps, this.cancellation) = (gaps, cancellation);
        results = new BigInteger[gaps.Length];
        table = gaps.Length >= FewestForTable && gaps.All(lengths => lengths.Sum() <= MostLabelsForTable) ? [] : null;
    }

    /// <summary>The coefficient for each list of the open gaps' lengths.</summary>
    public static BigInteger[] Of(TrigPolynomial function, int[][] gaps, CancellationToken cancellation)
    {
        var reader = new Coefficients(gaps, cancellation);
        reader.Read(function, 0, [.. Enumerable.Range(0, gaps.Length)]);
        return reader.results;
    }

    private static BigInteger Whole(BigInteger numerator, BigInteger denominator) =>
        BigInteger.DivRem(numerator, denominator) is { Remainder.IsZero: true, Quotient: { Sign: >= 0 } count }
            ? count
            : throw new UnreachableException($"A count came out as {new Rational(numerator, denominator)}.");

    private void Read(TrigPolynomial function, int variable, List<int> wanted)
    {
        int variables = gaps[0].Length;
        if (variable == variables || function.IsZero)
        {
            Rational value = function.AtOrigin();
            wanted.ForEach(i => results[i] = Whole(value.Numerator, value.Denominator));
            return;
        }

        if (variable == variables - 1 && table is not null)
        {
            wanted.ForEach(i => results[i] = FromTable(function, variable, gaps[i][variable]));
            return;
        }

        int order = 0;
        foreach (IGrouping<int, int> group in wanted.GroupBy(i => gaps[i][variable]).OrderBy(group => group.Key))
        {
            for (; order < group.Key; order++)
            {
                cancellation.ThrowIfCancellationRequested();
                function = function.Derivative(variable);
            }

            Read(function.Identify(variable, variable + 1 < variables ? variable + 1 : Substitutions.Origin), variable + 1, [.. group]);
        }
    }

    private BigInteger FromTable(TrigPolynomial function, int variable, int order)
    {
        BigInteger sum = 0;
        foreach (var (monomial, numerator) in function.Terms)
        {
            sum += numerator * ScaledDerivativeAtZero(monomial[variable], order);
        }

        return Whole(sum, function.Denominator << order);
    }

    // Times 2^order, which makes it a whole number.
    private BigInteger ScaledDerivativeAtZero(Factor factor, int order)
    {
        if (order == 0 || factor.Power + factor.Sine > order)
        {
            return factor.Power + factor.Sine == 0 ? 1 : 0;
        }

        if (!table!.TryGetValue((factor, order), out BigInteger value))
        {
            TrigPolynomial derivative = 2 * TrigPolynomial.Of(Monomial.Of(0, factor)).Derivative(0);
            foreach (var (monomial, numerator) in derivative.Terms)
            {
                value += numerator * ScaledDerivativeAtZero(monomial[0], order - 1);
            }

            table[(factor, order)] = value;
        }

        return value;
    }
}
