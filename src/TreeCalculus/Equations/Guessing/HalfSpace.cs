namespace TreeCalculus.Equations.Guessing;

/// <summary>The points x with <c>Normal · x + Constant &gt;= 0</c>.</summary>
internal readonly record struct HalfSpace(Point Normal, long Constant)
{
    public static HalfSpace FromLevel(long level) => new(new Point(1, 0, 0), -level);

    public long At(Point point) => Normal.Dot(point) + Constant;

    public bool Contains(Point point) => At(point) >= 0;

    /// <summary>The points from which every one of the shifts leads into this half-space.</summary>
    public HalfSpace Holding(IEnumerable<Point> shifts) => this with { Constant = shifts.Min(At) };
}
