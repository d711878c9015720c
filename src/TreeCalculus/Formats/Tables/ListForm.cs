namespace TreeCalculus.Formats.Tables;

/// <summary>Nested lists for PARI/GP, SageMath and Mathematica, after a comment that tells where the indices start.</summary>
internal sealed class ListForm(TableView table, OutputFormat language, ByteSink sink)
{
    private readonly CellText cell = new();
    private readonly char open = language == OutputFormat.Mathematica ? '{' : '[';
    private readonly char close = language == OutputFormat.Mathematica ? '}' : ']';
    private readonly bool needsPythonNumbers = language == OutputFormat.Sage && PythonNumbers.AreNeeded(table);

    public static void Write(TableView table, OutputFormat language, ByteSink sink) => new ListForm(table, language, sink).Write();

    private void Write()
    {
        if (table.Title is not null)
        {
            Comment(table.Title);
        }

        if (needsPythonNumbers)
        {
            sink.Write(PythonNumbers.Preamble(table));
        }

        // In gp only braces let an expression go on past the end of a line.
        var (before, after) = language switch
        {
            OutputFormat.Sage => ("T = ", "\n"),
            OutputFormat.Gp when !table.IndexNames.IsEmpty => ("{", "}\n"),
            _ => ("", "\n"),
        };
        if (table.IndexNames.Length > 2)
        {
            sink.Write($"{before}{open}");
            string separator = "\n";
            foreach (Grid level in table.Grids)
            {
                sink.Write(separator);
                WriteGrid(level, "");
                separator = ",\n";
            }

            sink.Write($"\n{close}");
        }
        else if (table.Grids.FirstOrDefault() is { } grid)
        {
            WriteGrid(grid, before);
        }
        else
        {
            sink.Write($"{before}{open}{close}");
        }

        sink.Write(after);
    }

    private void WriteGrid(Grid grid, string before)
    {
        if (table.IndexNames.IsEmpty)
        {
            sink.Write(before);
            WriteNumbers(grid.Rows.First());
            return;
        }

        bool sequence = table.IndexNames.Length == 1;
        Comment((grid.Level.IsEmpty ? "" : $"{table.LevelOf(grid)}: ") + (sequence
            ? $"{table.RowName} from {grid.RowAxis.Label(0)}"
            : $"rows {table.RowName} from {grid.RowAxis.Label(0)}, columns {table.ColumnName} from {grid.ColumnAxis.Label(0)}"));

        // gp has matrices, whose rows end with a semicolon. One of a single row would be read as a vector.
        bool matrix = language == OutputFormat.Gp && !sequence && !grid.IsRagged;
        bool bracketed = !sequence && !matrix;
        bool converted = matrix && grid.Height == 1;
        sink.Write($"{before}{(converted ? "Mat(" : "")}{open}");
        string separator = "\n";
        foreach (INumberRow row in grid.Rows)
        {
            sink.Write(bracketed ? separator + open : separator);
            WriteNumbers(row);
            sink.Write(bracketed ? $"{close}" : "");
            separator = matrix ? ";\n" : ",\n";
        }

        sink.Write($"\n{close}{(converted ? ")" : "")}");
    }

    private void WriteNumbers(INumberRow row)
    {
        if (!needsPythonNumbers)
        {
            sink.Write(row, row.Count, ", "u8);
            return;
        }

        for (int i = 0; i < row.Count; i++)
        {
            sink.Write(i > 0 ? ", "u8 : []);
            PythonNumbers.Write(cell.Of(row, i), sink);
        }
    }

    private void Comment(string text)
    {
        // Without stars and line ends, no name can close the comment.
        string safe = string.Concat(text.Select(letter => letter == '*' || char.IsControl(letter) ? ' ' : letter));
        sink.Write(language switch
        {
            OutputFormat.Gp => $"/* {safe} */\n",
            OutputFormat.Sage => $"# {safe}\n",
            _ => $"(* {safe} *)\n",
        });
    }
}
