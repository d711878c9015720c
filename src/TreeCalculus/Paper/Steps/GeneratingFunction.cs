using TreeCalculus.Calculus;

namespace TreeCalculus.Paper.Steps;

/// <summary>A printed generating function, compared exactly with the one that the prover derives from the trees.</summary>
/// <param name="document">Declares the term's family.</param>
/// <param name="term">The coefficient, such as <c>T(n, m, k)</c>.</param>
/// <param name="printed">The paper's right side.</param>
/// <param name="exponents">Each variable with its exponent. The sum runs over the points where none is negative.</param>
internal sealed class GeneratingFunction(TcDocument document, string term, string printed, params (string Variable, string Exponent)[] exponents)
    : Step($"sum of {term} {string.Join(' ', exponents.Select(power => $"{power.Variable}^({power.Exponent})/({power.Exponent})!"))}")
{
    public override StepResult Run(PaperRun run) => StepResult.Of(Name, document.ProveFunction(Name, term, exponents, printed)) with { Formula = printed };
}
