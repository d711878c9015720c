using System.Runtime.CompilerServices;

namespace TreeCalculus.Arithmetic.Vectors;

/// <summary>
/// Adds and prints numbers that are held in base 10,000, the most significant limb first. Printing then needs no
/// division of big numbers, which is where GMP and PARI spend their time on these tables.
/// </summary>
internal static unsafe class DecimalKernel
{
    public const int Base = 10_000;
    public const int LimbDigits = 4;

    /// <summary>The limbs in the widest vector.</summary>
    public const int Block = 32;

    /// <summary>
    /// result = start + factor (a - b) modulo Base^length, for a factor of 1 or 2. The result may be one of the operands.
    /// The length is a multiple of <see cref="Block"/>, and the limb after each operand must be 0.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Combine<T>(ushort* result, ushort* start, ushort factor, ushort* a, ushort* b, nint length)
        where T : struct, IShortLanes<T>
    {
        // With a bias of two bases a lane's sum lies in 2..49,997, so it fits, and its quotient is its carry plus 2.
        // The multiplier gives that quotient exactly below 59,999.
        var (scale, bias, two) = (T.All(factor), T.All(2 * Base), T.All(2));
        var (radix, largest, reciprocal) = (T.All(Base), T.All(Base - 1), T.All(53_688));
        for (nint i = 0; i < length; i += T.Count)
        {
            // Summing again one limb further on brings each carry to its lane without a shuffle.
            T sum = ((T.Load(a + i) - T.Load(b + i)) * scale) + T.Load(start + i) + bias;
            T next = ((T.Load(a + i + 1) - T.Load(b + i + 1)) * scale) + T.Load(start + i + 1) + bias;
            T limbs = sum - two - ((T.MultiplyHigh(sum, reciprocal) >> 13) * radix) + (T.MultiplyHigh(next, reciprocal) >> 13);
            T.Store(limbs, result + i);

            // A carry pushes about one limb in 10,000 out of range.
            if (T.AnyGreater(limbs, largest))
            {
                // Written out here because a call would cost every vector register, on each turn of the loop.
                int carry = 0;
                for (nint j = i + T.Count - 1; j >= i || (carry != 0 && j >= 0); j--)
                {
                    int limb = (short)result[j] + carry;
                    carry = (limb >> 31) - ((Base - 1 - limb) >> 31);
                    result[j] = (ushort)(limb - (carry * Base));
                }
            }
        }
    }

    /// <summary>
    /// Writes a number without its leading zeros, and returns the number of digits. It reads up to a
    /// <see cref="Block"/> past the limbs, and writes the digits of those too.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Print<T>(ushort* limbs, nint length, byte* text)
        where T : struct, IShortLanes<T>
    {
        nint top = 0;
        while (top + 4 < length && *(ulong*)(limbs + top) == 0)
        {
            top += 4;
        }

        while (top + 1 < length && limbs[top] == 0)
        {
            top++;
        }

        int headDigits = AsciiDigits.WriteTrimmed(limbs[top], text);
        ushort* target = (ushort*)(text + headDigits);
        var (overHundred, hundred, overTen, shifted, zeros) = (T.All(5243), T.All(100), T.All(6554), T.All(2559), T.All(0x3030));
        for (nint i = top + 1; i < length; i += T.Count, target += 2 * T.Count)
        {
            T value = T.Load(limbs + i);
            T hundreds = T.MultiplyHigh(value, overHundred) >> 3;
            T.Interleave(hundreds, value - (hundreds * hundred), out T first, out T second);

            // Of a pair of digits, the tens go in the low byte and the units in the high one: tens + 256 (pair - 10 tens).
            T.Store((first << 8) - (T.MultiplyHigh(first, overTen) * shifted) + zeros, target);
            T.Store((second << 8) - (T.MultiplyHigh(second, overTen) * shifted) + zeros, target + T.Count);
        }

        return headDigits + (LimbDigits * (int)(length - top - 1));
    }
}
