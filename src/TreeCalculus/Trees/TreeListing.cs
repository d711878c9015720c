namespace TreeCalculus.Trees;

/// <summary>A run of the trees of one size in rank order: a shard of them, those that pass a filter, the first few.</summary>
internal sealed class TreeListing
{
    private readonly Func<TreeView, bool>? where;
    private readonly TreeWalker? walker;
    private long unvisited = long.MaxValue;
    private long unlisted;
    private bool started;

    public TreeListing(int n, Shard? shard = null, Func<TreeView, bool>? where = null, long? limit = null)
    {
        Tree.CheckSize(n);
        this.where = where;
        unlisted = limit ?? long.MaxValue;
        if (shard is null or { Count: 1 })
        {
            walker = new TreeWalker(n);
            return;
        }

        var (first, size) = shard.RanksAmong(Ranking.Count(n));
        walker = size.IsZero ? null : new TreeWalker(Ranking.Unrank(n, first));

        // Nobody will see the end of a shard that is longer.
        unvisited = long.CreateSaturating(size);
    }

    public TreeView Current => walker!.Current;

    /// <summary>Called now and then during a long search, so that what was found so far can be shown.</summary>
    public Action? Searching { get; set; }

    public bool MoveNext()
    {
        const int TreesPerCall = 1 << 20;
        while (walker is not null && unlisted > 0 && unvisited-- > 0 && (!started || walker.MoveNext()))
        {
            started = true;
            if (unvisited % TreesPerCall == 0)
            {
                Searching?.Invoke();
            }

            if (where is null || where(walker.Current))
            {
                unlisted--;
                return true;
            }
        }

        unlisted = 0;
        return false;
    }

    public IEnumerable<Tree> Copies()
    {
        while (MoveNext())
        {
            yield return Current.ToTree();
        }
    }
}
