using TreeCalculus.Calculus;

namespace TreeCalculus.Paper.Steps;

/// <summary>A test over a finite range. It can refute, and never proves.</summary>
/// <param name="name">What is compared.</param>
/// <param name="range">How far: <c>for n &lt;= 12</c>.</param>
/// <param name="findCounterexample">The first failure, as <c>at n=3, m=5: ...</c>, or null if there is none.</param>
internal sealed class Check(string name, string range, Func<CancellationToken, string?> findCounterexample) : Step(name)
{
    public override StepResult Run(PaperRun run) =>
        findCounterexample(run.Cancellation) is { } failure ? new(Name, Verdict.Refuted, failure) : new(Name, Verdict.Checked, range);
}
