using TreeCalculus.Formats.Data;
using TreeCalculus.Tables;

namespace TreeCalculus.Cli.Hosting;

/// <summary>Reads the tables that a command line names.</summary>
internal static class DataFiles
{
    public static TableReading[] Read(Terminal terminal, string[] paths) => paths.Count(path => path == "-") > 1
        ? throw new InputException("standard input can be read only once, so only one of the files can be -")
        : Array.ConvertAll(paths, path => TableReader.Read(terminal.Read(path)));
}
