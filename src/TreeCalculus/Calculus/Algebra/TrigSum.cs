using System.Runtime.InteropServices;

namespace TreeCalculus.Calculus.Algebra;

/// <summary>Collects terms into a <see cref="TrigPolynomial"/>, and is what keeps its form unique.</summary>
internal sealed class TrigSum(BigInteger denominator, int capacity = 0)
{
    private readonly Dictionary<Monomial, BigInteger> numerators = new(capacity);

    public TrigSum()
        : this(BigInteger.One)
    {
    }

    /// <summary>Adds a term over the present denominator. No sine of the monomial may be squared.</summary>
    public void AddReduced(Monomial monomial, BigInteger numerator)
    {
        ref BigInteger sum = ref CollectionsMarshal.GetValueRefOrAddDefault(numerators, monomial, out bool exists);
        sum = exists ? sum + numerator : numerator;
    }

    /// <summary>Adds a term over the present denominator, rewriting each S² as 2 - 2C².</summary>
    public void Add(Monomial monomial, BigInteger numerator, int fromVariable = 0)
    {
        for (int variable = fromVariable; variable < Monomial.Variables; variable++)
        {
            Factor factor = monomial[variable];
            if (factor.Sine == 2)
            {
                numerator *= 2;
                Add(monomial.With(variable, factor.Shift(sine: -2, cosine: 2)), -numerator, variable + 1);
                monomial = monomial.With(variable, factor.Shift(sine: -2));
            }
        }

        AddReduced(monomial, numerator);
    }

    public TrigSum Add(TrigPolynomial function)
    {
        BigInteger scale = ScaleFor(function.Denominator);
        foreach (var (monomial, numerator) in function.Terms)
        {
            AddReduced(monomial, scale.IsOne ? numerator : numerator * scale);
        }

        return this;
    }

    public TrigSum AddProduct(TrigPolynomial left, TrigPolynomial right)
    {
        if (left.IsZero || right.IsZero)
        {
            return this;
        }

        BigInteger scale = ScaleFor(left.Denominator * right.Denominator);
        foreach (var (leftMonomial, leftNumerator) in left.Terms)
        {
            BigInteger scaled = leftNumerator * scale;
            foreach (var (rightMonomial, rightNumerator) in right.Terms)
            {
                Add(leftMonomial * rightMonomial, scaled * rightNumerator);
            }
        }

        return this;
    }

    public TrigPolynomial Total()
    {
        BigInteger divisor = denominator;
        int count = 0;
        foreach (BigInteger numerator in numerators.Values)
        {
            if (!numerator.IsZero)
            {
                count++;
                divisor = divisor.IsOne ? divisor : BigInteger.GreatestCommonDivisor(divisor, numerator);
            }
        }

        var terms = ImmutableArray.CreateBuilder<(Monomial, BigInteger)>(count);
        foreach (var (monomial, numerator) in numerators)
        {
            if (!numerator.IsZero)
            {
                terms.Add((monomial, divisor.IsOne ? numerator : numerator / divisor));
            }
        }

        return new TrigPolynomial(terms.MoveToImmutable(), denominator / divisor);
    }

    // Brings the sum to a denominator that the other one divides, and returns their quotient.
    private BigInteger ScaleFor(BigInteger other)
    {
        BigInteger widening = other / BigInteger.GreatestCommonDivisor(denominator, other);
        if (!widening.IsOne)
        {
            denominator *= widening;
            foreach (Monomial monomial in numerators.Keys)
            {
                CollectionsMarshal.GetValueRefOrNullRef(numerators, monomial) *= widening;
            }
        }

        return denominator / other;
    }
}
