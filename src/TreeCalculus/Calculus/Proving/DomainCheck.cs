using TreeCalculus.Calculus.Cells;
using TreeCalculus.Calculus.Growth;
using TreeCalculus.Language;

namespace TreeCalculus.Calculus.Proving;

/// <summary>Refuses a statement whose domain has no point, since anything at all holds there, or too many orders.</summary>
internal static class DomainCheck
{
    /// <exception cref="InputException">The statement is refused.</exception>
    public static void Run(Trial trial, WordFunctions functions, CancellationToken cancellation)
    {
        Equation equation = trial.Equations[0];
        Anchors anchors = Anchors.Candidates(equation.Variables, equation.Sets).First();
        anchors.CellsWithinLimit(equation.Domain, trial.Statement.Span);

        // The cells of 0 = 0 are those of the domain alone.
        var bare = new Equation(equation.Variables, equation.Domain, [], []);
        IReadOnlyList<CellOutcome> cells = Proof.Of(bare, anchors, refinements: 0, functions, cancellation).Cells;
        if (!cells.Any(outcome => outcome.IsInDomain) && !PointSearch.FindsAPoint(bare, cells, int.MaxValue, cancellation))
        {
            DomainSyntax domain = (trial.Statement as ClaimSyntax)?.Domain ?? ((MapSyntax)trial.Statement).Domain!;
            string finding = cells.Count == 0 ? "is empty" : "is empty as far as it could be searched";
            throw new InputException(domain.Span, $"the domain of '{SyntaxWalk.NameOf(trial.Statement)}' {finding}, so it states nothing");
        }
    }
}
