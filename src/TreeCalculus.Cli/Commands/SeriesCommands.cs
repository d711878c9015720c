using TreeCalculus.Cli.Hosting;

namespace TreeCalculus.Cli.Commands;

internal static class SeriesCommands
{
    public static ToolCommand[] All => [new SeriesCommand(), new PoupardCommand()];
}
