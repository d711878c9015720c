namespace TreeCalculus.Trees.Counting;

/// <summary>The trees whose parent lists start alike: one piece of work for one thread.</summary>
internal readonly record struct Block(int[] Parents, long Size)
{
    // Small enough to share out evenly and to cancel promptly, large enough that handing it over costs nothing.
    private const long MostTrees = 1 << 21;

    /// <summary>Blocks that hold exactly the trees of a range of ranks, in order.</summary>
    public static IEnumerable<Block> Covering(int n, long first, long size)
    {
        BigInteger[][] rows = [[], [], .. Completions.Backwards(n, default).Select(step => step.Row).Reverse()];
        var pending = new Stack<(int[] Parents, int Waiting)>([([], 0)]);
        long rank = 0;
        while (rank < first + size && pending.TryPop(out var start))
        {
            int label = start.Parents.Length + 2;
            long trees = (long)Completions.At(rows[label], start.Waiting);
            if (trees == 0 || rank + trees <= first)
            {
                rank += trees;
            }
            else if (rank >= first && rank + trees <= first + size && trees <= MostTrees)
            {
                rank += trees;
                yield return new Block(start.Parents, trees);
            }
            else
            {
                for (int parent = label - 1; parent >= 1; parent--)
                {
                    if (start.Parents.AsSpan().Count(parent) is < 2 and int children)
                    {
                        pending.Push(([.. start.Parents, parent], start.Waiting + (children == 0 ? 1 : -1)));
                    }
                }
            }
        }
    }
}
