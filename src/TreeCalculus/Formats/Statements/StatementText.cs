using TreeCalculus.Calculus;
using TreeCalculus.Paper;
using TreeCalculus.Paper.Steps;

namespace TreeCalculus.Formats.Statements;

/// <summary>The paper's verdicts for people: a line a statement, and all else about it indented.</summary>
internal static class StatementText
{
    private const string Indent = "    ";

    /// <summary>Without <paramref name="withSteps"/>, only a step that fails is shown.</summary>
    public static void Write(TextWriter writer, ImmutableArray<StatementResult> results, bool withSteps)
    {
        int width = results.Max(result => result.Statement.Name.Length);
        foreach (StatementResult result in results)
        {
            PaperStatement statement = result.Statement;
            writer.WriteLine($"{VerdictWords.Of(result.Verdict),-7}  {statement.Name.PadRight(width)}  {result.Details}{Tally(result.Proof)}");
            string?[] remarks =
            [
                result.Verdict == statement.Expected ? null : $"UNEXPECTED: this should be {VerdictWords.Of(statement.Expected)}.",
                withSteps ? statement.Description : null,
                withSteps && statement is { Misprint: { } misprint, Expected: Verdict.Refuted } ? $"Corrected: {misprint.Corrected}." : null,
                statement.Argument,
            ];
            foreach (string remark in remarks.OfType<string>())
            {
                writer.WriteLine(Indent + remark);
            }

            WriteSteps(writer, "It rests on:", withSteps ? result.Grounds : []);
            WriteSteps(writer, "The steps of the paper's proof:", [.. result.Proof.Where(step => withSteps || step.Verdict == Verdict.Refuted)]);
        }
    }

    private static string Tally(ImmutableArray<StepResult> proof) => proof.IsEmpty ? "" : $"; steps: {VerdictWords.Tally(proof.Select(step => step.Verdict))}";

    private static void WriteSteps(TextWriter writer, string heading, ImmutableArray<StepResult> steps)
    {
        if (steps.IsEmpty)
        {
            return;
        }

        writer.WriteLine(Indent + heading);
        int width = steps.Where(step => step.Sum is null).Select(step => step.Name.Length).DefaultIfEmpty().Max();
        foreach (StepResult step in steps)
        {
            string name = step.Sum is null ? step.Name : $"{step.Name} = {step.Sum.ClosedForm}";
            writer.WriteLine($"{Indent}{Indent}{VerdictWords.Of(step.Verdict),-8}  {name.PadRight(width)}  {step.Details}");
        }
    }
}
