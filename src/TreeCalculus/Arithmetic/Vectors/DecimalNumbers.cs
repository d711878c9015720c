using System.Runtime.CompilerServices;

namespace TreeCalculus.Arithmetic.Vectors;

/// <summary>
/// A fixed stock of natural numbers in decimal, worked on by <see cref="DecimalKernel"/>. A number is named by the place
/// where its limbs end, and only the limbs that <see cref="Expect"/> asks for are touched.
/// </summary>
internal sealed unsafe class DecimalNumbers
{
    private readonly AlignedBlock<ushort> limbs;
    private readonly delegate*<ushort*, ushort*, ushort, ushort*, ushort*, nint, void> combine;
    private readonly delegate*<ushort*, nint, byte*, int> print;
    private readonly int stride;
    private readonly int last;
    private int created;
    private int length;

    public DecimalNumbers(int count, int mostDigits, VectorWidth width)
    {
        // The kernel needs a 0 after each number, and a whole block of them keeps the numbers aligned.
        length = LimbsFor(mostDigits);
        stride = length + DecimalKernel.Block;
        last = checked((count + 1) * stride);
        limbs = new(last + DecimalKernel.Block);
        Zero = Create(0);
        combine = width switch
        {
            VectorWidth.Bits512 => &DecimalKernel.Combine<Shorts512>,
            VectorWidth.Bits256 => &DecimalKernel.Combine<Shorts256>,
            VectorWidth.Bits128 => &DecimalKernel.Combine<Shorts128>,
            _ => &DecimalKernel.Combine<OneShort>,
        };
        print = width switch
        {
            VectorWidth.Bits512 => &DecimalKernel.Print<Shorts512>,
            VectorWidth.Bits256 => &DecimalKernel.Print<Shorts256>,
            VectorWidth.Bits128 => &DecimalKernel.Print<Shorts128>,
            _ => &DecimalKernel.Print<OneShort>,
        };
    }

    public int Zero { get; }

    /// <summary>The limbs of a number, the most significant first.</summary>
    public Span<ushort> this[int number] => limbs.Slice(number - length, length);

    public int Create(ushort value)
    {
        created = created < last ? created + stride : throw new InvalidOperationException("The stock of numbers is used up.");
        limbs.Start[created - 1] = value;
        return created;
    }

    public void Expect(int digits)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(LimbsFor(digits), stride, nameof(digits));
        length = LimbsFor(digits);
    }

    /// <summary>result = start + factor (a - b), for a factor of 1 or 2.</summary>
    public void Combine(int result, int start, ushort factor, int a, int b)
    {
        ushort* origin = limbs.Start - length;
        combine(origin + result, origin + start, factor, origin + a, origin + b, length);
        GC.KeepAlive(limbs);
    }

    /// <summary>The text must have room for the expected digits and 256 bytes more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Print(int number, Span<byte> text)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(text.Length, DecimalKernel.LimbDigits * (length + DecimalKernel.Block), nameof(text));
        fixed (byte* target = text)
        {
            int digits = print(limbs.Start + number - length, length, target);
            GC.KeepAlive(limbs);
            return digits;
        }
    }

    private static int LimbsFor(int digits) => (((digits - 1) / (DecimalKernel.Block * DecimalKernel.LimbDigits)) + 1) * DecimalKernel.Block;
}
