using System.Text.Json;
using TreeCalculus.Tables;

namespace TreeCalculus.Formats.Data;

/// <summary>Reads the JSON objects that treecalc writes: <c>entries</c> with their indices, or bare <c>values</c>.</summary>
internal static class JsonTable
{
    public static TableReading Read(ListNode json)
    {
        string[]? names = json["indices"]?.List.Select(Name).ToArray();
        string? valueName = json["value"] is { Items: null } name ? Name(name) : null;
        if (names is not null && json["entries"] is { } entries)
        {
            var table = new TableBuilder(json.Span.Source);
            foreach (ListNode entry in entries.List)
            {
                table.Add(
                    entry.List.Count == names.Length + 1
                        ? [.. entry.List.SkipLast(1).Select(index => index.Atom.Index())]
                        : throw new InputException(entry.Span, $"an entry of this table is {names.Length} indices and a value"),
                    entry.List[^1].Atom);
            }

            // A lone entry may be one coefficient that was picked out, which says nothing of the others.
            int? order = entries.List.Count > 1 && json["order"] is { Items: null } stated ? stated.Atom.Index() : null;
            return table.BuildListed(names, valueName) with { NamedIndices = names.Length, Order = order };
        }

        ListNode values = json["values"]
            ?? throw new InputException(json.Span, "this JSON object is no table: that has \"values\", or \"indices\" and \"entries\"");
        TableReading reading = values.Items is null ? TableBuilder.Sequence(json.Span.Source, [values.Atom]) : NestedTable.Plain(values);
        if (names is null or [] || json["first"] is not { } first)
        {
            return reading;
        }

        return names.Length == reading.Rank && first.List.Count == reading.Rank
            ? reading.StartAt([.. first.List.Select(index => index.Atom.Index())]).Named(names, valueName)
            : throw new InputException(values.Span, $"these values have {reading.Rank} indices, but \"indices\" or \"first\" has another length");
    }

    private static string Name(ListNode text)
    {
        try
        {
            using var literal = JsonDocument.Parse($"\"{text.Atom.Text}\"");
            return literal.RootElement.GetString()!;
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException or ArgumentException)
        {
            throw new InputException(text.Span, $"{text.Span.Show()} is not a JSON string");
        }
    }
}
