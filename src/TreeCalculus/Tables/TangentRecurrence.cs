using System.Runtime.CompilerServices;
using TreeCalculus.Arithmetic.Vectors;

namespace TreeCalculus.Tables;

/// <summary>
/// The tree counts t(n) = T_(2n+1) / 2^n, from Stieltjes's continued fraction for the tangent: t(n) counts the Dyck paths
/// of n steps up and n down, where a step down from height h has the weight h (h+1) / 2. So the paths of u steps up and
/// d down weigh w(u, d) = w(u-1, d) + C(u-d+2, 2) w(u, d-1). These numbers are half as many as the operations of
/// Table 1.1, and half as long.
/// </summary>
internal sealed class TangentRecurrence
{
    // So many values of u move through the numbers together, while those are in the processor's cache.
    private const int Band = 16;
    private const int MostDoublings = 25;

    private readonly int count;

    // Number d holds w(u, d). The one after them is spare.
    private readonly ProductNumbers numbers;

    private TangentRecurrence(int count, bool isDecimal, VectorWidth width)
    {
        // Each step down has at most 2 count places and a weight below count². And no w(u, d) is more than t(u).
        int longest = TreeCountSize.MostTangentDigits(count);
        double digitsOfStep = Math.Log10(2 * Math.Pow(count + 1, 3));
        int[] mostDigits = new int[count + 1];
        for (int d = 0; d <= count; d++)
        {
            // A number is read as far as the next one reaches.
            mostDigits[d] = Math.Min(longest, (int)((d + 1) * digitsOfStep) + 1);
        }

        this.count = count;
        numbers = new(mostDigits, isDecimal, width);
        numbers.Set(0, 1);
    }

    /// <summary>t(0), ..., t(count-1).</summary>
    public static IEnumerable<BigInteger> TreeCounts(int count, VectorWidth width, IProgress<double>? progress, CancellationToken cancellation)
    {
        var recurrence = new TangentRecurrence(count, isDecimal: false, width);
        return recurrence.Run(recurrence.numbers.ToBigInteger, progress, cancellation);
    }

    /// <summary>The digits of t(0), ..., t(count-1), or of the tangent numbers.</summary>
    public static IEnumerable<ReadOnlyMemory<byte>> Digits(int count, bool reduced, VectorWidth width, IProgress<double>? progress)
    {
        var recurrence = new TangentRecurrence(count, isDecimal: true, width);
        return recurrence.Run<ReadOnlyMemory<byte>>(reduced ? recurrence.numbers.ToDigits : recurrence.TangentDigits, progress, default);
    }

    private ReadOnlyMemory<byte> TangentDigits(int n)
    {
        numbers.Set(count, 0);
        numbers.AddMultiple(count, 1, n);
        for (int left = n; left > 0; left -= MostDoublings)
        {
            numbers.AddMultiple(count, (1 << Math.Min(left, MostDoublings)) - 1, count);
        }

        return numbers.ToDigits(count);
    }

    private IEnumerable<T> Run<T>(Func<int, T> read, IProgress<double>? progress, CancellationToken cancellation)
    {
        for (int first = 0; first < count; first += Band)
        {
            int size = Math.Min(Band, count - first);
            for (int front = 0; front < first + (2 * size) - 1; front++)
            {
                cancellation.ThrowIfCancellationRequested();

                // t(u) = w(u, u) is read before the next u moves over it.
                int beyond = front - first;
                int finished = beyond >= 0 && beyond % 2 == 0 ? first + (beyond / 2) : -1;
                int next = Math.Max(0, (beyond + 1) / 2);
                Advance(first, front, next, finished < 0 ? size : next + 1);
                if (finished >= 0)
                {
                    yield return read(finished);
                    Advance(first, front, next + 1, size);
                }
            }

            progress?.Report(Math.Pow((double)(first + size) / count, 3));
        }
    }

    // Along a diagonal u + d = first + front, each step finds w(u-1, d) and w(u, d-1) still in place.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Advance(int first, int front, int from, int to)
    {
        for (int j = from; j < to && j < front; j++)
        {
            int down = front - j;
            int height = first + j - down + 1;
            numbers.AddMultiple(down, height * (height + 1) / 2, down - 1);
        }
    }
}
