using TreeCalculus.Tables;

namespace TreeCalculus.Formats.Tables;

/// <summary>Bare rows of numbers, or a header and then a line an entry.</summary>
internal static class CsvForm
{
    public static void Write(TableView table, ByteSink sink)
    {
        if (table.Entries is null)
        {
            WriteRows(table, sink);
        }
        else
        {
            WriteEntries(table, table.Entries, sink);
        }
    }

    private static void WriteRows(TableView table, ByteSink sink)
    {
        foreach (Grid grid in table.Grids)
        {
            foreach (INumberRow row in grid.Rows)
            {
                sink.Write(row, row.Count, ","u8);
                sink.Write('\n');
            }
        }
    }

    private static void WriteEntries(TableView table, IEnumerable<TableEntry> entries, ByteSink sink)
    {
        sink.Write($"{string.Join(',', table.IndexNames.Append(table.ValueName).Select(Quote))}\n");
        foreach (TableEntry entry in entries)
        {
            foreach (int index in entry.Index)
            {
                sink.Write(index);
                sink.Write(',');
            }

            sink.Write(entry.Value.ToString());
            sink.Write('\n');
        }
    }

    private static string Quote(string name) =>
        name.AsSpan().ContainsAny(",\"\r\n") ? $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : name;
}
