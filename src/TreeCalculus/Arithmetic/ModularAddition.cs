using System.Buffers.Text;
using System.Runtime.CompilerServices;

namespace TreeCalculus.Arithmetic;

/// <summary>Residues from 0 to modulus - 1. A modulus of at most 2^62 keeps every sum of two inside a long.</summary>
internal readonly struct ModularAddition(long modulus) : IPrintingAddition<long>
{
    public const long MaxModulus = 1L << 62;

    public long Create(int value) => value;

    public void Expect(int digits)
    {
    }

    public void Add(ref long result, long a, long b) => result = Lift(a + b - modulus);

    public void AddTwiceDifference(ref long result, long start, long a, long b)
    {
        long difference = Lift(a - b);
        result = Lift(Lift(difference + difference - modulus) + start - modulus);
    }

    public int Print(long value, Span<byte> text) =>
        Utf8Formatter.TryFormat((ulong)value, text, out int length) ? length : throw new ArgumentException("There is no room.", nameof(text));

    public Magnitude Estimate(long value) => new(value, 0);

    // Without a branch, which would be mispredicted half the time.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Lift(long value) => value + ((value >> 63) & modulus);
}
