using TreeCalculus.Cli.Hosting;

namespace TreeCalculus.Cli.Commands;

internal static class TreeCommands
{
    public static ToolCommand[] All => [new TreesCommand(), new TreeCommand(), new SampleCommand(), new CensusCommand()];
}
