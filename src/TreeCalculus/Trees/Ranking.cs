namespace TreeCalculus.Trees;

/// <summary>
/// The place of a tree in the order of <see cref="Tree.All"/>, from 0. That order is lexicographic in the parent list,
/// and will not change. Each call takes O(n²) operations on big integers.
/// </summary>
public static class Ranking
{
    /// <summary>The largest n for which ranks are computed.</summary>
    internal const int MaxN = 1000;

    /// <summary>The number of trees with 2n+1 nodes, which is one more than the last rank.</summary>
    /// <exception cref="InputException">n is past 1000.</exception>
    public static BigInteger Count(int n, CancellationToken cancellation = default)
    {
        CheckSize(n);
        return Completions.Backwards(n, cancellation).Last().Row[0];
    }

    /// <summary>The number of trees of the same size that come before this one.</summary>
    /// <exception cref="InputException">n is past 1000.</exception>
    public static BigInteger Rank(Tree tree, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(tree);
        CheckSize(tree.N);
        BigInteger rank = 0;
        int[] children = [0, .. Enumerable.Range(1, tree.NodeCount).Select(label => tree.IsLeaf(label) ? 0 : 2)];
        foreach (var (next, row) in Completions.Backwards(tree.N, cancellation).Take(tree.NodeCount - 1))
        {
            int parent = tree.Parent(next - 1);
            children[parent]--;
            rank += Passed(children, parent, row, children.AsSpan().Count(1));
        }

        return rank;
    }

    /// <summary>The tree with 2n+1 nodes that has this rank.</summary>
    /// <exception cref="InputException">The rank is out of range, or n is past 1000.</exception>
    public static Tree Unrank(int n, BigInteger rank, CancellationToken cancellation = default)
    {
        CheckSize(n);
        BigInteger[] firsts = [0, 0, .. Completions.Backwards(n, cancellation).Select(step => step.Row[0]).Reverse()];
        if (rank < 0 || rank >= firsts[2])
        {
            throw new InputException($"there is no tree of rank {rank}: for n = {n} the ranks run from 0 to {firsts[2] - 1}");
        }

        int[] parents = new int[2 * n];
        int[] children = new int[parents.Length + 2];
        BigInteger[] row = [firsts[2]];
        for (int label = 2; label < children.Length; label++)
        {
            cancellation.ThrowIfCancellationRequested();
            row = Completions.Following(children.Length - 1, label, row, firsts[label + 1]);
            int waiting = children.AsSpan().Count(1);

            // The last parent that passes over no more than the rank is one that has completions.
            int parent = 1;
            for (int step = 1 << BitOperations.Log2((uint)label); step > 0; step /= 2)
            {
                parent += parent + step < label && Passed(children, parent + step, row, waiting) <= rank ? step : 0;
            }

            rank -= Passed(children, parent, row, waiting);
            children[parent]++;
            parents[label - 2] = parent;
        }

        return Tree.FromParents(parents);
    }

    /// <summary>The trees that would follow from giving the next label a smaller parent than this one.</summary>
    private static BigInteger Passed(int[] children, int parent, BigInteger[] nextRow, int waiting)
    {
        ReadOnlySpan<int> smaller = children.AsSpan(1..parent);
        return (smaller.Count(0) * Completions.At(nextRow, waiting + 1)) + (smaller.Count(1) * Completions.At(nextRow, waiting - 1));
    }

    private static void CheckSize(int n)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(n);
        if (n > MaxN)
        {
            throw new InputException($"n = {n} is too large: ranks are computed for n up to {MaxN}");
        }
    }
}
