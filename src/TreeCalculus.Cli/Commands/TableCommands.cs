using TreeCalculus.Cli.Hosting;

namespace TreeCalculus.Cli.Commands;

internal static class TableCommands
{
    public static ToolCommand[] All => [];
}
