namespace TreeCalculus.Trees;

/// <summary>Counts the ways to finish a partial tree, in which the labels below some label j have their parents.</summary>
/// <remarks>
/// If b nodes are waiting (have one child so far), then (j - b)/2 are childless. So the count W depends on j and b alone:
/// W(j, b) = (j - b)/2 W(j+1, b+1) + b W(j+1, b-1). Since b and j have the same parity, row j holds W(j, b) at b/2.
/// </remarks>
internal static class Completions
{
    public static int Childless(int label, int waiting) => (label - waiting) / 2;

    /// <summary>No more nodes can wait than have been given a child, or than there are labels left.</summary>
    public static int RowLength(int nodeCount, int label) => (Math.Min(label - 2, nodeCount + 1 - label) / 2) + 1;

    public static BigInteger At(BigInteger[] row, int waiting) => waiting >= 0 && waiting / 2 < row.Length ? row[waiting / 2] : BigInteger.Zero;

    /// <summary>The rows from j = 2n+2, where the tree is whole, down to j = 2, where it is only a root.</summary>
    public static IEnumerable<(int Label, BigInteger[] Row)> Backwards(int n, CancellationToken cancellation)
    {
        int nodeCount = (2 * n) + 1;
        BigInteger[] row = [BigInteger.One];
        yield return (nodeCount + 1, row);
        for (int label = nodeCount; label >= 2; label--)
        {
            cancellation.ThrowIfCancellationRequested();
            BigInteger[] next = row;
            row = new BigInteger[RowLength(nodeCount, label)];
            for (int i = 0, waiting = label % 2; i < row.Length; i++, waiting += 2)
            {
                row[i] = (Childless(label, waiting) * At(next, waiting + 1)) + (waiting * At(next, waiting - 1));
            }

            yield return (label, row);
        }
    }

    /// <summary>
    /// Row j+1 from row j and its own first entry, by solving the recurrence for its first term.
    /// This spares keeping all rows, which at n = 1000 would take half a gigabyte.
    /// </summary>
    public static BigInteger[] Following(int nodeCount, int label, BigInteger[] row, BigInteger first)
    {
        var next = new BigInteger[RowLength(nodeCount, label + 1)];
        next[0] = first;
        for (int i = 1, waiting = 2 - (label % 2); i < next.Length; i++, waiting += 2)
        {
            next[i] = (At(row, waiting) - (waiting * next[i - 1])) / Childless(label, waiting);
        }

        return next;
    }
}
