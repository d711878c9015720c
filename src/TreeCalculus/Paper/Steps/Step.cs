namespace TreeCalculus.Paper.Steps;

/// <summary>One thing to compute for a statement: a claim, a check, or another statement that it cites.</summary>
internal abstract class Step(string name)
{
    public string Name { get; } = name;

    public abstract StepResult Run(PaperRun run);
}
