using System.Runtime.CompilerServices;

namespace TreeCalculus.Arithmetic.Vectors;

/// <summary>Writes numbers below 10^8, all eight digits at once in one machine word. Both methods write eight bytes.</summary>
internal static unsafe class AsciiDigits
{
    public const int Count = 8;
    public const uint Limit = 100_000_000;

    private const ulong Zeros = 0x3030_3030_3030_3030;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WritePadded(uint value, byte* text) => Unsafe.WriteUnaligned(text, Spread(value) | Zeros);

    /// <summary>Without leading zeros. Returns the number of digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WriteTrimmed(uint value, byte* text)
    {
        ulong digits = Spread(value);
        int leading = BitOperations.TrailingZeroCount(digits | (1UL << 56)) / 8;
        Unsafe.WriteUnaligned(text, (digits | Zeros) >> (8 * leading));
        return Count - leading;
    }

    // Two groups of four digits, then four of two, then eight of one, the first in the lowest byte. Each division is a
    // multiplication and a shift, exact for the numbers that occur.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Spread(uint value)
    {
        ulong fours = (value / 10_000) | ((ulong)(value % 10_000) << 32);
        ulong hundreds = ((fours * 5243) >> 19) & 0x0000_007F_0000_007F;
        ulong twos = hundreds | ((fours - (hundreds * 100)) << 16);
        ulong tens = ((twos * 103) >> 10) & 0x000F_000F_000F_000F;
        return tens | ((twos - (tens * 10)) << 8);
    }
}
