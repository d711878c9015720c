using TreeCalculus.Tables;

namespace TreeCalculus.Formats.Data;

/// <summary>Reads the JSON objects that treecalc writes.</summary>
internal static class JsonTable
{
    public static TableReading Read(ListNode json) => (json["rows"] ?? json["terms"]) is { Items: not null } list
        ? NestedTable.Read(list)
        : throw new InputException(json.Span, "this JSON object has neither \"rows\" nor \"terms\", so it is no table");
}
