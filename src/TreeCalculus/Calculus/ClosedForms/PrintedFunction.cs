using TreeCalculus.Arithmetic;
using TreeCalculus.Calculus.Algebra;
using TreeCalculus.Language;

namespace TreeCalculus.Calculus.ClosedForms;

/// <summary>
/// Reads a formula as an exact function, not as a series. It may be any rational expression in √2, the variables, and
/// sin, cos, tan and sec of whole combinations of the variables over √2.
/// </summary>
internal sealed class PrintedFunction(IReadOnlyList<string> variables)
{
    private const int LargestMultiple = 64;

    public SurdFraction Read(ExpressionSyntax expression) => expression switch
    {
        NumberSyntax number => SurdFraction.Of(number.Value),
        NameSyntax name => variables.Contains(name.Name)
            ? SurdFraction.Of(TrigPolynomial.Of(variables.TakeWhile(variable => variable != name.Name).Count(), power: 1))
            : throw Unknown.Variable(name, variables),
        NegationSyntax negation => -Read(negation.Operand),
        SumSyntax sum => sum.Terms.Select(Read).Aggregate((left, right) => left + right),
        ProductSyntax product => product.Factors.Select(Read).Aggregate((left, right) => left * right),
        DivisorSyntax divisor => Read(divisor.Operand) is { IsZero: false } value ? value.Reciprocal() : throw new InputException(divisor.Span, "this divides by zero"),
        PowerSyntax { Exponent: NumberSyntax { Value.IsInteger: true } exponent } power when exponent.Value <= LargestMultiple =>
            Enumerable.Repeat(Read(power.Base), (int)exponent.Value.Numerator).Aggregate(SurdFraction.Of(1), (left, right) => left * right),
        CallSyntax { Name: "sqrt", Arguments: [NumberSyntax two] } when two.Value == 2 => SurdFraction.RootOfTwo,
        CallSyntax { Name: "sin", Arguments: [var angle] } => Sine(angle),
        CallSyntax { Name: "cos", Arguments: [var angle] } => Cosine(angle),
        CallSyntax { Name: "tan", Arguments: [var angle] } => Sine(angle) * Cosine(angle).Reciprocal(),
        CallSyntax { Name: "sec", Arguments: [var angle] } => Cosine(angle).Reciprocal(),
        _ => throw new InputException(expression.Span, "this is no rational expression in sqrt(2), sin, cos, tan and sec"),
    };

    private SurdFraction Sine(ExpressionSyntax angle) => SurdFraction.RootOfTwo * SurdFraction.Of(new Rational(1, 2) * AngleOf(angle).Sine);

    private SurdFraction Cosine(ExpressionSyntax angle) => SurdFraction.Of(AngleOf(angle).Cosine);

    private Angle AngleOf(ExpressionSyntax argument)
    {
        SurdFraction scaled = SurdFraction.RootOfTwo * Read(argument);
        Rational divisor = scaled.Plain.Denominator.AtOrigin();
        Rational[] multiples = [.. variables.Select((_, i) => divisor.IsZero ? 0 : scaled.Plain.Numerator.Derivative(i).AtOrigin() / divisor)];
        return multiples.All(multiple => multiple.IsInteger && multiple.Abs() <= LargestMultiple)
            && Angle.Of(multiples.Select(multiple => (int)multiple.Numerator)) is var angle && (scaled - SurdFraction.Of(angle.Value)).IsZero
            ? angle
            : throw new InputException(argument.Span, "an angle must be a whole combination of the variables, over sqrt(2)");
    }
}
