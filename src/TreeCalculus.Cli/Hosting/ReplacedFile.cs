using System.Runtime.InteropServices;

namespace TreeCalculus.Cli.Hosting;

/// <summary>Writes a file under another name and renames it when whole, so a failure leaves the old one as it was.</summary>
internal static class ReplacedFile
{
    public static void CheckWritable(string path)
    {
        string? cause = path.Length == 0 ? "the name is empty"
            : Directory.Exists(path) ? "it is a folder"
            : !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))) ? "its folder does not exist"
            : null;
        if (cause is not null)
        {
            throw new InputException($"cannot write '{path}': {cause}");
        }
    }

    public static void Write(string path, Action<Stream> write)
    {
        try
        {
            using FileStream? device = OpenIfDevice(path);
            if (device is not null)
            {
                write(device);
                return;
            }

            var file = new FileInfo(path);
            Replace(file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName, write);
        }
        catch (Exception fault) when (fault is UnauthorizedAccessException || (fault is IOException io && !Terminal.IsClosedPipe(io)))
        {
            string cause = fault is UnauthorizedAccessException ? "permission denied" : fault.Message.Split(" : '")[0];
            throw new InputException($"cannot write '{path}': {cause}", fault);
        }
    }

    // Renaming over /dev/null or a named pipe would destroy it, so those are written in place.
    private static FileStream? OpenIfDevice(string path)
    {
        if (!File.Exists(path))
        {
            return null;
        }

        var stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        string folder = Path.GetDirectoryName((new FileInfo(path).ResolveLinkTarget(returnFinalTarget: true) ?? new FileInfo(path)).FullName) ?? "";
        if (!stream.CanSeek || folder == "/dev")
        {
            return stream;
        }

        stream.Dispose();
        return null;
    }

    private static void Replace(string path, Action<Stream> write)
    {
        string partial = Path.Combine(Path.GetDirectoryName(path)!, $".treecalc-{Path.GetRandomFileName()}.part");

        // The handlers do not cancel the signal: the process still ends at once, wherever it is.
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => File.Delete(partial));
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => File.Delete(partial));
        using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, _ => File.Delete(partial));
        try
        {
            using (var stream = new FileStream(partial, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 0))
            {
                write(stream);
            }

            if (!OperatingSystem.IsWindows() && File.Exists(path))
            {
                File.SetUnixFileMode(partial, File.GetUnixFileMode(path));
            }

            File.Move(partial, path, overwrite: true);
        }
        finally
        {
            if (File.Exists(partial))
            {
                File.Delete(partial);
            }
        }
    }
}
