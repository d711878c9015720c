using TreeCalculus.Cli.Hosting;

namespace TreeCalculus.Cli.Commands;

internal static class CalculusCommands
{
    public static ToolCommand[] All => [new CountCommand(), new GfCommand(), new ProveCommand(), new DiscoverCommand()];
}
