using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace TreeCalculus.Series.Kernel;

/// <summary>Natural numbers as 64-bit words, lowest first, for arithmetic that allocates nothing.</summary>
internal static class Words
{
    /// <summary>Enough words for the absolute value.</summary>
    public static int CountOf(BigInteger value) => (int)(value.GetBitLength() / 64) + 1;

    /// <summary>Writes the absolute value over zeros. Every platform that .NET supports is little-endian.</summary>
    public static void Write(BigInteger value, Span<ulong> words) =>
        BigInteger.Abs(value).TryWriteBytes(MemoryMarshal.AsBytes(words), out _, isUnsigned: true);

    public static BigInteger Read(ReadOnlySpan<ulong> words) => new(MemoryMarshal.AsBytes(words), isUnsigned: true);

    /// <summary>The number of words without the leading zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Size(ReadOnlySpan<ulong> words)
    {
        int size = words.Length;
        while (size > 0 && words[size - 1] == 0)
        {
            size--;
        }

        return size;
    }

    /// <summary>Adds the product of two numbers to a third. The caller leaves room for the last carry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void AddProduct(ulong* sum, ulong* left, int leftSize, ulong* right, int rightSize)
    {
        for (int i = 0; i < leftSize; i++)
        {
            ulong factor = left[i];
            ulong* place = sum + i;
            ulong carry = 0;
            for (ulong* word = right, end = right + rightSize; word < end; word++, place++)
            {
                // (2^64 - 1)² + 2 (2^64 - 1) < 2^128, so the high word takes both carries.
                ulong low = factor * *word;
                ulong high = High(factor, *word);
                ulong partial = low + *place;
                high += partial < low ? 1UL : 0UL;
                ulong total = partial + carry;
                carry = high + (total < partial ? 1UL : 0UL);
                *place = total;
            }

            while ((*place += carry) < carry)
            {
                carry = 1;
                place++;
            }
        }
    }

    /// <summary>The product has one word more than the number, and may start where the number does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(ReadOnlySpan<ulong> number, ulong factor, Span<ulong> product)
    {
        ulong carry = 0;
        for (int i = 0; i < number.Length; i++)
        {
            ulong low = (number[i] * factor) + carry;
            carry = High(number[i], factor) + (low < carry ? 1UL : 0UL);
            product[i] = low;
        }

        product[number.Length] = carry;
    }

    /// <summary>
    /// Divides if there is no remainder. It works from the low end with the divisor's inverse modulo 2^64, which is many
    /// times as fast as the processor's division, and the borrow out of the last word is zero just when the division is exact.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryDivide(ReadOnlySpan<ulong> number, ulong divisor, Span<ulong> quotient)
    {
        int twos = BitOperations.TrailingZeroCount(divisor);
        ulong odd = divisor >> twos;

        // An odd number is its own inverse modulo 8, and each of Newton's steps doubles the bits that are right.
        ulong inverse = odd;
        for (int bits = 3; bits < 64; bits *= 2)
        {
            inverse *= 2 - (odd * inverse);
        }

        ulong borrow = 0;
        for (int i = 0; i < number.Length; i++)
        {
            ulong above = i + 1 < number.Length ? number[i + 1] : 0;
            ulong word = (number[i] >> twos) | (above << 1 << (63 - twos));
            quotient[i] = (word - borrow) * inverse;
            borrow = High(quotient[i], odd) + (word < borrow ? 1UL : 0UL);
        }

        return borrow == 0 && BitOperations.TrailingZeroCount(number[0]) >= twos;
    }

    // On x64, Math.BigMul sends the low word through memory.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong High(ulong left, ulong right) => Bmi2.X64.IsSupported ? Bmi2.X64.MultiplyNoFlags(left, right) : Math.BigMul(left, right, out _);
}
