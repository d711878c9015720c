using System.Runtime.CompilerServices;

namespace TreeCalculus.Series.Kernel;

/// <summary>
/// The whole numbers that bring a list of fractions to one denominator, each times a weight. Each comes from the one
/// before by a ratio that is nearly always of single words: for exponential generating functions they are binomials.
/// </summary>
internal sealed class Multipliers(WorkMeter meter)
{
    private readonly List<(int Start, int Size, int Sign)> rows = [];
    private readonly List<(int Index, BigInteger Factor)> lifts = [];
    private ulong[] store = [];
    private int stored;
    private ulong[] current = new ulong[2];
    private ulong[] spare = new ulong[2];
    private int size;

    public ReadOnlySpan<ulong> this[int index] => store.AsSpan(rows[index].Start, rows[index].Size);

    public int Sign(int index) => rows[index].Sign;

    /// <summary>Starts a new list, with the multiplier 1.</summary>
    public void Restart()
    {
        rows.Clear();
        lifts.Clear();
        (stored, size, current[0]) = (0, 1, 1);
    }

    /// <summary>Lists the present multiplier times a nonzero weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(long weight)
    {
        meter.Charge(WorkMeter.PerNumber + (3 * size));
        Span<ulong> row = Room(size + 1);
        Words.Multiply(current.AsSpan(0, size), (ulong)Math.Abs(weight), row);
        rows.Add(Keep(row, Math.Sign(weight)));
    }

    /// <summary>Multiplies the present multiplier by up / down.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Step(BigInteger up, BigInteger down)
    {
        if (up <= ulong.MaxValue && down <= ulong.MaxValue)
        {
            Reserve(size + 1);
            Words.Multiply(current.AsSpan(0, size), (ulong)up, current);
            size = Words.Size(current.AsSpan(0, size + 1));
            if (Words.TryDivide(current.AsSpan(0, size), (ulong)down, spare))
            {
                (current, spare) = (spare, current);
                size = Words.Size(current.AsSpan(0, size));
                return;
            }

            up = BigInteger.One;
        }

        StepSlowly(up, down);
    }

    /// <summary>Ends the list. Returns the factor by which the common denominator had to grow past that of the first fraction.</summary>
    public BigInteger Finish()
    {
        BigInteger total = 1;
        for (int lift = lifts.Count - 1; lift >= 0; lift--)
        {
            total *= lifts[lift].Factor;
            for (int i = lift > 0 ? lifts[lift - 1].Index : 0; i < lifts[lift].Index; i++)
            {
                meter.Charge((2 * WorkMeter.PerNumber) + (2L * Words.CountOf(total) * rows[i].Size));
                BigInteger lifted = Words.Read(this[i]) * total;
                Span<ulong> row = Room(Words.CountOf(lifted));
                row.Clear();
                Words.Write(lifted, row);
                rows[i] = Keep(row, rows[i].Sign);
            }
        }

        return total;
    }

    // Where the division is not exact, the common denominator must grow, and with it every earlier multiplier.
    private void StepSlowly(BigInteger up, BigInteger down)
    {
        meter.Charge((4 * WorkMeter.PerNumber) + (4L * size * (Words.CountOf(up) + Words.CountOf(down))));
        BigInteger next = Words.Read(current.AsSpan(0, size)) * up;
        BigInteger shared = BigInteger.GreatestCommonDivisor(next, down);
        if (shared != down)
        {
            lifts.Add((rows.Count, down / shared));
        }

        next /= shared;
        Reserve(Words.CountOf(next));
        size = Words.CountOf(next);
        current.AsSpan(0, size).Clear();
        Words.Write(next, current);
    }

    private void Reserve(int words)
    {
        if (current.Length < words)
        {
            Array.Resize(ref current, 2 * words);
            spare = new ulong[current.Length];
        }
    }

    private Span<ulong> Room(int words)
    {
        if (store.Length < stored + words)
        {
            SeriesLimits.CheckBytes(8.0 * (stored + words));
            Array.Resize(ref store, 2 * (stored + words));
        }

        return store.AsSpan(stored, words);
    }

    private (int Start, int Size, int Sign) Keep(ReadOnlySpan<ulong> row, int sign)
    {
        int used = Words.Size(row);
        stored += used;
        return (stored - used, used, sign);
    }
}
