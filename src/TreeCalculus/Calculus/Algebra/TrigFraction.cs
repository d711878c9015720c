namespace TreeCalculus.Calculus.Algebra;

/// <summary>A quotient of two <see cref="TrigPolynomial"/>s, never reduced. The denominator is not the zero function.</summary>
internal sealed record TrigFraction(TrigPolynomial Numerator, TrigPolynomial Denominator)
{
    public static TrigFraction Zero { get; } = Of(TrigPolynomial.Zero);

    public bool IsZero => Numerator.IsZero;

    public static TrigFraction operator +(TrigFraction left, TrigFraction right) =>
        left.IsZero ? right
        : right.IsZero ? left
        : new((left.Numerator * right.Denominator) + (right.Numerator * left.Denominator), left.Denominator * right.Denominator);

    public static TrigFraction operator -(TrigFraction value) => value with { Numerator = -1 * value.Numerator };

    public static TrigFraction operator -(TrigFraction left, TrigFraction right) => left + -right;

    public static TrigFraction operator *(TrigFraction left, TrigFraction right) =>
        left.IsZero || right.IsZero ? Zero : new(left.Numerator * right.Numerator, left.Denominator * right.Denominator);

    public static TrigFraction Of(TrigPolynomial function) => new(function, TrigPolynomial.One);

    public TrigFraction Reciprocal() => IsZero ? throw new DivideByZeroException() : new(Denominator, Numerator);
}
