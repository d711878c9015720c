using TreeCalculus.Cli.Hosting;

namespace TreeCalculus.Cli.Commands;

internal static class DataCommands
{
    public static ToolCommand[] All => [new GuessCommand(), new CompareCommand()];
}
