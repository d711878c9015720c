using System.Text.Encodings.Web;
using System.Text.Json;
using TreeCalculus.Paper;
using TreeCalculus.Paper.Steps;

namespace TreeCalculus.Formats.Statements;

/// <summary>The paper's verdicts for programs: an array of statements, each with all its steps.</summary>
internal static class StatementJson
{
    // The default encoder would hide every + and < of a formula behind its code point.
    private static readonly JsonWriterOptions Options = new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static void Write(Stream stream, ImmutableArray<StatementResult> results)
    {
        using (var json = new Utf8JsonWriter(stream, Options))
        {
            json.WriteStartArray();
            foreach (StatementResult result in results)
            {
                WriteStatement(json, result);
            }

            json.WriteEndArray();
        }

        stream.Write("\n"u8);
    }

    private static void WriteStatement(Utf8JsonWriter json, StatementResult result)
    {
        PaperStatement statement = result.Statement;
        json.WriteStartObject();
        json.WriteString("name", statement.Name);
        json.WriteString("verdict", StatementText.WordFor(result.Verdict));
        json.WriteString("details", result.Details);
        json.WriteString("expected", StatementText.WordFor(statement.Expected));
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
            json.WriteString("verdict", StatementText.WordFor(step.Verdict));
            json.WriteString("details", step.Details);
            WriteIfPresent(json, "formula", step.Formula);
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
