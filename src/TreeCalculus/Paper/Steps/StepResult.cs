using TreeCalculus.Calculus;

namespace TreeCalculus.Paper.Steps;

/// <summary>What came of a step.</summary>
/// <param name="Name">The step's name.</param>
/// <param name="Verdict">Null for a step that is left out.</param>
/// <param name="Details">The counterexample, the range, or the reason for leaving it out.</param>
internal sealed record StepResult(string Name, Verdict? Verdict, string Details)
{
    /// <summary>Whether this cites the statement called <see cref="Name"/>.</summary>
    public bool IsPremise { get; init; }
}
