using System.Runtime.CompilerServices;

namespace TreeCalculus.Arithmetic.Vectors;

/// <summary>
/// Adds small multiples of big numbers. Limbs are signed integers held in doubles, the least significant first, because
/// vectors multiply 53 bits only as doubles. No limb is ever rounded.
/// </summary>
/// <remarks>
/// Let the radix R be from 10^8 to 2^27, the factor F at most <see cref="MaxFactor"/>, and every limb at most L in size,
/// with L = 1.05 × 10^8 for R = 10^8 and 1.1 × 10^8 for 2^27. A lane's sum is at most (F + 1) L, below 2^53, so it is
/// exact. Its carry is any integer within 0.51 of sum / R, so the new limb is at most 0.51 R + (F + 1) L / R + 1 ≤ L.
/// </remarks>
internal static unsafe class ProductKernel
{
    public const int MaxFactor = 50_005_000;

    /// <summary>The limbs in the widest vector.</summary>
    public const int Block = 8;

    // Adding this leaves a double no bits for a fraction.
    private const double Rounder = 3L << 51;

    /// <summary>sum += factor × term, over a multiple of <see cref="Block"/> limbs. The last limb's carry must be 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddMultiple<T>(double* sum, double factor, double* term, nint length, double radix)
        where T : struct, IDoubleLanes<T>
    {
        var (scale, inverse, minusRadix) = (T.All(factor), T.All(1 / radix), T.All(-radix));
        var (round, back, carriesBefore) = (T.All(Rounder), T.All(-Rounder), T.All(0));
        for (nint i = 0; i < length; i += T.Count)
        {
            T total = T.MultiplyAdd(T.Load(term + i), scale, T.Load(sum + i));
            T carries = T.MultiplyAdd(total, inverse, round) + back;
            T.Store(T.MultiplyAdd(carries, minusRadix, total) + T.ShiftUp(carriesBefore, carries), sum + i);
            carriesBefore = carries;
        }
    }
}
