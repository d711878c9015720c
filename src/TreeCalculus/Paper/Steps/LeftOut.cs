namespace TreeCalculus.Paper.Steps;

/// <summary>A step of a proof that gets no verdict, with the reason.</summary>
internal sealed class LeftOut(string name, string reason) : Step(name)
{
    public override StepResult Run(PaperRun run) => new(Name, null, reason);
}
