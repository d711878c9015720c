using TreeCalculus.Diagnostics;

namespace TreeCalculus.Cli.Hosting;

/// <summary>The three standard streams. Tests give their own. Those that most runs never touch are opened late.</summary>
internal sealed class Terminal(Func<Stream> input, Stream output, Func<TextWriter> error, Func<bool> errorIsScreen, Func<bool>? outputIsScreen = null)
{
    public Stream Output { get; } = output;

    public TextWriter Error => error();

    public static Terminal OfProcess() => new(
        () => Console.OpenStandardInput(),
        OperatingSystem.IsWindows() ? OpenConsole() : new DescriptorStream(1),
        () => Console.Error,
        () => !Console.IsErrorRedirected,
        () => !Console.IsOutputRedirected);

    public static bool IsClosedPipe(IOException fault) => fault.HResult == DescriptorStream.BrokenPipe;

    /// <summary>The text of a file, or of standard input for <c>-</c>.</summary>
    public SourceText Read(string path) => path == "-" ? SourceReader.Read("<stdin>", input()) : SourceReader.ReadFile(path);

    public void Warn(string message) => Error.WriteLine($"treecalc: warning: {message}");

    /// <summary>A remark for a person at a screen, which scripts and logs do not get.</summary>
    public void Remark(string message)
    {
        if (errorIsScreen())
        {
            Error.WriteLine($"treecalc: {message}");
        }
    }

    /// <summary>A line that shows a fraction from 0 to 1 on a screen, and nothing anywhere else.</summary>
    public ProgressLine Progress(string task) => new(task, () => errorIsScreen() ? Error : null);

    /// <summary>The same for work that writes to standard output as it goes: it keeps off a screen that shows the output.</summary>
    public ProgressLine ProgressBesideOutput(string task) => new(task, () => errorIsScreen() && outputIsScreen?.Invoke() != true ? Error : null);

    // Apart, so that other systems do not load the console's assembly at start-up.
    private static Stream OpenConsole() => Console.OpenStandardOutput();
}
