namespace TreeCalculus.Trees.Counting;

/// <summary>One thread's share of a census. It remembers no more of each tree than the statistics and the filter need.</summary>
internal sealed class Counter(int n, Statistic[] statistics, Func<TreeView, bool>? where)
{
    private readonly int nodeCount = (2 * n) + 1;

    public Tally Tally { get; } = statistics.All(Measures.Notes.Follows) ? new DenseTally(n, statistics) : new SparseTally(statistics);

    /// <summary>The number of trees that did not pass the filter.</summary>
    public long Rejected { get; private set; }

    public void Visit(int[] start)
    {
        if (n == 0)
        {
            Count(Tree.FromParents().View);
        }
        else if (where is not null || Tally is not DenseTally dense)
        {
            Backtracking<WholeTree>.Visit(new WholeTree(new Node[nodeCount + 1], this), start, nodeCount);
        }
        else if (statistics.All(statistic => statistic == Statistic.Eoc || statistic == Statistic.Pom))
        {
            VisitByEocAndPom(start, dense);
        }
        else
        {
            Backtracking<Measures>.Visit(new Measures(new Measures.Notes(dense), end: 1, height: 0), start, nodeCount);
        }
    }

    public void Count(TreeView tree)
    {
        if (where is null || where(tree))
        {
            Tally.Add(tree);
        }
        else
        {
            Rejected++;
        }
    }

    private void VisitByEocAndPom(int[] start, DenseTally tally)
    {
        long[] cells = new long[(nodeCount + 1) * ChainEnd.RowLength];
        Backtracking<ChainEnd>.Visit(new ChainEnd(cells, end: 1), start, nodeCount);
        var (eocStride, pomStride) = (tally.StrideOf(Statistic.Eoc), tally.StrideOf(Statistic.Pom));
        for (int eoc = 1; eoc < nodeCount; eoc++)
        {
            for (int pom = 1; pom < nodeCount; pom++)
            {
                tally.Counts[(eoc * eocStride) + (pom * pomStride)] += cells[(eoc * ChainEnd.RowLength) + pom];
            }
        }
    }
}
