using Microsoft.Win32.SafeHandles;
using TreeCalculus.Diagnostics;

namespace TreeCalculus.Cli.Hosting;

/// <summary>The three standard streams. Tests give their own. Those that most runs never touch are opened late.</summary>
internal sealed class Terminal(Func<Stream> input, Stream output, Func<TextWriter> error, Func<bool> errorIsScreen)
{
    private const int UnixBrokenPipe = 32;

    public Stream Output { get; } = output;

    public TextWriter Error => error();

    public static Terminal OfProcess() =>
        new(Console.OpenStandardInput, OpenOutput(), () => Console.Error, () => !Console.IsErrorRedirected);

    public static bool IsClosedPipe(IOException fault) => fault.HResult == UnixBrokenPipe;

    /// <summary>The text of a file, or of standard input for <c>-</c>.</summary>
    public SourceText Read(string path) => path == "-" ? SourceReader.Read("<stdin>", input()) : SourceReader.ReadFile(path);

    public void Warn(string message) => Error.WriteLine($"treecalc: warning: {message}");

    /// <summary>A line that shows a fraction from 0 to 1 on a screen, and nothing anywhere else.</summary>
    public ProgressLine Progress(string task) => new(task, () => errorIsScreen() ? Error : null);

    private static Stream OpenOutput()
    {
        // The console's stream hides a closed pipe, so `| head` would never end the program. A FileStream reports it,
        // but on a seekable file it keeps an offset of its own, and the shell's next command would overwrite our output.
        if (!OperatingSystem.IsWindows())
        {
            var stream = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
            if (!stream.CanSeek)
            {
                return stream;
            }

            stream.Dispose();
        }

        return Console.OpenStandardOutput();
    }
}
