namespace TreeCalculus.Paper.Steps;

/// <summary>One thing to compute for a statement: a claim, a check, or another statement that it cites.</summary>
internal abstract class Step(string name)
{
    public string Name { get; } = name;

    /// <summary>A <c>.tc</c> text that states this step and needs no other file, if there is one.</summary>
    public virtual string? Source => null;

    public abstract StepResult Run(PaperRun run);
}
