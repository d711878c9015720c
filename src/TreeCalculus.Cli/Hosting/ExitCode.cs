namespace TreeCalculus.Cli.Hosting;

internal enum ExitCode
{
    Done = 0,

    /// <summary>A claim is refuted, a system has no single solution, or a comparison differs.</summary>
    Negative = 1,

    BadInput = 2,

    /// <summary>Nothing is refuted, but something is only checked.</summary>
    OnlyChecked = 3,

    /// <summary>The tool caught itself in an error. The number is EX_SOFTWARE of sysexits.h.</summary>
    Fault = 70,
}
