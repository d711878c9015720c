namespace TreeCalculus.Equations.Guessing;

/// <summary>
/// Tells whether a rule follows from others, as a combination of their shifts. All are written out around one point of
/// no special kind, where coefficients are plain numbers; so combinations with rational functions count too.
/// </summary>
internal sealed class Consequences(int rank, Point largestWindow, IReadOnlyList<Finding> known)
{
    // The shifts that are combined may reach this far out of the rule's window, and cancel there.
    private const int Margin = 2;

    private static readonly Point Somewhere = new(1_000_003, 73_687_871, 425_623_309);

    private readonly Point margin = Margin * Point.Axes(rank).Aggregate((a, b) => a + b);
    private readonly ResidueEchelon?[] spans = new ResidueEchelon?[Chamber.QuarterCount];

    private Point Box => largestWindow + (2 * margin);

    public bool Include(Candidate candidate, int quarters) => Enumerable.Range(0, spans.Length)
        .Where(quarter => Covers(quarters, quarter))
        .All(quarter => (spans[quarter] ??= SpanIn(quarter)).Spans(Row(candidate, margin + new Point(largestWindow.N, 0, 0))));

    private static bool Covers(int quarters, int quarter) => ((quarters >> quarter) & 1) == 1;

    private ResidueEchelon SpanIn(int quarter)
    {
        var span = new ResidueEchelon((int)Box.Volume);
        foreach (Candidate rule in known.Where(finding => Covers(finding.Quarters, quarter)).Select(finding => finding.Candidate))
        {
            var (low, high) = Point.Bounds(rule.Terms.Select(term => term.Unknown.Shift));
            foreach (Point corner in (Box - (high - low)).Box())
            {
                span.Add(Row(rule, corner - low));
            }
        }

        return span;
    }

    private Residue[] Row(Candidate rule, Point place)
    {
        var row = new Residue[Box.Volume];
        foreach (var (unknown, coefficient) in rule.Terms)
        {
            row[Box.PlaceOf(place + unknown.Shift)] += coefficient * Residue.Of((Somewhere + place).Power(unknown.Exponents));
        }

        return row;
    }
}
