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

    /// <summary>The prover's judgement, for a claim, a map or a closed form.</summary>
    public Judgement? Judgement { get; init; }

    /// <summary>The file that declares the families of a claim or map.</summary>
    public TcDocument? Document { get; init; }

    /// <summary>Set for a closed form. <see cref="Name"/> is its left side.</summary>
    public PrintedSum? Sum { get; init; }

    public static StepResult Of(string name, Judgement judgement) => new(name, judgement.Verdict, judgement.Details) { Judgement = judgement };
}
