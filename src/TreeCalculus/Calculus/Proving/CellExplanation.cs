using TreeCalculus.Calculus.Algebra;
using TreeCalculus.Calculus.Cells;
using TreeCalculus.Calculus.ClosedForms;
using TreeCalculus.Calculus.Growth;
using TreeCalculus.Language;

namespace TreeCalculus.Calculus.Proving;

/// <summary>One cell of a proof, for a reader.</summary>
/// <param name="Region">Its conditions, such as <c>1 &lt;= k &lt; m &lt;= 2n-2</c>.</param>
/// <param name="Variables">What each variable of the functions counts, such as <c>x counts k-1</c>.</param>
/// <param name="Terms">The generating function of each family there, without its coefficient. None outside the fragment.</param>
/// <param name="Status">What the sum came to.</param>
internal sealed record CellExplanation(string Region, IReadOnlyList<string> Variables, IReadOnlyList<(string Term, ExpressionSyntax Function)> Terms, CellStatus Status)
{
    public bool IsZero => Status == CellStatus.Zero;

    public string Conclusion => Status switch
    {
        CellStatus.Zero => "the two sides have the same function",
        CellStatus.Nonzero => "the two sides have different functions",
        CellStatus.OutsideFragment => "outside the fragment",
        _ => "not reached",
    };

    public static CellExplanation Of(Equation equation, CellOutcome outcome, WordFunctions functions)
    {
        Cell cell = outcome.Cell;
        string[] names = ClosedForm.VariableNames(cell.Inner.Length, cell.Variables);
        var terms = new List<(string, ExpressionSyntax)>();
        foreach (Term term in equation.Difference)
        {
            if (outcome.Status is CellStatus.Zero or CellStatus.Nonzero && term.Set is not null && CellTerm.Of(cell, term.Set, functions, default) is { } size)
            {
                ExpressionSyntax function = ClosedForm.Of(
                    size.Function.Rename(cell.Inner, [.. Enumerable.Range(0, cell.Inner.Length)]),
                    [.. size.Order.Select(gap => names[cell.Inner.IndexOf(gap)])]);
                terms.Add((size.Order.IsEmpty && !size.Function.IsZero && !cell.Inner.IsEmpty ? $"{term.Name}, at every point" : term.Name, function));
            }
        }

        return new(cell.Variables.IsEmpty ? "the only point" : RegionText.Of(cell), [.. cell.Inner.Select((gap, i) => $"{names[i]} counts {cell.Gaps[gap]}")], terms, outcome.Status);
    }
}
