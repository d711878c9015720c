using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TreeCalculus.Series.Kernel;

/// <summary>One degree of a product of series. Products, quotients and all elementary functions are recurrences in it.</summary>
internal sealed class Convolution(WorkMeter meter)
{
    private readonly ProductSum sum = new(meter);
    private readonly List<(PackedForm Left, PackedForm Right)> products = [];
    private readonly Multipliers multipliers = new(meter);

    /// <summary>
    /// The sum over k of weight(k) · left[k] · right[degree - k]. A series that is still being made brings the parts
    /// that it has so far.
    /// </summary>
    public Part Of(GradedSeries left, GradedSeries right, int degree, Func<int, long> weight) => right.Parts.Count < left.Parts.Count
        ? Walk(right, left, degree, k => weight(degree - k))
        : Walk(left, right, degree, weight);

    public Form Product(Form left, Form right, long radicand)
    {
        multipliers.Restart();
        multipliers.Add(1);
        return sum.Of([(left.Packed, right.Packed)], multipliers, radicand);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Part Walk(GradedSeries left, GradedSeries right, int degree, Func<int, long> weight)
    {
        products.Clear();
        multipliers.Restart();
        BigInteger firstDenominator = 1;
        var (lastLeft, lastRight) = (-1, -1);
        ReadOnlySpan<Part> lefts = left.PartSpan;
        ReadOnlySpan<Part> rights = right.PartSpan;
        meter.Charge(4L * Math.Min(lefts.Length, degree + 1));
        for (int i = 0; i < lefts.Length && lefts[i].Degree <= degree; i++)
        {
            int wanted = degree - lefts[i].Degree;
            int j = lastRight > 0 && rights[lastRight - 1].Degree == wanted ? lastRight - 1 : right.IndexOf(wanted);
            if (j < 0 || weight(lefts[i].Degree) is not (not 0 and var factor))
            {
                continue;
            }

            if (lastLeft < 0)
            {
                firstDenominator = lefts[i].Denominator * rights[j].Denominator;
            }
            else
            {
                multipliers.Step(right.Growth(j, lastRight), left.Growth(lastLeft, i));
            }

            multipliers.Add(factor);
            products.Add((lefts[i].Numerator.Packed, rights[j].Numerator.Packed));
            (lastLeft, lastRight) = (i, j);
        }

        if (products.Count == 0)
        {
            return Part.Zero(degree);
        }

        BigInteger denominator = firstDenominator * multipliers.Finish();
        long radicand = left.Radicand == 1 ? right.Radicand : left.Radicand;
        return new Part(degree, sum.Of(CollectionsMarshal.AsSpan(products), multipliers, radicand), denominator);
    }
}
