namespace TreeCalculus.Tables;

/// <summary>How long the numbers get, known before they are computed.</summary>
internal static class TreeCountSize
{
    /// <summary>The logarithm of an estimate of the number of trees with 2n+1 nodes, which is more than the estimate by a factor below 1.36.</summary>
    public static double Log10(int n)
    {
        // T_(2n+1) = 2 (2n+1)! (2/π)^(2n+2) (1 + 3^-(2n+2) + 5^-(2n+2) + ...), where the last factor is below 1.24, and
        // Stirling's formula is short of a factorial by a factor below 1.09. Both tend to 1.
        double nodes = (2.0 * n) + 1;
        double factorial = (nodes * Math.Log10(nodes / Math.E)) + (Math.Log10(Math.Tau * nodes) / 2);
        return factorial + ((nodes + 1) * Math.Log10(2 / Math.PI)) - ((n - 1) * Math.Log10(2));
    }

    /// <summary>
    /// A bound on the digits of that number, and so of every entry of M_n and of row n of Table 1.1. The factor 1.5 covers
    /// the estimate's error, and rounding.
    /// </summary>
    public static int MostDigits(int n) => (int)(Log10(n) + Math.Log10(1.5)) + 1;

    /// <summary>A bound on the digits of T_(2n+1).</summary>
    public static int MostTangentDigits(int n) => MostDigits(n) + (int)(n * Math.Log10(2)) + 1;
}
