using System.Runtime.InteropServices;

namespace TreeCalculus.Cli.Hosting;

/// <summary>
/// Writes to a Unix file descriptor, which it does not own. The runtime's streams will not do: the console's hides a
/// closed pipe, so <c>| head</c> would never end the program, and a FileStream keeps an offset of its own, so the
/// shell's next command would overwrite our output.
/// </summary>
internal sealed unsafe partial class DescriptorStream(int descriptor) : Stream
{
    public const int BrokenPipe = 32;

    private const int Interrupted = 4;
    private const int LinuxSetPipeSize = 1031;
    private const int DefaultPipeSize = 1 << 16;
    private const int LargePipeSize = 1 << 20;

    private bool isWidened;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    private static int WouldBlock => OperatingSystem.IsLinux() ? 11 : 35;

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    /// <exception cref="IOException">Its <see cref="Exception.HResult"/> is the system's error number.</exception>
    public override void Write(ReadOnlySpan<byte> buffer)
    {
        if (!isWidened && buffer.Length > DefaultPipeSize && OperatingSystem.IsLinux())
        {
            // A larger pipe lets us compute while the reader reads. On anything else this fails, and does no harm.
            isWidened = true;
            _ = Control(descriptor, LinuxSetPipeSize, LargePipeSize);
        }

        fixed (byte* start = buffer)
        {
            for (nint done = 0; done < buffer.Length;)
            {
                nint written = WriteSome(descriptor, start + done, buffer.Length - done);
                if (written < 0)
                {
                    WaitOrThrow(Marshal.GetLastPInvokeError());
                }

                done += Math.Max(written, 0);
            }
        }
    }

    public override void Flush()
    {
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    // A parent process may have left the descriptor non-blocking.
    private static void WaitOrThrow(int error)
    {
        if (error != Interrupted && error != WouldBlock)
        {
            throw new IOException(Marshal.GetPInvokeErrorMessage(error), error);
        }

        Thread.Sleep(1);
    }

    [LibraryImport("libc", EntryPoint = "write", SetLastError = true)]
    private static partial nint WriteSome(int descriptor, byte* bytes, nint count);

    [LibraryImport("libc", EntryPoint = "fcntl")]
    private static partial int Control(int descriptor, int command, int argument);
}
