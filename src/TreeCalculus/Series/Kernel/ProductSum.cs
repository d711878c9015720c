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

    private readonly PackedForm scaled = new();
    private readonly List<ulong> keys = [];
    private (ulong Key, int SlotPlusOne)[] table = new (ulong, int)[1 << FirstTableBits];
    private int tableShift = 64 - FirstTableBits;
    private ulong[] totals = [];
    private ulong[] factorWords = [];
    private int width;

    /// <summary>The sum of left · right · factor over the products.</summary>
    public Form Of(ReadOnlySpan<(Form Left, Form Right, BigInteger Factor)> products, long radicand)
    {
        // One word more than the longest product: fewer than 2^64 of them cannot overflow it.
        width = 0;
        foreach (var (left, right, factor) in products)
        {
            width = Math.Max(width, left.Packed.Width + right.Packed.Width + PackedForm.WordsOf(factor) + 1);
        }

        keys.Clear();
        Array.Clear(table);
        foreach (var (left, right, factor) in products)
        {
            bool leftIsSmaller = left.Count * left.Packed.Width <= right.Count * right.Packed.Width;
            Add(Scale((leftIsSmaller ? left : right).Packed, factor), (leftIsSmaller ? right : left).Packed);
        }

        return Collect(radicand);
    }

    private PackedForm Scale(PackedForm form, BigInteger factor)
    {
        if (factor.IsOne)
        {
            return form;
        }

        int size = PackedForm.WordsOf(factor);
        meter.Charge((long)form.Keys.Length * (WorkPerPair + (form.Width * size)));
        factorWords = factorWords.Length < size ? new ulong[2 * size] : factorWords;
        Span<ulong> words = factorWords.AsSpan(0, size);
        words.Clear();
        PackedForm.Write(factor, words);
        scaled.SetToProduct(form, words, factor.Sign);
        return scaled;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe void Add(PackedForm left, PackedForm right)
    {
        fixed (ulong* leftWords = left.Words, rightWords = right.Words)
        {
            for (int i = 0; i < left.Keys.Length; i++)
            {
                meter.Charge((long)right.Keys.Length * (WorkPerPair + (Math.Abs(left.Sizes[i]) * right.Width)));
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
                PackedForm.AddProduct(sums + ((long)half * width), words, size, rightWords, Math.Abs(rightSizes[j]));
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
        ulong[] monomials = [.. keys];
        var values = new BigInteger[monomials.Length];
        for (int slot = 0; slot < values.Length; slot++)
        {
            Span<ulong> both = totals.AsSpan(2 * width * slot, 2 * width);
            values[slot] = PackedForm.Read(both[..width]) - PackedForm.Read(both[width..]);
            if ((monomials[slot] & SurdSquared) != 0)
            {
                monomials[slot] -= SurdSquared;
                values[slot] *= radicand;
            }
        }

        return Form.Collect(monomials, values);
    }
}
