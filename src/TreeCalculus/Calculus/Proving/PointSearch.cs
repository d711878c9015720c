using TreeCalculus.Calculus.Cells;
using TreeCalculus.Calculus.Families;
using TreeCalculus.Language;

namespace TreeCalculus.Calculus.Proving;

/// <summary>
/// Goes through the points that an equation's domain has in some cells, the smallest n first. Its effort is counted in steps, not in
/// seconds, so that every machine comes to the same verdict.
/// </summary>
internal sealed class PointSearch(Equation equation, IEnumerable<CellOutcome> outcomes, CancellationToken cancellation)
{
    private const int LargestBatch = 4096;

    // The first count of a level costs as much as this many more.
    private const int CostOfLevel = 20;
    private const int CostOfStep = 20;

    private readonly ImmutableArray<string> variables = equation.Variables;
    private readonly List<Cell> cells = [.. outcomes.Select(outcome => outcome.Cell)];

    // A polynomial that is not zero shows it within its degree, and a bound of the domain is passed within its constant.
    private readonly int reach = equation.Degree + 4 + (int)equation.Domain.Atoms.Select(form => BigInteger.Abs(form.Constant)).DefaultIfEmpty().Max();

    /// <summary>The greatest n of which every point has been examined, along with every smaller n.</summary>
    public int? Through { get; private set; }

    public long Examined { get; private set; }

    /// <summary>Whether some n has infinitely many points, of which those nearest to the labels 1..2n+1 are examined.</summary>
    public bool IsUnbounded => cells.Any(cell => cell.Free.Count() > cell.Inner.Length);

    /// <summary>The first finding, if there is one within the effort.</summary>
    /// <param name="examine">Returns the first finding among some points of one n, if any.</param>
    /// <param name="effort">Bounds the search.</param>
    public TFinding? Run<TFinding>(Func<Point[], TFinding?> examine, Effort effort)
        where TFinding : class
    {
        foreach (IEnumerable<int> direction in Levels(effort.GreatestN))
        {
            var (steps, levels) = (0L, 0);
            foreach (int n in direction.TakeWhile(_ => levels < effort.Levels && steps < effort.Steps))
            {
                long before = Examined;
                var batch = new List<Point>();
                foreach (Point? point in PointsAt(n))
                {
                    cancellation.ThrowIfCancellationRequested();
                    steps += CostOfStep + (point is null ? 0 : CostOfCount(n));
                    batch.AddRange(point is null ? [] : [point]);

                    // The batches grow, since the first point often fails, and many points at once are cheaper.
                    if (batch.Count > Math.Min(LargestBatch, 4 * (Examined - before)) && Flush() is { } early)
                    {
                        return early;
                    }

                    if (steps > 4 * effort.Steps)
                    {
                        return Flush();
                    }
                }

                if (Flush() is { } finding)
                {
                    return finding;
                }

                levels += Examined > before ? 1 : 0;
                steps += Examined > before ? CostOfLevel * CostOfCount(n) : 0;
                Through = Math.Max(Through ?? n, n);

                TFinding? Flush()
                {
                    Point[] points = [.. batch];
                    batch.Clear();
                    Examined += points.Length;
                    return points.Length > 0 ? examine(points) : null;
                }
            }
        }

        return null;
    }

    // About n² operations on numbers that grow with n.
    private static long CostOfCount(int n) => (long)n * n * (1 + (Math.Abs(n) / 100));

    private static LinearForm TwiceN(Cell cell) => cell.Twice(LinearForm.Variable(cell.Variables[0]));

    // Where n has no least value, the negative ones come last, from -1 down.
    private IEnumerable<int>[] Levels(int greatest)
    {
        if (variables.IsEmpty || cells.Count == 0)
        {
            return [[0]];
        }

        LinearForm[] twice = [.. cells.Select(TwiceN)];
        bool Runs(int sign) => twice.Any(form => form.Terms.Any(term => term.Coefficient.Sign == sign));
        int low = (int)BigInteger.Max(twice.Min(form => form.Constant) / 2, -Limits.LabelConstant);
        int high = Runs(+1) ? greatest : (int)BigInteger.Min(twice.Max(form => form.Constant) / 2, greatest);
        static IEnumerable<int> Range(int from, int to) => Enumerable.Range(from, Math.Max(0, to - from + 1));
        return Runs(-1) ? [Range(0, high), Range(low - reach, -1).Reverse()] : [Range(low, high)];
    }

    private IEnumerable<Point?> PointsAt(int n)
    {
        Cell[] reaching = [.. cells.Where(cell => variables.IsEmpty || Reaches(TwiceN(cell), n))];
        return reaching.Length == 0 ? []
            : Domains.Points(
                equation.Domain & Formula<LinearForm>.Any(reaching.Select(Domains.Of)),
                variables,
                [.. variables.Select((variable, i) => i == 0 ? (n, n) : Hull([.. reaching.SelectMany(cell => Ends(cell, variable, n))]))]);

        static bool Reaches(LinearForm twice, int n) => twice.Constant == 2 * n || twice.Terms.Any(term => term.Coefficient.Sign == ((2 * n) - twice.Constant).Sign);

        static (int, int) Hull(BigInteger[] ends) => (Clamp(ends.Min()), Clamp(ends.Max()));

        static int Clamp(BigInteger end) => (int)BigInteger.Clamp(end, -LinearForm.MaxCoefficient, LinearForm.MaxCoefficient);
    }

    // Bounds on a variable in a cell at one n. No inner gap is longer than all of them together.
    private BigInteger[] Ends(Cell cell, string variable, int n)
    {
        LinearForm twice = cell.Twice(LinearForm.Variable(variable));
        BigInteger inner = BigInteger.Abs((2 * n) - TwiceN(cell).Constant);
        BigInteger End(int sign)
        {
            BigInteger Step(int gap) => BigInteger.Max(0, sign * Cell.CoefficientOf(gap, twice));
            BigInteger outer = cell.Free.Except(cell.Inner).Aggregate(BigInteger.Zero, (sum, gap) => sum + Step(gap));
            return (twice.Constant + (sign * ((cell.Inner.Select(Step).DefaultIfEmpty().Max() * inner) + (outer * (reach + (2 * Math.Abs(n))))))) / 2;
        }

        return [End(-1), End(+1)];
    }
}
