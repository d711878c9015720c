using System.Text.Json;
using TreeCalculus.Paper;
using TreeCalculus.Paper.Steps;

namespace TreeCalculus.Formats.Statements;

/// <summary>The paper's verdicts for programs: each statement with all its steps.</summary>
internal static class StatementJson
{
    public static void Write(Stream stream, ImmutableArray<StatementResult> results) => JsonOutput.Write(stream, json =>
    {
        json.WriteStartArray("statements");
        foreach (StatementResult result in results)
        {
            WriteStatement(json, result);
        }

        json.WriteEndArray();
    });

    private static void WriteStatement(Utf8JsonWriter json, StatementResult result)
    {
        PaperStatement statement = result.Statement;
        json.WriteStartObject();
        json.WriteString("name", statement.Name);
        json.WriteString("verdict", VerdictWords.Of(result.Verdict));
        json.WriteString("details", result.Details);
        json.WriteString("expected", VerdictWords.Of(statement.Expected));
        json.WriteNumber("section", statement.Section);
        json.WriteString("description", statement.Description);
        WriteIfPresent(json, "argument", statement.Argument);
        WriteIfPresent(json, "printed", statement.Misprint?.Printed);
        WriteIfPresent(json, "corrected", statement.Misprint?.Corrected);
        WriteSteps(json, "grounds", result.Grounds);
        WriteSteps(json, "steps", result.Proof);
        json.WriteEndObject();
    }

    private static void WriteSteps(Utf8JsonWriter json, string key, ImmutableArray<StepResult> steps)
    {
        json.WriteStartArray(key);
        foreach (StepResult step in steps)
        {
            json.WriteStartObject();
            json.WriteString("name", step.Name);
            json.WriteString("verdict", VerdictWords.Of(step.Verdict));
            json.WriteString("details", step.Details);
            WriteIfPresent(json, "formula", step.Sum?.ClosedForm);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteIfPresent(Utf8JsonWriter json, string key, string? text)
    {
        if (text is not null)
        {
            json.WriteString(key, text);
        }
    }
}
