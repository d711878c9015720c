using System.Text;
using TreeCalculus.Formats;

namespace TreeCalculus.Cli.Hosting;

/// <summary>Where a command's result goes, and in which form.</summary>
internal sealed class Output(OutputFormat format, string? file, Terminal terminal)
{
    private const int TextBufferSize = 1 << 16;

    public OutputFormat Format { get; } = format;

    /// <summary>UTF-8 without a byte-order mark, and LF on every platform.</summary>
    public static TextWriter TextOn(Stream stream) =>
        new StreamWriter(stream, new UTF8Encoding(false), TextBufferSize, leaveOpen: true) { NewLine = "\n" };

    /// <summary>A progress line for work that writes its result as it goes.</summary>
    public ProgressLine ProgressBeside(string task) => file is null ? terminal.ProgressBesideOutput(task) : terminal.Progress(task);

    /// <summary>The stream is unbuffered: write to it in large pieces.</summary>
    public void WriteBytes(Action<Stream> write)
    {
        if (file is not null)
        {
            ReplacedFile.Write(file, write);
            return;
        }

        try
        {
            write(terminal.Output);
        }
        catch (IOException fault) when (!Terminal.IsClosedPipe(fault))
        {
            throw new InputException($"cannot write to standard output: {fault.Message}", fault);
        }
    }

    public void WriteText(Action<TextWriter> write) => WriteBytes(stream =>
    {
        using TextWriter writer = TextOn(stream);
        write(writer);
    });
}
