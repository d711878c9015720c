using TreeCalculus.Calculus;

namespace TreeCalculus.Paper.Steps;

/// <summary>Another statement, cited by name. Whatever rests on it falls with it.</summary>
internal sealed class Premise(string name) : Step(name)
{
    public static ImmutableArray<Step> All(params string[] names) => [.. names.Select(name => new Premise(name))];

    public override StepResult Run(PaperRun run)
    {
        StatementResult cited = run.JudgePremise(Name);
        string details = cited.Verdict == Verdict.Refuted ? $"{cited.Details} (in {Name})" : cited.Details;
        return new(Name, cited.Verdict, details) { IsPremise = true };
    }
}
