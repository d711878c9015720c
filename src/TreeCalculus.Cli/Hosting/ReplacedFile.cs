using System.Runtime.InteropServices;

namespace TreeCalculus.Cli.Hosting;

/// <summary>Writes a file under another name and renames it when whole, so a failure leaves the old one as it was.</summary>
internal static class ReplacedFile
{
    private static readonly PosixSignal[] Endings = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];

    /// <summary>Refuses now what would fail only after the work.</summary>
    public static void CheckWritable(string path) => Explained(path, () =>
    {
        if (path.Length == 0 || Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new IOException(path.Length == 0 ? "the name is empty" : "it is a folder");
        }

        // What is empty may be a named pipe, whose reader would take a trial opening for the end.
        FileInfo file = Target(path);
        if (file.Exists ? file.Length > 0 : !IsDescriptor(path))
        {
            OpenIfDevice(path)?.Dispose();
            File.OpenHandle(PartialName(file.FullName), FileMode.CreateNew, FileAccess.Write, FileShare.None, FileOptions.DeleteOnClose).Dispose();
        }
    });

    public static void Write(string path, Action<Stream> write) => Explained(path, () =>
    {
        using FileStream? device = OpenIfDevice(path);
        if (device is null)
        {
            Replace(Target(path).FullName, write);
        }
        else
        {
            write(Plain(device));
        }
    });

    private static void Explained(string path, Action action)
    {
        try
        {
            action();
        }
        catch (Exception fault) when (fault is UnauthorizedAccessException || (fault is IOException io && !Terminal.IsClosedPipe(io)))
        {
            string cause = fault switch
            {
                UnauthorizedAccessException => "permission denied",
                DirectoryNotFoundException => "its folder does not exist",
                FileNotFoundException => "no file can be made there",
                PathTooLongException => "the name is too long",
                _ => fault.Message.Split(" : '")[0],
            };
            throw new InputException($"cannot write '{path}': {cause}", fault);
        }
    }

    // A link stays, and the file that it leads to is replaced.
    private static FileInfo Target(string path)
    {
        var file = new FileInfo(Path.GetFullPath(path));
        return file.LinkTarget is null ? file : new FileInfo(File.ResolveLinkTarget(file.FullName, returnFinalTarget: true)!.FullName);
    }

    private static bool IsDescriptor(string path) =>
        path is "/dev/stderr" || path.StartsWith("/dev/fd/", StringComparison.Ordinal) || path.StartsWith("/proc/self/fd/", StringComparison.Ordinal);

    private static string PartialName(string path) => Path.Combine(Path.GetDirectoryName(path)!, $".treecalc-{Path.GetRandomFileName()}.part");

    // The system's own messages are clearer, and a file too large for its file system is then an IOException too.
    private static Stream Plain(FileStream file) =>
        OperatingSystem.IsWindows() ? file : new DescriptorStream((int)file.SafeFileHandle.DangerousGetHandle());

    // Renaming over /dev/null or a named pipe would destroy it, so those are written in place. A read-only file fails here.
    private static FileStream? OpenIfDevice(string path)
    {
        FileInfo target = Target(path);
        if (!target.Exists && !IsDescriptor(path))
        {
            return null;
        }

        var stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        if (!stream.CanSeek || target.DirectoryName == "/dev")
        {
            return stream;
        }

        stream.Dispose();
        return null;
    }

    private static void Replace(string path, Action<Stream> write)
    {
        string partial = PartialName(path);

        // The handlers do not cancel the signal: the process still ends at once, wherever it is.
        PosixSignalRegistration[] handlers = Array.ConvertAll(Endings, signal => PosixSignalRegistration.Create(signal, _ => File.Delete(partial)));
        try
        {
            using (var stream = new FileStream(partial, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 0))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(path))
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(path));
                }

                write(Plain(stream));
            }

            File.Move(partial, path, overwrite: true);
        }
        finally
        {
            if (File.Exists(partial))
            {
                File.Delete(partial);
            }

            Array.ForEach(handlers, handler => handler.Dispose());
        }
    }
}
