using TreeCalculus.Arithmetic;

namespace TreeCalculus.Calculus.Algebra;

/// <summary>The function Plain + √2 · Surd. Neither part can stand in for the other, since √2 is irrational.</summary>
internal sealed record SurdFraction(TrigFraction Plain, TrigFraction Surd)
{
    public static SurdFraction RootOfTwo { get; } = new(TrigFraction.Zero, TrigFraction.Of(TrigPolynomial.One));

    public bool IsZero => Plain.IsZero && Surd.IsZero;

    public static SurdFraction operator +(SurdFraction left, SurdFraction right) => new(left.Plain + right.Plain, left.Surd + right.Surd);

    public static SurdFraction operator -(SurdFraction value) => new(-value.Plain, -value.Surd);

    public static SurdFraction operator -(SurdFraction left, SurdFraction right) => left + -right;

    public static SurdFraction operator *(SurdFraction left, SurdFraction right) =>
        new((left.Plain * right.Plain) + (Of(2).Plain * left.Surd * right.Surd), (left.Plain * right.Surd) + (left.Surd * right.Plain));

    public static SurdFraction Of(TrigFraction function) => new(function, TrigFraction.Zero);

    public static SurdFraction Of(TrigPolynomial function) => Of(TrigFraction.Of(function));

    public static SurdFraction Of(Rational number) => Of(TrigPolynomial.Constant(number));

    public SurdFraction Reciprocal()
    {
        SurdFraction conjugate = Surd.IsZero ? Of(1) : Plain.IsZero ? RootOfTwo : this with { Surd = -Surd };
        return conjugate * Of((this * conjugate).Plain.Reciprocal());
    }
}
