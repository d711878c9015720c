using TreeCalculus.Cli.Hosting;

namespace TreeCalculus.Cli.Commands;

internal static class CommandList
{
    /// <summary>The commands, in the order of the help.</summary>
    public static ToolCommand[] All { get; } =
    [
        .. TableCommands.All,
        .. TreeCommands.All,
        .. SeriesCommands.All,
        .. CalculusCommands.All,
        .. PictureCommands.All,
        .. SystemCommands.All,
        .. DataCommands.All,
        .. PaperCommands.All,
    ];
}
