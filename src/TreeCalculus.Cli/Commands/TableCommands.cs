using TreeCalculus.Cli.Hosting;

namespace TreeCalculus.Cli.Commands;

internal static class TableCommands
{
    public static ToolCommand[] All => [new MatrixCommand(), new EntryCommand(), new TriangleCommand(), new TangentCommand()];
}
