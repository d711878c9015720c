using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TreeCalculus.Series.Kernel;

/// <summary>The coefficients of a <see cref="Form"/> as rows of 64-bit words, lowest word first, for products that allocate nothing.</summary>
internal sealed class PackedForm
{
    public ulong[] Keys { get; private set; } = [];

    /// <summary>The words in use in each row, negated for a negative coefficient.</summary>
    public int[] Sizes { get; private set; } = [];

    public ulong[] Words { get; private set; } = [];

    /// <summary>The distance between rows.</summary>
    public int Width { get; private set; }

    public static int WordsOf(BigInteger value) => (int)(value.GetBitLength() / 64) + 1;

    public static PackedForm Of(Form form)
    {
        int width = 1;
        foreach (BigInteger value in form.Values)
        {
            width = Math.Max(width, WordsOf(value));
        }

        var packed = new PackedForm();
        packed.Reset(form.Keys, width);
        for (int i = 0; i < form.Count; i++)
        {
            Write(form.Values[i], packed.Row(i));
            packed.Measure(i, form.Values[i].Sign);
        }

        return packed;
    }

    /// <summary>Writes the absolute value over zeros. Every platform that .NET supports is little-endian.</summary>
    public static void Write(BigInteger value, Span<ulong> words) =>
        BigInteger.Abs(value).TryWriteBytes(MemoryMarshal.AsBytes(words), out _, isUnsigned: true);

    public static BigInteger Read(ReadOnlySpan<ulong> words) => new(MemoryMarshal.AsBytes(words), isUnsigned: true);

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
                ulong high = System.Runtime.Intrinsics.X86.Bmi2.X64.IsSupported
                    ? System.Runtime.Intrinsics.X86.Bmi2.X64.MultiplyNoFlags(factor, *word)
                    : Math.BigMul(factor, *word, out _);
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

    /// <summary>Makes this the product of a form and a number, in the memory that it already has.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public unsafe void SetToProduct(PackedForm form, ReadOnlySpan<ulong> factor, int sign)
    {
        Reset(form.Keys, form.Width + factor.Length);
        fixed (ulong* target = Words, source = form.Words, words = factor)
        {
            for (int i = 0; i < Keys.Length; i++)
            {
                AddProduct(target + (i * Width), source + (i * form.Width), Math.Abs(form.Sizes[i]), words, factor.Length);
                Measure(i, Math.Sign(form.Sizes[i]) * sign);
            }
        }
    }

    private Span<ulong> Row(int index) => Words.AsSpan(index * Width, Width);

    private void Measure(int index, int sign) => Sizes[index] = sign * (Row(index).LastIndexOfAnyExcept(0UL) + 1);

    private void Reset(ulong[] keys, int width)
    {
        (Keys, Width) = (keys, width);
        SeriesLimits.CheckBytes(8.0 * keys.Length * width);
        Sizes = Sizes.Length < keys.Length ? new int[keys.Length] : Sizes;
        Words = Words.Length < keys.Length * width ? new ulong[keys.Length * width] : Words;
        Words.AsSpan(0, keys.Length * width).Clear();
    }
}
