namespace TreeCalculus.Equations.Guessing;

/// <summary>The integer points in some half-spaces. The first of them gives the least level, and each level is finite.</summary>
internal sealed record Region(int Rank, ImmutableArray<HalfSpace> Sides)
{
    // How far past its edges a region is looked at, to see whether a side matters.
    private const int Outskirts = 4;

    public long FirstLevel => -Sides[0].Constant;

    public bool Contains(Point point)
    {
        foreach (HalfSpace side in Sides)
        {
            if (!side.Contains(point))
            {
                return false;
            }
        }

        return true;
    }

    public Region FromLevel(long level) => With(0, HalfSpace.FromLevel(level));

    public Region With(int position, HalfSpace side) => this with { Sides = Sides.SetItem(position, side) };

    public Region Without(int position) => this with { Sides = Sides.RemoveAt(position) };

    /// <summary>The points from which every one of the shifts leads into this region.</summary>
    public Region Holding(IReadOnlyCollection<Point> shifts) => this with { Sides = [.. Sides.Select(side => side.Holding(shifts))] };

    /// <summary>A level as runs along the last index.</summary>
    public IEnumerable<(Point First, long Length)> Runs(long level) => Runs(level, RangeOfM(level));

    public IEnumerable<Point> Points(long level)
    {
        foreach (var (first, length) in Runs(level))
        {
            for (long step = 0; step < length; step++)
            {
                yield return first with { K = first.K + step };
            }
        }
    }

    /// <summary>The same points up to a level, from the first level that has any, and without sides that cut off none.</summary>
    public Region Simplified(long lastLevel)
    {
        long first = FirstLevel;
        while (first < lastLevel && !Runs(first).Any())
        {
            first++;
        }

        Region simple = FromLevel(first);
        var probes = Enumerable.Range(0, Outskirts).SelectMany(step => new[] { first + step, Math.Max(first, lastLevel + 1 - step) })
            .Select(level => (Level: level, M: RangeOfM(level)))
            .Select(probe => Rank < 3 ? probe : probe with { M = (probe.M.Low - Outskirts, probe.M.High + Outskirts) })
            .ToList();
        for (int position = Sides.Length - 1; position > 0; position--)
        {
            Region fewer = simple.Without(position);
            simple = probes.TrueForAll(probe => fewer.Runs(probe.Level, probe.M).SequenceEqual(Runs(probe.Level, probe.M))) ? fewer : simple;
        }

        return simple;
    }

    // The values of t with slope * t + constant >= 0 for every pair. Without a bound on one side, they are very many.
    private static (long Low, long High) Solve(IEnumerable<(long Slope, long Constant)> conditions)
    {
        var (low, high) = (long.MinValue / 4, long.MaxValue / 4);
        foreach (var (slope, constant) in conditions)
        {
            long floor = slope == 0 ? 0 : (constant - (constant < 0 ? Math.Abs(slope) - 1 : 0)) / Math.Abs(slope);
            (low, high) = slope > 0 ? (Math.Max(low, -floor), high) : slope < 0 ? (low, Math.Min(high, floor)) : constant < 0 ? (1, 0) : (low, high);
        }

        return (low, high);
    }

    private (long Low, long High) RangeOfM(long level) =>
        Rank < 3 ? (0, 0) : Solve(Sides.Where(side => side.Normal.K == 0).Select(side => (side.Normal.M, side.At(new Point(level, 0, 0)))));

    private IEnumerable<(Point First, long Length)> Runs(long level, (long Low, long High) rangeOfM)
    {
        for (long m = rangeOfM.Low; m <= rangeOfM.High; m++)
        {
            var start = new Point(level, m, 0);
            var (low, high) = Rank > 1 ? Solve(Sides.Select(side => (side.Normal.K, side.At(start)))) : (0, Contains(start) ? 0 : -1);
            if (low <= high)
            {
                yield return (start with { K = low }, high - low + 1);
            }
        }
    }
}
