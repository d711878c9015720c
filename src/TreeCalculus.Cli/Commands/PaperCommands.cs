using TreeCalculus.Cli.Hosting;

namespace TreeCalculus.Cli.Commands;

internal static class PaperCommands
{
    public static ToolCommand[] All => [new PaperCommand()];
}
