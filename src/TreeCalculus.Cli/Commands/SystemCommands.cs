using TreeCalculus.Cli.Hosting;

namespace TreeCalculus.Cli.Commands;

internal static class SystemCommands
{
    public static ToolCommand[] All => [new SolveCommand()];
}
