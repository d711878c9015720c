using TreeCalculus.Arithmetic;

namespace TreeCalculus.Calculus.Algebra;

/// <summary>
/// A polynomial in some variables s, their sines and their cosines, where a cosine may have a negative power (see
/// <see cref="Factor"/>). Every closed form of Tree Calculus is one. Its coefficients are integers over one denominator.
/// </summary>
/// <remarks>
/// No sine is squared. Such monomials are linearly independent, so a function has one way to be written, and it is the
/// zero function exactly when it has no term.
/// </remarks>
internal sealed class TrigPolynomial
{
    /// <summary>The caller vouches for the invariants: use <see cref="TrigSum"/>.</summary>
    public TrigPolynomial(ImmutableArray<(Monomial Monomial, BigInteger Numerator)> terms, BigInteger denominator) =>
        (Terms, Denominator) = (terms, denominator);

    public static TrigPolynomial Zero { get; } = new([], 1);

    public static TrigPolynomial One { get; } = Constant(1);

    /// <summary>Distinct monomials with numerators other than 0, in no stated order.</summary>
    public ImmutableArray<(Monomial Monomial, BigInteger Numerator)> Terms { get; }

    public BigInteger Denominator { get; }

    public bool IsZero => Terms.IsEmpty;

    public static TrigPolynomial operator +(TrigPolynomial left, TrigPolynomial right) =>
        left.IsZero ? right : right.IsZero ? left : new TrigSum().Add(left).Add(right).Total();

    public static TrigPolynomial operator -(TrigPolynomial left, TrigPolynomial right) => left + (-1 * right);

    public static TrigPolynomial operator *(TrigPolynomial left, TrigPolynomial right) => new TrigSum().AddProduct(left, right).Total();

    public static TrigPolynomial operator *(Rational scale, TrigPolynomial function) => Constant(scale) * function;

    public static TrigPolynomial Constant(Rational value) => value.IsZero ? Zero : new([(default, value.Numerator)], value.Denominator);

    public static TrigPolynomial Of(Monomial monomial) => new([(monomial, 1)], 1);

    /// <summary>s^power · S^sine · C^cosine in one variable, with sine 0 or 1.</summary>
    public static TrigPolynomial Of(int variable, int power = 0, int sine = 0, int cosine = 0) =>
        Of(Monomial.Of(variable, new Factor(power, sine, cosine)));

    public TrigPolynomial Pow(int exponent)
    {
        TrigPolynomial power = One;
        for (int i = 0; i < exponent; i++)
        {
            power *= this;
        }

        return power;
    }

    /// <summary>The value where every variable is 0.</summary>
    public Rational AtOrigin()
    {
        BigInteger sum = 0;
        foreach (var (monomial, numerator) in Terms)
        {
            if (Enumerable.Range(0, Monomial.Variables).All(variable => monomial[variable] is { Power: 0, Sine: 0 }))
            {
                sum += numerator;
            }
        }

        return new Rational(sum, Denominator);
    }

    /// <summary>The function as a sum of factors in one variable, each times a function of the others.</summary>
    public IEnumerable<(Factor Factor, TrigPolynomial Others)> SplitBy(int variable) =>
        Terms.GroupBy(term => term.Monomial[variable], term => (term.Monomial.With(variable, default), term.Numerator))
            .Select(group => (group.Key, new TrigPolynomial([.. group], Denominator)));

    /// <summary>The highest power of the variable's cosine that the function is divided by.</summary>
    public int PoleOrder(int variable) => IsZero ? 0 : Math.Max(0, -Terms.Min(term => term.Monomial[variable].Cosine));
}
