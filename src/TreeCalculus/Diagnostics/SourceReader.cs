using System.Text;

namespace TreeCalculus.Diagnostics;

/// <summary>The one place where a user's file becomes text.</summary>
internal static class SourceReader
{
    public static SourceText ReadFile(string path)
    {
        try
        {
            using FileStream file = File.OpenRead(path);
            return Read(path, file);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = fault is FileNotFoundException or DirectoryNotFoundException ? "there is no such file" : fault.Message;
            throw new InputException($"cannot read {path}: {cause}", fault);
        }
    }

    public static SourceText Read(string name, Stream stream)
    {
        using var reader = new StreamReader(stream, Encoding.UTF8, detectEncodingFromByteOrderMarks: true, leaveOpen: true);
        return new SourceText(name, reader.ReadToEnd().ReplaceLineEndings("\n"));
    }
}
