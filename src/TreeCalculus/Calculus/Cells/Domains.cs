using System.Diagnostics;
using TreeCalculus.Calculus.Families;
using TreeCalculus.Language;
using Domain = TreeCalculus.Calculus.Families.Formula<TreeCalculus.Language.LinearForm>;

namespace TreeCalculus.Calculus.Cells;

/// <summary>Sets of integer points as formulas, in which an atom is a linear form that must be at least 0.</summary>
internal static class Domains
{
    /// <summary>What follows <c>for</c>; every point if there is none.</summary>
    public static Domain Read(DomainSyntax? domain, Func<ExpressionSyntax, LinearForm> formOf) => domain switch
    {
        null => Domain.True,
        IntersectionSyntax intersection => Domain.All([.. intersection.Parts.Select(part => Read(part, formOf))]),
        UnionSyntax union => Domain.Any([.. union.Parts.Select(part => Read(part, formOf))]),
        ComparisonSyntax comparison => Compare(formOf(comparison.Left) - formOf(comparison.Right), comparison.Relation),
        _ => throw new UnreachableException(),
    };

    public static Domain Of(Cell cell) => Domain.All(cell.Gaps.Select((form, gap) => Compare(form, cell.IsFree(gap) ? Relation.GreaterOrEqual : Relation.Equal)));

    /// <summary>
    /// The points of a domain inside a box, in lexicographic order but with negative values after the others, since a
    /// reader looks there last. A null marks each dead end, so that a caller can bound the work.
    /// </summary>
    public static IEnumerable<Point?> Points(Domain domain, ImmutableArray<string> variables, ImmutableArray<(int Low, int High)> box)
    {
        return Walk(domain, box, 0);

        IEnumerable<Point?> Walk(Domain rest, ImmutableArray<(int Low, int High)> narrowed, int variable)
        {
            rest = rest.Given(form => Sign(form, variables, narrowed));
            if (rest == Domain.False || variable == variables.Length)
            {
                return [rest == Domain.True ? new Point(variables, [.. narrowed.Select(range => range.Low)]) : null];
            }

            return Values(narrowed[variable]).SelectMany(value => Walk(rest, narrowed.SetItem(variable, (value, value)), variable + 1));
        }
    }

    private static IEnumerable<int> Values((int Low, int High) range)
    {
        for (int value = Math.Max(range.Low, 0); value <= range.High; value++)
        {
            yield return value;
        }

        for (int value = Math.Min(range.High, -1); value >= range.Low; value--)
        {
            yield return value;
        }
    }

    private static bool? Sign(LinearForm form, ImmutableArray<string> variables, ImmutableArray<(int Low, int High)> box)
    {
        BigInteger least = form.Constant;
        BigInteger most = form.Constant;
        foreach (var (variable, coefficient) in form.Terms)
        {
            var (low, high) = box[variables.IndexOf(variable)];
            least += coefficient * (coefficient.Sign > 0 ? low : high);
            most += coefficient * (coefficient.Sign > 0 ? high : low);
        }

        return least >= 0 ? true : most < 0 ? false : null;
    }

    private static Domain Compare(LinearForm difference, Relation relation) => relation switch
    {
        Relation.GreaterOrEqual => Domain.Of(difference),
        Relation.LessOrEqual => Domain.Of(-difference),
        Relation.Greater => Domain.Of(difference - LinearForm.Of(1)),
        Relation.Less => Domain.Of(-difference - LinearForm.Of(1)),
        Relation.Equal => Domain.Of(difference) & Domain.Of(-difference),
        Relation.NotEqual => !Compare(difference, Relation.Equal),
        _ => throw new UnreachableException(),
    };
}
