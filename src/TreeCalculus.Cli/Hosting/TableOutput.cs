using TreeCalculus.Formats;
using TreeCalculus.Formats.Tables;

namespace TreeCalculus.Cli.Hosting;

/// <summary>Where a table goes, and in which form.</summary>
internal sealed class TableOutput(Output target, long? offset, Terminal terminal)
{
    /// <summary>For a result that is not a table, or a form that the command writes itself.</summary>
    public Output Target { get; } = target;

    public OutputFormat Format => Target.Format;

    public void Write(TableView table) => Target.WriteBytes(stream => TableWriter.Write(table, Format, stream, offset, terminal.Warn));
}
