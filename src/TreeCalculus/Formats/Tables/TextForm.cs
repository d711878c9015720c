namespace TreeCalculus.Formats.Tables;

/// <summary>Aligned grids with labels, for people. A gap inside a row is a dot.</summary>
internal static class TextForm
{
    private const int Spacing = 2;

    // Aligning a single column of longer numbers would push the short ones off the screen.
    private const int WidestAlignedSequence = 60;

    public static void Write(TableView table, ByteSink sink)
    {
        var cell = new CellText();
        bool first = true;
        foreach (Grid grid in table.Grids)
        {
            if (!grid.Level.IsEmpty)
            {
                sink.Write($"{(first ? "" : "\n")}{table.LevelOf(grid)}\n");
            }

            first = false;
            WriteGrid(table, grid, cell, sink);
        }

        if (first)
        {
            sink.Write("no entries\n");
        }
    }

    private static void WriteGrid(TableView table, Grid grid, CellText cell, ByteSink sink)
    {
        if (table.IndexNames.IsEmpty)
        {
            sink.Write(cell.Of(grid.Rows.First(), 0));
            sink.Write('\n');
            return;
        }

        bool sequence = table.IndexNames.Length == 1;
        string corner = sequence ? table.RowName : $"{table.RowName}\\{table.ColumnName}";
        string[] headings = sequence ? [table.ValueName] : [.. Enumerable.Range(0, grid.Width).Select(grid.ColumnAxis.Label)];
        int[] widths = sequence && grid.MostCharacters > WidestAlignedSequence ? [0] : Widths(grid, headings, cell);
        int labelWidth = Math.Max(corner.Length, grid.RowAxis.LongestLabel);
        sink.Write(corner.PadLeft(labelWidth));
        for (int i = 0; i < headings.Length; i++)
        {
            sink.Spaces(Spacing + Math.Max(0, widths[i] - headings[i].Length));
            sink.Write(headings[i]);
        }

        sink.Write('\n');
        int position = 0;
        foreach (INumberRow row in grid.Rows)
        {
            sink.Write(grid.RowAxis.Label(position++).PadLeft(labelWidth));
            for (int i = 0; i < row.Count; i++)
            {
                ReadOnlySpan<byte> text = cell.Of(row, i) is { IsEmpty: false } number ? number : "."u8;
                sink.Spaces(Spacing + Math.Max(0, widths[i] - text.Length));
                sink.Write(text);
            }

            sink.Write('\n');
        }
    }

    private static int[] Widths(Grid grid, string[] headings, CellText cell)
    {
        int[] widths = Array.ConvertAll(headings, heading => Math.Max(heading.Length, grid.IsCheapToRepeat ? 0 : grid.MostCharacters));
        foreach (INumberRow row in grid.IsCheapToRepeat ? grid.Rows : [])
        {
            for (int i = 0; i < row.Count; i++)
            {
                widths[i] = Math.Max(widths[i], cell.Of(row, i).Length);
            }
        }

        return widths;
    }
}
