using TreeCalculus.Cli.Hosting;

namespace TreeCalculus.Cli.Commands;

internal static class PictureCommands
{
    public static ToolCommand[] All => [new DrawCommand()];
}
