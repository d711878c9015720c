namespace TreeCalculus.Calculus.Algebra;

/// <summary>
/// What one variable s gives to a monomial: s^Power · S^Sine · C^Cosine, where S = √2 sin(s/√2) and C = cos(s/√2).
/// The √2 in S keeps every coefficient rational: S² = 2 - 2C², S' = C and C' = -S/2.
/// </summary>
/// <remarks>The three exponents share one integer, so that adding two of those multiplies the factors.</remarks>
internal readonly record struct Factor(int Packed)
{
    // Two bits for the sine, which is 2 only between a product and its reduction; ten for the power, which the limit
    // on a coefficient's degree keeps far below 1024; and the signed rest for the cosine.
    private const int PowerShift = 2;
    private const int CosineShift = 12;

    public Factor(int power, int sine, int cosine)
        : this((cosine << CosineShift) + (power << PowerShift) + sine)
    {
    }

    public int Sine => Packed & ((1 << PowerShift) - 1);

    public int Power => (Packed & ((1 << CosineShift) - 1)) >> PowerShift;

    public int Cosine => Packed >> CosineShift;

    public bool IsOne => Packed == 0;

    public static Factor operator *(Factor left, Factor right) => new(left.Packed + right.Packed);

    /// <summary>This factor with the given amounts added to its exponents.</summary>
    public Factor Shift(int power = 0, int sine = 0, int cosine = 0) => this * new Factor(power, sine, cosine);
}
