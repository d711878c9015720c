using System.Runtime.CompilerServices;

namespace TreeCalculus.Series.Kernel;

/// <summary>
/// Adds up products of forms. Nearly all the time of an expansion is spent here. Each monomial of the sum has a slot with
/// two unsigned totals, of the positive and of the negative products, so the inner loop has no borrows and no allocation.
/// </summary>
internal sealed class ProductSum(WorkMeter meter)
{
    private const int FirstTableBits = 3;
    private const int WorkPerPair = 5;

    // Past so many slots the totals leave the processor's cache.
    private const int CachedSlots = 20_000;
    private const int WorkPerUncachedPair = 40;

    private readonly PackedForm scaled = new();
    private readonly List<ulong> keys = [];
    private (ulong Key, int SlotPlusOne)[] table = new (ulong, int)[1 << FirstTableBits];
    private int tableShift = 64 - FirstTableBits;
    private ulong[] totals = [];
    private int width;

    /// <summary>The sum of the products, each times its multiplier.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Form Of(ReadOnlySpan<(PackedForm Left, PackedForm Right)> products, Multipliers multipliers, long radicand)
    {
        // One word more than the longest product: fewer than 2^64 of them cannot overflow it.
        width = 0;
        for (int i = 0; i < products.Length; i++)
        {
            width = Math.Max(width, products[i].Left.Width + products[i].Right.Width + multipliers[i].Length + 1);
        }

        keys.Clear();
        Array.Clear(table);
        for (int i = 0; i < products.Length; i++)
        {
            var (left, right) = products[i];
            var (smaller, larger) = left.Keys.Length * left.Width <= right.Keys.Length * right.Width ? (left, right) : (right, left);
            meter.Charge((long)smaller.Keys.Length * (WorkPerPair + (smaller.Width * multipliers[i].Length)));
            scaled.SetToProduct(smaller, multipliers[i], multipliers.Sign(i));
            Add(scaled, larger);
        }

        return Collect(radicand);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe void Add(PackedForm left, PackedForm right)
    {
        fixed (ulong* leftWords = left.Rows, rightWords = right.Rows)
        {
            for (int i = 0; i < left.Keys.Length; i++)
            {
                int perPair = keys.Count > CachedSlots ? WorkPerUncachedPair : WorkPerPair;
                meter.Charge((long)right.Keys.Length * perPair, (long)right.Keys.Length * Math.Abs(left.Sizes[i]) * right.Width);
                Reserve(right.Keys.Length);
                AddRow(left.Keys[i], leftWords + (i * left.Width), left.Sizes[i], right, rightWords);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe void AddRow(ulong key, ulong* words, int signedSize, PackedForm right, ulong* rightWords)
    {
        int size = Math.Abs(signedSize);
        ulong[] rightKeys = right.Keys;
        int[] rightSizes = right.Sizes;
        fixed (ulong* sums = totals)
        {
            for (int j = 0; j < rightKeys.Length; j++, rightWords += right.Width)
            {
                int half = (2 * SlotOf(key + rightKeys[j])) + ((signedSize ^ rightSizes[j]) >>> 31);
                Words.AddProduct(sums + ((long)half * width), words, size, rightWords, Math.Abs(rightSizes[j]));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(ulong key)
    {
        ref var entry = ref EntryOf(key);
        return entry.SlotPlusOne != 0 ? entry.SlotPlusOne - 1 : Open(ref entry, key);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref (ulong Key, int SlotPlusOne) EntryOf(ulong key)
    {
        int index = (int)((key * 0x9E3779B97F4A7C15) >> tableShift);
        while (table[index].Key != key && table[index].SlotPlusOne != 0)
        {
            index = (index + 1) & (table.Length - 1);
        }

        return ref table[index];
    }

    private int Open(ref (ulong Key, int SlotPlusOne) entry, ulong key)
    {
        totals.AsSpan(2 * width * keys.Count, 2 * width).Clear();
        keys.Add(key);
        entry = (key, keys.Count);
        return keys.Count - 1;
    }

    /// <summary>Makes room for more slots, so that nothing moves inside a row.</summary>
    private void Reserve(int more)
    {
        int slots = keys.Count + more;
        if (2L * width * slots > totals.Length)
        {
            SeriesLimits.CheckBytes(4.0 * width * slots);
            Array.Resize(ref totals, 3 * width * slots);
        }

        if (2 * slots > table.Length)
        {
            SeriesLimits.CheckTerms(keys.Count);
            table = new (ulong, int)[BitOperations.RoundUpToPowerOf2((uint)(2 * slots))];
            tableShift = 64 - BitOperations.Log2((uint)table.Length);
            for (int slot = 0; slot < keys.Count; slot++)
            {
                EntryOf(keys[slot]) = (keys[slot], slot + 1);
            }
        }
    }

    private Form Collect(long radicand)
    {
        const ulong SurdSquared = 2 * Monomials.Surd;
        meter.Charge(3L * WorkMeter.PerNumber * keys.Count);
        ulong[] monomials = [.. keys];
        var values = new BigInteger[monomials.Length];
        for (int slot = 0; slot < values.Length; slot++)
        {
            Span<ulong> both = totals.AsSpan(2 * width * slot, 2 * width);
            values[slot] = Words.Read(both[..width]) - Words.Read(both[width..]);
            if ((monomials[slot] & SurdSquared) != 0)
            {
                monomials[slot] -= SurdSquared;
                values[slot] *= radicand;
            }
        }

        return Form.Collect(monomials, values);
    }
}
