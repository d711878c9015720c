using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace TreeCalculus.Diagnostics;

/// <summary>
/// Turns bytes into a text in which lines end in LF, spaces are plain, and nothing invisible is left, whichever program
/// saved them.
/// </summary>
internal static class TextDecoder
{
    private const char EndOfFileMark = '\u001A';
    private const int SniffedBytes = 4096;

    // Windows-1252 differs from Latin-1 only in the bytes 0x80 to 0x9F.
    private const string Windows1252 = "€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";

    // A byte-order mark stands inside a text where files were concatenated. A soft hyphen is not among these, since a
    // minus sign that is copied from a PDF can arrive as one.
    private const string Invisible = "\uFEFF\u200B\u200C\u200D\u200E\u200F\u202A\u202C\u2060";
    private const string OddSpaces = "\u00A0\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F\u205F\u3000";

    private static readonly SearchValues<char> Untidy = SearchValues.Create(Invisible + OddSpaces);

    public static string Decode(string name, ReadOnlySpan<byte> bytes)
    {
        if (KindOfBinary(bytes) is { } kind)
        {
            throw new InputException($"cannot read {name}: it is {kind}");
        }

        string text = WideEncoding(bytes) is { } wide ? wide.GetString(bytes) : FromUtf8OrWindows(bytes);
        return text.AsSpan().ContainsAnyInRange('\0', '\b')
            ? throw new InputException($"cannot read {name}: it is a binary file, not text")
            : Tidy(text);
    }

    /// <summary>The same cleaning for a text that never was bytes.</summary>
    public static string Tidy(string text)
    {
        // CR CR LF is what a program writes that ends its lines in CRLF through a Windows text stream.
        text = text.Replace("\r\r\n", "\n", StringComparison.Ordinal).ReplaceLineEndings("\n");
        if (text.AsSpan().TrimEnd() is [.. var body, EndOfFileMark])
        {
            text = body.TrimEnd(EndOfFileMark).ToString();
        }

        if (!text.AsSpan().ContainsAny(Untidy))
        {
            return text;
        }

        var tidy = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            if (!Untidy.Contains(text[i]))
            {
                tidy.Append(text[i]);
            }
            else if (OddSpaces.Contains(text[i], StringComparison.Ordinal))
            {
                tidy.Append(MayGroupDigits(text, i) ? text[i] : ' ');
            }
        }

        return tidy.ToString();
    }

    // French writes 11056 with a non-breaking space before the 056. A plain space there would make two numbers of it.
    private static bool MayGroupDigits(string text, int space) =>
        space > 0 && char.IsAsciiDigit(text[space - 1])
        && text.AsSpan(space + 1) is [>= '0' and <= '9', >= '0' and <= '9', >= '0' and <= '9', .. var rest] && rest is not [>= '0' and <= '9', ..];

    private static string? KindOfBinary(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [(byte)'P', (byte)'K', 3, 4, ..] => "a workbook or a zip archive, not text; save the sheet as CSV, or unpack it",
        [0xD0, 0xCF, 0x11, 0xE0, ..] => "an Office document, not text; save it as CSV or plain text",
        [0x1F, 0x8B, ..] => "compressed with gzip; unpack it first",
        _ when bytes.StartsWith("%PDF-"u8) => "a PDF document, not text",
        _ when bytes.StartsWith(@"{\rtf"u8) => "rich text; save it as plain text",
        _ => null,
    };

    // Without a mark, the wide encodings show in the zero bytes of their ASCII characters.
    private static Encoding? WideEncoding(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [not 0, _, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, _, not 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ when IsMostlyZero(bytes, parity: 1) => Encoding.Unicode,
        _ when IsMostlyZero(bytes, parity: 0) => Encoding.BigEndianUnicode,
        _ => null,
    };

    private static bool IsMostlyZero(ReadOnlySpan<byte> bytes, int parity)
    {
        int pairs = Math.Min(bytes.Length, SniffedBytes) / 2;
        int zeros = 0;
        for (int pair = 0; pair < pairs; pair++)
        {
            zeros += bytes[(2 * pair) + parity] == 0 ? 1 : 0;
        }

        return 4 * zeros > pairs;
    }

    // Only the bytes that are not UTF-8 are taken for Windows-1252, since a file edited on two machines holds both.
    // Digits and signs are the same in every code page, so a wrong guess can spoil a comment or a name, never a number.
    private static string FromUtf8OrWindows(ReadOnlySpan<byte> bytes)
    {
        if (Utf8.IsValid(bytes))
        {
            return Encoding.UTF8.GetString(bytes);
        }

        Span<char> text = new char[bytes.Length];
        int length = 0;
        while (Utf8.ToUtf16(bytes, text[length..], out int read, out int written, replaceInvalidSequences: false) is var status)
        {
            length += written;
            if (status == OperationStatus.Done)
            {
                break;
            }

            text[length++] = bytes[read] < 0xA0 ? Windows1252[bytes[read] - 0x80] : (char)bytes[read];
            bytes = bytes[(read + 1)..];
        }

        return new string(text[..length]);
    }
}
