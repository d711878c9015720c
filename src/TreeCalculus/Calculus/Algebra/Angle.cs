using TreeCalculus.Arithmetic;

namespace TreeCalculus.Calculus.Algebra;

/// <summary>An integer combination of the variables, with its S and C written out by the addition formulas.</summary>
internal sealed class Angle
{
    private readonly Dictionary<Factor, TrigPolynomial> values = [];

    private Angle(TrigPolynomial value, TrigPolynomial sine, TrigPolynomial cosine) => (Value, Sine, Cosine) = (value, sine, cosine);

    public static Angle Zero => new(TrigPolynomial.Zero, TrigPolynomial.Zero, TrigPolynomial.One);

    public TrigPolynomial Value { get; }

    public TrigPolynomial Sine { get; }

    public TrigPolynomial Cosine { get; }

    public static Angle operator +(Angle left, Angle right) => new(
        left.Value + right.Value,
        (left.Sine * right.Cosine) + (left.Cosine * right.Sine),
        (left.Cosine * right.Cosine) - (new Rational(1, 2) * left.Sine * right.Sine));

    public static Angle operator -(Angle angle) => new(-1 * angle.Value, -1 * angle.Sine, angle.Cosine);

    public static Angle Of(int variable) =>
        new(TrigPolynomial.Of(variable, power: 1), TrigPolynomial.Of(variable, sine: 1), TrigPolynomial.Of(variable, cosine: 1));

    /// <summary>The sum of each variable times its multiple.</summary>
    public static Angle Of(IEnumerable<int> multiples) => multiples
        .SelectMany((multiple, variable) => Enumerable.Repeat(multiple < 0 ? -Of(variable) : Of(variable), Math.Abs(multiple)))
        .Aggregate(Zero, (sum, part) => sum + part);

    /// <summary>For each variable of a word, the sum of the gaps from it on, where each gap is a variable.</summary>
    public static Angle[] SuffixSums(int gaps) =>
        [.. Enumerable.Range(0, gaps).Select(first => Of(Enumerable.Range(0, gaps).Select(gap => gap >= first ? 1 : 0)))];

    /// <summary>The factor at this angle. Its cosine's power is not negative.</summary>
    public TrigPolynomial ValueOf(Factor factor) => values.TryGetValue(factor, out var known) ? known : values[factor] =
        factor.Cosine > 0 ? Cosine * ValueOf(factor.Shift(cosine: -1)) : Value.Pow(factor.Power) * Sine.Pow(factor.Sine);
}
