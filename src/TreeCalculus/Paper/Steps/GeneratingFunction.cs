using TreeCalculus.Calculus;

namespace TreeCalculus.Paper.Steps;

/// <summary>A printed generating function, compared exactly with the one that the prover derives from the trees.</summary>
/// <param name="document">Declares the term's family.</param>
/// <param name="sum">Both sides.</param>
internal sealed class GeneratingFunction(TcDocument document, PrintedSum sum) : Step(sum.LeftSide)
{
    public override StepResult Run(PaperRun run) => StepResult.Of(Name, document.ProveFunction(Name, sum.Term, sum.Powers, sum.ClosedForm)) with { Sum = sum };
}
