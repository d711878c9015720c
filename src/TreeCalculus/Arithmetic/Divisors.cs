namespace TreeCalculus.Arithmetic;

/// <summary>Common divisors and multiples of many integers.</summary>
internal static class Divisors
{
    /// <summary>The greatest common divisor, which is 0 where all are.</summary>
    public static BigInteger Gcd<T>(this IEnumerable<T> items, Func<T, BigInteger> number) =>
        items.Select(number).Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor);

    /// <summary>The least common multiple of positive numbers.</summary>
    public static BigInteger Lcm<T>(this IEnumerable<T> items, Func<T, BigInteger> number) =>
        items.Select(number).Aggregate(BigInteger.One, (lcm, next) => lcm / BigInteger.GreatestCommonDivisor(lcm, next) * next);
}
