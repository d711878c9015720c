using TreeCalculus.Calculus;
using TreeCalculus.Paper.Steps;

namespace TreeCalculus.Paper;

/// <summary>A statement with the results of its grounds and of its proof's steps. Its verdict is read from the grounds.</summary>
internal sealed record StatementResult(PaperStatement Statement, ImmutableArray<StepResult> Grounds, ImmutableArray<StepResult> Proof)
{
    public Verdict Verdict =>
        Grounds.Any(ground => ground.Verdict == Verdict.Refuted) ? Verdict.Refuted
        : Grounds.Length > 0 && Grounds.All(ground => ground.Verdict == Verdict.Proved) ? Verdict.Proved
        : Verdict.Checked;

    /// <summary>Whether the verdict is the expected one, and no step of the proof is refuted.</summary>
    public bool IsAsExpected => Verdict == Statement.Expected && Proof.All(step => step.Verdict != Verdict.Refuted);

    /// <summary>The counterexample, the range of a check, or what a proof rests on.</summary>
    public string Details => Verdict switch
    {
        Verdict.Refuted => Grounds.First(ground => ground.Verdict == Verdict.Refuted).Details,
        Verdict.Checked => string.Join("; ", Grounds.Where(ground => ground.Verdict != Verdict.Proved).Select(ground => ground.Details).Distinct()),
        _ => "for all n" + Premises,
    };

    private string Premises =>
        Grounds.Where(ground => ground.IsPremise).Select(ground => ground.Name).ToArray() is { Length: > 0 } names
            ? $", {(names.Length == Grounds.Length ? "from" : "with")} {string.Join(", ", names)}"
            : "";
}
