using System.Runtime.CompilerServices;

namespace TreeCalculus.Arithmetic.Vectors;

/// <summary>
/// A fixed stock of natural numbers, counted from 0 and worked on by <see cref="ProductKernel"/>. They are held in
/// decimal if they are to be printed, and else in binary, so that neither use needs a change of base.
/// </summary>
internal sealed unsafe class ProductNumbers
{
    private const int LimbDigits = AsciiDigits.Count;
    private const int LimbBits = 27;

    private readonly AlignedBlock<double> limbs;
    private readonly delegate*<double*, double, double*, nint, double, void> addMultiple;
    private readonly int radix;
    private readonly int[] starts;

    // All limbs from here on are 0.
    private readonly int[] lengths;

    /// <summary>Zeros, one for each bound on the digits that it will reach.</summary>
    public ProductNumbers(ReadOnlySpan<int> mostDigits, bool isDecimal, VectorWidth width)
    {
        radix = isDecimal ? (int)AsciiDigits.Limit : 1 << LimbBits;
        lengths = new int[mostDigits.Length];
        starts = new int[mostDigits.Length + 1];
        for (int i = 0; i < mostDigits.Length; i++)
        {
            starts[i + 1] = checked(starts[i] + WholeBlocks((mostDigits[i] / LimbDigits) + ProductKernel.Block));
        }

        limbs = new(starts[^1]);
        addMultiple = width switch
        {
            VectorWidth.Bits512 => &ProductKernel.AddMultiple<Doubles512>,
            VectorWidth.Bits256 => &ProductKernel.AddMultiple<Doubles256>,
            VectorWidth.Bits128 => &ProductKernel.AddMultiple<Doubles128>,
            _ => &ProductKernel.AddMultiple<OneDouble>,
        };
    }

    public void Set(int number, int value)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)value, (uint)ProductKernel.MaxFactor, nameof(value));
        limbs.Slice(starts[number], lengths[number]).Clear();
        limbs.Start[starts[number]] = value;
        lengths[number] = 1;
    }

    /// <summary>sum += factor × term, for a factor up to <see cref="ProductKernel.MaxFactor"/>. They may be one number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddMultiple(int sum, int factor, int term)
    {
        // The pass ends on a limb that is 0 in both, which takes the last carry.
        int length = Math.Max(lengths[sum], lengths[term]) + 1;
        int blocks = WholeBlocks(length);
        if (starts[sum] + blocks > starts[sum + 1] || starts[term] + blocks > starts[term + 1] || (uint)factor > ProductKernel.MaxFactor)
        {
            throw new InvalidOperationException("A number or a factor has outgrown its bound.");
        }

        double* target = limbs.Start + starts[sum];
        addMultiple(target, factor, limbs.Start + starts[term], blocks, radix);
        lengths[sum] = target[length - 1] == 0 ? length - 1 : length;
        GC.KeepAlive(limbs);
    }

    /// <summary>The ASCII digits of a number that is held in decimal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlyMemory<byte> ToDigits(int number)
    {
        uint[] plain = PlainLimbs(number);
        byte[] text = new byte[LimbDigits * plain.Length];
        fixed (byte* start = text)
        {
            for (int i = 0; i < plain.Length; i++)
            {
                AsciiDigits.WritePadded(plain[^(i + 1)], start + (LimbDigits * i));
            }
        }

        return text.AsMemory(text.Length - Math.Max(1, text.AsSpan().TrimStart((byte)'0').Length));
    }

    /// <summary>The value of a number that is held in binary.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public BigInteger ToBigInteger(int number)
    {
        uint[] plain = PlainLimbs(number);
        byte[] bytes = new byte[(LimbBits * plain.Length / 8) + 1];
        var (pending, bits, place) = (0UL, 0, 0);
        foreach (uint limb in plain)
        {
            pending |= (ulong)limb << bits;
            for (bits += LimbBits; bits >= 8; bits -= 8, pending >>= 8)
            {
                bytes[place++] = (byte)pending;
            }
        }

        bytes[place] = (byte)pending;
        return new BigInteger(bytes, isUnsigned: true);
    }

    private static int WholeBlocks(int length) => (length + ProductKernel.Block - 1) & -ProductKernel.Block;

    // From 0 to radix - 1. A signed limb is little more than the radix in size, so a carry is from -2 to 1.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private uint[] PlainLimbs(int number)
    {
        ReadOnlySpan<double> signed = limbs.Slice(starts[number], lengths[number] + 1);
        uint[] plain = new uint[signed.Length];
        int carry = 0;
        for (int i = 0; i < plain.Length; i++)
        {
            int limb = (int)signed[i] + carry;
            carry = (limb >> 31) + ((limb + radix) >> 31) - ((radix - 1 - limb) >> 31);
            plain[i] = (uint)(limb - (carry * radix));
        }

        return plain;
    }
}
