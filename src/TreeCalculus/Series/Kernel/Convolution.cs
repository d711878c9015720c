using System.Runtime.InteropServices;

namespace TreeCalculus.Series.Kernel;

/// <summary>One degree of a product of series. Products, quotients and all elementary functions are recurrences in it.</summary>
internal sealed class Convolution(WorkMeter meter)
{
    private readonly ProductSum sum = new(meter);
    private readonly List<(Form Left, Form Right, BigInteger Factor)> products = [];
    private readonly List<(int Index, BigInteger Factor)> lifts = [];

    /// <summary>
    /// The sum over k of weight(k) · left[k] · right[degree - k]. A series that is still being made brings the parts
    /// that it has so far.
    /// </summary>
    public Part Of(GradedSeries left, GradedSeries right, int degree, Func<int, long> weight)
    {
        if (right.Parts.Count < left.Parts.Count)
        {
            return Walk(right, left, degree, Mirrored(weight, degree));
        }

        return Walk(left, right, degree, weight);
    }

    public Form Product(Form left, Form right, long radicand) => sum.Of([(left, right, BigInteger.One)], radicand);

    private static Func<int, long> Mirrored(Func<int, long> weight, int degree) => k => weight(degree - k);

    private Part Walk(GradedSeries left, GradedSeries right, int degree, Func<int, long> weight)
    {
        products.Clear();
        lifts.Clear();

        // The invariant: multiplier = denominator / (the two denominators of the pair last taken).
        BigInteger denominator = 1;
        BigInteger multiplier = 1;
        int lastLeft = -1;
        int lastRight = -1;
        meter.Charge(4L * Math.Min(left.Parts.Count, degree + 1));
        for (int i = 0; i < left.Parts.Count && left.Parts[i].Degree <= degree; i++)
        {
            Part part = left.Parts[i];
            int j = right.IndexOf(degree - part.Degree);
            if (j < 0 || weight(part.Degree) is not (not 0 and var factor))
            {
                continue;
            }

            if (lastLeft < 0)
            {
                denominator = part.Denominator * right.Parts[j].Denominator;
            }
            else
            {
                multiplier = Divide(multiplier * right.Growth(j, lastRight), left.Growth(lastLeft, i));
            }

            meter.Charge((2 * WorkMeter.PerNumber) + (multiplier.GetBitLength() / 8));
            products.Add((part.Numerator, right.Parts[j].Numerator, factor == 1 ? multiplier : multiplier * factor));
            (lastLeft, lastRight) = (i, j);
        }

        if (products.Count == 0)
        {
            return Part.Zero(degree);
        }

        denominator *= ApplyLifts();
        long radicand = left.Radicand == 1 ? right.Radicand : left.Radicand;
        return new Part(degree, sum.Of(CollectionsMarshal.AsSpan(products), radicand), denominator);
    }

    // Where the division is not exact, the common denominator must grow, and with it every earlier multiplier.
    private BigInteger Divide(BigInteger multiplier, BigInteger divisor)
    {
        if (divisor.IsOne)
        {
            return multiplier;
        }

        var (quotient, remainder) = BigInteger.DivRem(multiplier, divisor);
        if (remainder.IsZero)
        {
            return quotient;
        }

        BigInteger shared = BigInteger.GreatestCommonDivisor(remainder, divisor);
        lifts.Add((products.Count, divisor / shared));
        return multiplier / shared;
    }

    private BigInteger ApplyLifts()
    {
        BigInteger total = 1;
        Span<(Form Left, Form Right, BigInteger Factor)> all = CollectionsMarshal.AsSpan(products);
        for (int lift = lifts.Count - 1; lift >= 0; lift--)
        {
            total *= lifts[lift].Factor;
            for (int i = lift > 0 ? lifts[lift - 1].Index : 0; i < lifts[lift].Index; i++)
            {
                meter.Charge(WorkMeter.PerNumber + (2L * PackedForm.WordsOf(total) * PackedForm.WordsOf(all[i].Factor)));
                all[i].Factor *= total;
            }
        }

        return total;
    }
}
