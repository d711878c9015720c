namespace TreeCalculus.Tables;

/// <summary>How long the numbers get, known before they are computed.</summary>
internal static class TreeCountSize
{
    /// <summary>
    /// A bound on the digits of the number of trees with 2n+1 nodes, and so of every entry of M_n and of row n of Table 1.1.
    /// </summary>
    public static int MostDigits(int n)
    {
        // T_(2n+1) = 2 (2n+1)! (2/π)^(2n+2) (1 + 3^-(2n+2) + 5^-(2n+2) + ...), where the last factor is below 1.24, and
        // Stirling's formula is short of a factorial by a factor below 1.09. The 3 in place of 2 covers both, and rounding.
        double nodes = (2.0 * n) + 1;
        double factorial = (nodes * Math.Log10(nodes / Math.E)) + (Math.Log10(2 * Math.PI * nodes) / 2);
        return (int)(Math.Log10(3) + factorial + ((nodes + 1) * Math.Log10(2 / Math.PI)) - (n * Math.Log10(2))) + 1;
    }

    /// <summary>A bound on the digits of T_(2n+1).</summary>
    public static int MostTangentDigits(int n) => MostDigits(n) + (int)(n * Math.Log10(2)) + 1;
}
