using TreeCalculus.Calculus.Algebra;

namespace TreeCalculus.Calculus.Counting;

/// <summary>The derivatives at 0 of single factors, each worked out once. One of order g is times 2^g, which makes it whole.</summary>
internal sealed class TaylorTable
{
    /// <summary>The table has about order²/4 long numbers, and is not kept past this order.</summary>
    public const int HighestOrder = (2 * Limits.TableSize) + 1;

    private readonly Dictionary<(Factor Factor, int Order), BigInteger> values = [];
    private readonly Dictionary<Factor, TrigPolynomial> derivatives = [];

    public BigInteger Scaled(Factor factor, int order)
    {
        int vanishing = factor.Power + factor.Sine;
        if (order <= 0 || vanishing > order || (order - vanishing) % 2 != 0)
        {
            return order == 0 && vanishing == 0 ? 1 : 0;
        }

        if (!values.TryGetValue((factor, order), out BigInteger value))
        {
            TrigPolynomial derivative = derivatives.GetValueOrDefault(factor) ?? (derivatives[factor] = 2 * TrigPolynomial.Of(Monomial.Of(0, factor)).Derivative(0));
            foreach (var (monomial, numerator) in derivative.Terms)
            {
                value += numerator * Scaled(monomial[0], order - 1);
            }

            values[(factor, order)] = value;
        }

        return value;
    }
}
