using TreeCalculus.Arithmetic.Vectors;

namespace TreeCalculus.Arithmetic;

/// <summary>Exact numbers in decimal vectors. Results are written in place, so nothing is allocated.</summary>
internal readonly struct DecimalAddition(DecimalNumbers numbers) : IPrintingAddition<int>
{
    public int Create(int value) => numbers.Create((ushort)value);

    public void Expect(int digits) => numbers.Expect(digits);

    public void Add(ref int result, int a, int b) => numbers.Combine(result, a, 1, b, numbers.Zero);

    public void AddTwiceDifference(ref int result, int start, int a, int b) => numbers.Combine(result, start, 2, a, b);

    public int Print(int value, Span<byte> text) => numbers.Print(value, text);

    public Magnitude Estimate(int value)
    {
        const int Leading = 4;
        Span<ushort> limbs = numbers[value];
        limbs = limbs[Math.Clamp(limbs.IndexOfAnyExcept((ushort)0), 0, limbs.Length - Leading)..];
        double mantissa = 0;
        foreach (ushort limb in limbs[..Leading])
        {
            mantissa = (mantissa * DecimalKernel.Base) + limb;
        }

        return new(mantissa, DecimalKernel.LimbDigits * (limbs.Length - Leading));
    }
}
