using System.Globalization;

namespace TreeCalculus.Arithmetic;

/// <summary>Roughly Mantissa × 10^Exponent: enough to colour a number that is far too large for a double.</summary>
internal readonly record struct Magnitude(double Mantissa, int Exponent)
{
    /// <summary>Of the absolute value; minus infinity for 0.</summary>
    public double Log10 => Math.Log10(Math.Abs(Mantissa)) + Exponent;

    public static Magnitude Of(Rational value) =>
        value.IsZero ? default : OfLog10(BigInteger.Log10(BigInteger.Abs(value.Numerator)) - BigInteger.Log10(value.Denominator)) * value.Sign;

    public static Magnitude OfLog10(double log) => new(Math.Pow(10, log - Math.Floor(log)), (int)Math.Floor(log));

    public static Magnitude operator *(Magnitude value, double factor) => new(value.Mantissa * factor, value.Exponent);

    public static Magnitude operator +(Magnitude left, Magnitude right) =>
        left.Mantissa == 0 ? right
        : right.Mantissa == 0 ? left
        : left.Exponent == right.Exponent ? new(left.Mantissa + right.Mantissa, left.Exponent)
        : left.Exponent < right.Exponent ? right + left
        : new(left.Mantissa + (right.Mantissa * Math.Pow(10, right.Exponent - left.Exponent)), left.Exponent);

    /// <summary>As <c>352</c> or <c>0.25</c> where that is short, and otherwise as <c>1.23e45</c>.</summary>
    public override string ToString()
    {
        if (Mantissa == 0)
        {
            return "0";
        }

        if (Log10 is >= -3 and < 6)
        {
            return (Mantissa * Math.Pow(10, Exponent)).ToString(Log10 < 0 ? "0.#####" : "0.##", CultureInfo.InvariantCulture);
        }

        string[] parts = Mantissa.ToString("0.00e0", CultureInfo.InvariantCulture).Split('e');
        return string.Create(CultureInfo.InvariantCulture, $"{parts[0]}e{int.Parse(parts[1], CultureInfo.InvariantCulture) + Exponent}");
    }
}
