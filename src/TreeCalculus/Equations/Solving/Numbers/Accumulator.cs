using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using TreeCalculus.Arithmetic;

namespace TreeCalculus.Equations.Solving.Numbers;

/// <summary>An exact sum of products. Small multiples of integers are added word by word, and carried once at the end.</summary>
internal sealed class Accumulator
{
    // A word is below 2^32 and the multipliers since the last carry total at most 2^30, so a column stays within 2^62.
    private const long MaxWeight = 1 << 30;
    private long[] columns = new long[16];
    private uint[] carried = new uint[16];
    private int length;
    private long weight;
    private Rational rest;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Coefficient coefficient, Value value)
    {
        int multiplier = coefficient.Small;
        if (multiplier == 0 || value.Words is not { } words)
        {
            AddExactly(coefficient, value);
            return;
        }

        if (words.Length == 0)
        {
            return;
        }

        if (weight + Math.Abs(multiplier) > MaxWeight || words.Length + 2 > columns.Length)
        {
            MakeRoom(words.Length + 2);
        }

        weight += Math.Abs(multiplier);
        length = Math.Max(length, words.Length);
        Span<long> sums = columns.AsSpan(0, words.Length);
        int i = 0;
        for (; Vector256.IsHardwareAccelerated && i + 8 < words.Length; i += 8)
        {
            var (low, high) = Vector256.Widen(Vector256.Create<uint>(words.AsSpan(i)));
            (Vector256.Create<long>(sums[i..]) + (low.AsInt64() * multiplier)).CopyTo(sums[i..]);
            (Vector256.Create<long>(sums[(i + 4)..]) + (high.AsInt64() * multiplier)).CopyTo(sums[(i + 4)..]);
        }

        for (; i < words.Length - 1; i++)
        {
            sums[i] += (long)multiplier * words[i];
        }

        sums[i] += (long)multiplier * (int)words[i];
    }

    public void Add(Rational number) => rest += number;

    /// <summary>The x for which the sum plus <paramref name="coefficient"/> times x is 0. The sum starts again from 0.</summary>
    public Value TakeRoot(Coefficient coefficient) =>
        coefficient.Small is 1 or -1 && rest.IsZero ? Carry(-coefficient.Small) : Value.Of(TakeExactly() / -coefficient.ToRational());

    /// <summary>The sum, which starts again from 0.</summary>
    public Value Take() => rest.IsZero ? Carry(1) : Value.Of(TakeExactly());

    private void AddExactly(Coefficient coefficient, Value value) => rest += coefficient.ToRational() * value.ToRational();

    private Rational TakeExactly()
    {
        Rational sum = length == 0 ? rest : rest + Carry(1).ToRational();
        rest = Rational.Zero;
        return sum;
    }

    private void MakeRoom(int size)
    {
        if (size > columns.Length)
        {
            Array.Resize(ref columns, 2 * size);
            carried = new uint[2 * size];
        }

        if (weight + Coefficient.MaxSmall > MaxWeight)
        {
            rest += Carry(1).ToRational();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Value Carry(long sign)
    {
        // The columns are within 2^62, so the carry out of the last one fits one more word, sign and all.
        Span<long> sums = columns.AsSpan(0, length + 1);
        Span<uint> words = carried.AsSpan(0, sums.Length);
        long carry = 0;
        for (int i = 0; i < sums.Length; i++)
        {
            carry += sign * sums[i];
            words[i] = (uint)carry;
            carry >>= 32;
        }

        int count = words.Length;
        while (count > 1 && (int)words[count - 1] == (int)words[count - 2] >> 31)
        {
            count--;
        }

        sums.Clear();
        (length, weight) = (0, 0);
        return count == 1 && words[0] == 0 ? Value.Zero : new Value(words[..count].ToArray());
    }
}
