using System.Globalization;

namespace TreeCalculus.Arithmetic;

/// <summary>
/// Big integers to and from decimal text in less than quadratic time, by splitting at powers of ten.
/// <see cref="BigInteger.ToString()"/> alone takes many seconds for a million digits.
/// </summary>
internal static class DecimalText
{
    private const int PlainDigits = 500;
    private const double Log10Of2 = 0.30102999566398120;

    // Element i is 10^(PlainDigits * 2^i). Threads that race to fill one store the same value.
    private static readonly Lazy<BigInteger>?[] Powers = new Lazy<BigInteger>?[32];

    public static string Format(BigInteger value)
    {
        int most = MostDigits(value);
        if (most <= PlainDigits)
        {
            return value.ToString(CultureInfo.InvariantCulture);
        }

        char[] digits = new char[most];
        Fill(digits, BigInteger.Abs(value));
        return string.Concat(value.Sign < 0 ? "-" : "", digits.AsSpan().TrimStart('0'));
    }

    /// <summary>Reads ASCII digits after an optional sign, and nothing else: no spaces, separators or exponent.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out BigInteger value)
    {
        ReadOnlySpan<char> digits = text is ['-' or '+', .. var rest] ? rest : text;
        bool valid = !digits.IsEmpty && !digits.ContainsAnyExceptInRange('0', '9');

        // The runtime's parser already divides and conquers.
        value = valid ? BigInteger.Parse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture) : default;
        return valid;
    }

    /// <exception cref="FormatException">The text is not an integer.</exception>
    public static BigInteger Parse(ReadOnlySpan<char> text) =>
        TryParse(text, out BigInteger value) ? value : throw new FormatException("The text is not an integer.");

    /// <summary>The number of digits without the sign, or up to two more, in constant time.</summary>
    public static int MostDigits(BigInteger value) => (int)((value.GetBitLength() + 1) * Log10Of2) + 1;

    private static void Fill(Span<char> digits, BigInteger value)
    {
        if (digits.Length <= PlainDigits)
        {
            string plain = value.ToString(CultureInfo.InvariantCulture);
            digits[..^plain.Length].Fill('0');
            plain.CopyTo(digits[^plain.Length..]);
            return;
        }

        int level = BitOperations.Log2((uint)((digits.Length - 1) / PlainDigits));
        var (high, low) = BigInteger.DivRem(value, Power(level));
        Fill(digits[..^(PlainDigits << level)], high);
        Fill(digits[^(PlainDigits << level)..], low);
    }

    private static BigInteger Power(int level) =>
        (Powers[level] ??= new(() => level == 0 ? BigInteger.Pow(10, PlainDigits) : BigInteger.Pow(Power(level - 1), 2))).Value;
}
