namespace TreeCalculus.Tables;

/// <summary>
/// One entry of M_n as a combination of the tree counts t(j) = T_(2j+1) / 2^j, read off Theorems 1.3 and 1.4:
/// <code>
/// k &lt; m:  f_n(m, k) =  ½ Σ_i (-2)^i t(n-1-i) [ C(m-k-1, 2i) + Σ_j C(k-1, 2j) C(2n-m, 2i-2j) ]
/// k > m:  f_n(m, k) = -½ Σ_i (-2)^i t(n-1-i) Σ_j C(2n-k, 2j+1) C(m-1, 2i-2j-1)
/// </code>
/// </summary>
internal static class EntryFormula
{
    /// <summary>The factors of t(n-1), t(n-2), ..., t(0). Each is an integer, so the formula holds under any modulus.</summary>
    public static IEnumerable<BigInteger> Factors(int n, int m, int k)
    {
        // A sum over even (odd) terms of two binomials is half the sum (difference) of those of (1+w)^b (1±w)^c.
        var (b, c) = k < m ? (k - 1, (2 * n) - m) : ((2 * n) - k, m - 1);
        using IEnumerator<BigInteger> plus = EvenCoefficients(b + c, 0).GetEnumerator();
        using IEnumerator<BigInteger> minus = EvenCoefficients(b, c).GetEnumerator();
        using IEnumerator<BigInteger> gap = EvenCoefficients(Math.Max(0, m - k - 1), 0).GetEnumerator();
        for (int i = 0; i < n && plus.MoveNext() && minus.MoveNext() && gap.MoveNext(); i++)
        {
            BigInteger twiceBracket = k < m ? (2 * gap.Current) + plus.Current + minus.Current : k > m ? minus.Current - plus.Current : 0;
            yield return ((i % 2 == 0 ? twiceBracket : -twiceBracket) << i) >> 2;
        }
    }

    // Of w^0, w^2, w^4, ... in (1+w)^b (1-w)^c, by the three-term recurrence of the Krawtchouk polynomials.
    private static IEnumerable<BigInteger> EvenCoefficients(int b, int c)
    {
        (BigInteger before, BigInteger current) = (0, 1);
        for (int j = 0; ; j++)
        {
            if (j % 2 == 0)
            {
                yield return current;
            }

            (before, current) = (current, (((b - c) * current) - ((b + c - j + 1) * before)) / (j + 1));
        }
    }
}
