using System.Text;
using TreeCalculus.Diagnostics;

namespace TreeCalculus.Tests.Diagnostics;

public class SourceReaderTests
{
    private const string Sample = "# Désiré André, Δ²\n1 1\n2 4\n";

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    [InlineData("utf-32BE")]
    public void Read_AnyUnicodeEncoding_WithOrWithoutMark(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        Assert.Equal(Sample, Read(encoding.GetBytes(Sample)));
        Assert.Equal(Sample, Read([.. encoding.Preamble, .. encoding.GetBytes(Sample)]));
    }

    [Fact]
    public void Read_WindowsCodePage_EvenBesideUtf8() =>
        Assert.Equal("é “x” – é", Read([0xE9, 0x20, 0x93, 0x78, 0x94, 0xA0, 0x96, 0x20, 0xC3, 0xA9]));

    [Theory]
    [InlineData("a\r\nb\rc\r\r\nd", "a\nb\nc\nd")]
    [InlineData("1\r\n\u001A", "1\n")]
    [InlineData("1\u00A02\u202F3456", "1 2 3456")]
    [InlineData("11\u202F056", "11\u202F056")]
    [InlineData("1\n\uFEFF2\u200B", "1\n2")]
    [InlineData("", "")]
    public void Read_StrayCharacters_AreTidied(string text, string tidy) => Assert.Equal(tidy, Read(Encoding.UTF8.GetBytes(text)));

    [Theory]
    [InlineData("PK\u0003\u0004abc", "save the sheet as CSV")]
    [InlineData("%PDF-1.5", "a PDF document")]
    [InlineData("\u007FELF\u0002\u0001\u0001\0 and so on", "a binary file")]
    [InlineData("\0\0\0\0\0\0\0\0", "a binary file")]
    public void Read_BinaryFile_IsRefused(string bytes, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Read(Encoding.Latin1.GetBytes(bytes))).Message, StringComparison.Ordinal);

    [Fact]
    public void ReadFile_FolderMissingOrHugeFile_IsRefused()
    {
        using var folder = new ScratchFolder();
        using (FileStream huge = File.Create(folder.PathOf("huge")))
        {
            huge.SetLength(((long)SourceReader.MaxMebibytes << 20) + 1);
        }

        Assert.EndsWith("it is a folder, not a file", Refusal(folder.Root), StringComparison.Ordinal);
        Assert.EndsWith("there is no such file", Refusal(folder.PathOf("none")), StringComparison.Ordinal);
        Assert.Equal("cannot read '': there is no such file", Refusal(""));
        Assert.EndsWith("larger than the limit of 128 MiB", Refusal(folder.PathOf("huge")), StringComparison.Ordinal);
    }

    [Fact]
    public void Read_EndlessStream_IsRefused()
    {
        using var endless = new EndlessStream();
        Assert.Contains("larger than the limit", Assert.Throws<InputException>(() => SourceReader.Read("in", endless)).Message, StringComparison.Ordinal);
    }

    private static string Read(byte[] bytes) => SourceReader.Read("in", new MemoryStream(bytes)).Text;

    private static string Refusal(string path) => Assert.Throws<InputException>(() => SourceReader.ReadFile(path)).Message;

    private sealed class EndlessStream : MemoryStream
    {
        public override int Read(Span<byte> buffer)
        {
            buffer.Fill((byte)'1');
            return buffer.Length;
        }
    }
}
