using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TreeCalculus.Calculus.Algebra;

/// <summary>A product of one <see cref="Factor"/> for each variable. The default value is 1.</summary>
internal struct Monomial : IEquatable<Monomial>, IComparable<Monomial>
{
    /// <summary>The gaps around the most nodes that a family may name, and one more variable to work in.</summary>
    public const int Variables = Limits.NamedNodes + 2;

    private Factors factors;

    public readonly Factor this[int variable] => new(factors[variable]);

    public static Monomial Of(int variable, Factor factor) => default(Monomial).With(variable, factor);

    /// <summary>The product, in which a sine may be squared.</summary>
    public static Monomial operator *(Monomial left, Monomial right)
    {
        for (int variable = 0; variable < Variables; variable++)
        {
            left.factors[variable] += right.factors[variable];
        }

        return left;
    }

    public readonly Monomial With(int variable, Factor factor)
    {
        Monomial changed = this;
        changed.factors[variable] = factor.Packed;
        return changed;
    }

    public readonly bool Equals(Monomial other) => ((ReadOnlySpan<int>)factors).SequenceEqual(other.factors);

    public override readonly bool Equals(object? obj) => obj is Monomial other && Equals(other);

    public readonly int CompareTo(Monomial other) => ((ReadOnlySpan<int>)factors).SequenceCompareTo(other.factors);

    public override readonly int GetHashCode()
    {
        ulong hash = 0;
        foreach (ulong pair in MemoryMarshal.Cast<int, ulong>(factors))
        {
            hash = BitOperations.RotateLeft((hash ^ pair) * 0x9E3779B97F4A7C15, 29);
        }

        return (int)(hash ^ (hash >> 32));
    }

    [InlineArray(Variables)]
    private struct Factors
    {
        private int first;
    }
}
