namespace TreeCalculus.Tests.Tables;

/// <summary>Definition 1.1, word for word, as the reference for every faster method.</summary>
internal static class PlainDelta
{
    public const int Last = 60;

    private static readonly List<BigInteger[,]> Matrices = Build();

    /// <summary>The rows of M_n.</summary>
    public static BigInteger[][] Rows(int n) =>
        [.. Enumerable.Range(1, 2 * n).Select(m => Enumerable.Range(1, 2 * n).Select(k => Matrices[n - 1][m, k]).ToArray())];

    private static List<BigInteger[,]> Build()
    {
        List<BigInteger[,]> matrices = [new BigInteger[3, 3]];
        matrices[0][2, 1] = 1;
        for (int n = 2; n <= Last; n++)
        {
            BigInteger[,] before = matrices[^1];
            var f = new BigInteger[(2 * n) + 1, (2 * n) + 1];
            for (int i = 1; i <= (2 * n) - 2; i++)
            {
                for (int j = 1; j <= (2 * n) - 2; j++)
                {
                    f[i, (2 * n) - 1] += before[i, j];
                    f[2 * n, i] += before[i, j];
                    f[(2 * n) - 1, i] += before[i, j] + before[j, i];
                }
            }

            for (int i = 1; i <= (2 * n) - 3; i++)
            {
                for (int j = (2 * n) - 2; j > i; j--)
                {
                    f[i, j] = (2 * f[i, j + 1]) - f[i, j + 2] - (2 * before[i, j]);
                    f[j, i] = (2 * f[j + 1, i]) - f[j + 2, i] - (2 * before[j, i]);
                }
            }

            matrices.Add(f);
        }

        return matrices;
    }
}
