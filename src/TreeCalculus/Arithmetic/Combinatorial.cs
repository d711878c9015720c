namespace TreeCalculus.Arithmetic;

/// <summary>Factorials and binomial coefficients.</summary>
internal static class Combinatorial
{
    public static BigInteger Factorial(int n)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(n);
        return Product(1, n);
    }

    /// <summary>0!, 1!, ..., n!.</summary>
    public static BigInteger[] Factorials(int n)
    {
        var factorials = new BigInteger[n + 1];
        factorials[0] = 1;
        for (int i = 1; i <= n; i++)
        {
            factorials[i] = factorials[i - 1] * i;
        }

        return factorials;
    }

    /// <summary>The number of k-subsets of an n-set: 0 unless 0 ≤ k ≤ n.</summary>
    public static BigInteger Binomial(int n, int k)
    {
        if (k < 0 || k > n)
        {
            return 0;
        }

        k = Math.Min(k, n - k);
        return Product((long)n - k + 1, n) / Product(1, k);
    }

    // Halving keeps the factors of each product alike in size, where fast multiplication pays.
    private static BigInteger Product(long first, long last) => (last - first) switch
    {
        < 0 => 1,
        0 => first,
        1 => first * last,
        _ => Product(first, (first + last) / 2) * Product(((first + last) / 2) + 1, last),
    };
}
