namespace TreeCalculus.Series.Kernel;

/// <summary>
/// Packs the exponents of a monomial into one key, the first variable in the highest bits. Multiplying monomials adds
/// their keys, and the order of keys is lexicographic. The two lowest bits hold the exponent of √d, which is thus
/// one more variable, and costs a rational series nothing.
/// </summary>
internal readonly record struct Monomials(int Variables)
{
    public const ulong Surd = 1;

    private const int SurdBits = 2;

    /// <summary>No exponent of a monomial of at most this degree spills into its neighbour.</summary>
    public int MaxDegree => (1 << Bits) - 1;

    private int Bits => (64 - SurdBits) / Math.Max(Variables, 3);

    public static bool HasSurd(ulong key) => (key & Surd) != 0;

    public static ulong WithoutSurd(ulong key) => key & ~Surd;

    public ulong Power(int variable, int exponent) => (ulong)exponent << Shift(variable);

    public int Exponent(ulong key, int variable) => (int)(key >> Shift(variable)) & MaxDegree;

    public ulong Key(ReadOnlySpan<int> exponents)
    {
        ulong key = 0;
        for (int i = 0; i < Variables; i++)
        {
            key += Power(i, exponents[i]);
        }

        return key;
    }

    public int[] Exponents(ulong key)
    {
        var exponents = new int[Variables];
        for (int i = 0; i < Variables; i++)
        {
            exponents[i] = Exponent(key, i);
        }

        return exponents;
    }

    private int Shift(int variable) => SurdBits + (Bits * (Variables - 1 - variable));
}
