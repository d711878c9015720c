using TreeCalculus.Arithmetic;

namespace TreeCalculus.Series.Kernel;

/// <summary>
/// The arithmetic of series in a fixed number of variables, with the scratch memory of one computation. The order of
/// a result is one through which it is surely right.
/// </summary>
internal sealed class SeriesRing(Monomials monomials, WorkMeter meter)
{
    public Monomials Monomials { get; } = monomials;

    public WorkMeter Meter { get; } = meter;

    public Convolution Convolution { get; } = new(meter);

    public GradedSeries Collect(int order, long radicand, IEnumerable<Part> parts)
    {
        var series = new GradedSeries(order, radicand, Meter);
        foreach (Part part in parts.TakeWhile(part => part.Degree <= order))
        {
            series.Append(part);
        }

        return series;
    }

    public GradedSeries Constant(QuadraticNumber value, int order) => Collect(order, value.Radicand, [Part.Term(0, 0, value)]);

    public GradedSeries Monomial(int[] exponents, int order) =>
        Collect(order, 1, exponents.Sum() <= order ? [Part.Term(exponents.Sum(), Monomials.Key(exponents), 1)] : []);

    /// <summary>Changes each part, and keeps the order.</summary>
    public GradedSeries Map(GradedSeries series, Func<Part, Part> change) => Collect(series.Order, series.Radicand, series.Parts.Select(change));

    public GradedSeries MapTerms(GradedSeries series, Func<ulong, BigInteger, (ulong Key, BigInteger Value)> change) =>
        Map(series, part => part with { Numerator = part.Numerator.Map(change) });

    public GradedSeries Negate(GradedSeries series) => Map(series, part => part.Times(-1));

    public GradedSeries Add(GradedSeries left, GradedSeries right)
    {
        var degrees = new SortedSet<int>(left.Parts.Concat(right.Parts).Select(part => part.Degree));
        long radicand = QuadraticNumber.CommonRadicand(left.Radicand, right.Radicand);
        return Collect(Math.Min(left.Order, right.Order), radicand, degrees.Select(n => left[n].Plus(right[n])));
    }

    public GradedSeries Scale(GradedSeries series, QuadraticNumber factor) => factor == 1 ? series : Multiply(series, Constant(factor, series.Order));

    public GradedSeries Multiply(GradedSeries left, GradedSeries right)
    {
        if (ArePureInTwoFields(left, right))
        {
            return Scale(Multiply(WithoutSurd(left), WithoutSurd(right)), Surd(left) * Surd(right));
        }

        int order = Math.Min(left.Order, right.Order);
        var product = new GradedSeries(order, QuadraticNumber.CommonRadicand(left.Radicand, right.Radicand), Meter);
        for (int n = left.Valuation + right.Valuation; n <= Math.Min(order, left.TopDegree + right.TopDegree); n++)
        {
            // A square has each mixed product twice.
            product.Append(Convolution.Of(left, right, n, left == right ? k => 1 + Math.Sign(n - (2 * k)) : _ => 1));
        }

        return product;
    }

    /// <summary>
    /// The quotient, or null if within its order it is no power series. That order falls short of the operands' by the
    /// valuation of the divisor, which must not pass either of them.
    /// </summary>
    public GradedSeries? Divide(GradedSeries dividend, GradedSeries divisor)
    {
        if (ArePureInTwoFields(dividend, divisor))
        {
            return Divide(WithoutSurd(dividend), WithoutSurd(divisor)) is { } rational ? Scale(rational, Surd(dividend) / Surd(divisor)) : null;
        }

        int shift = divisor.Valuation;
        if (dividend.Valuation < shift)
        {
            return null;
        }

        int order = Math.Min(dividend.Order, divisor.Order);
        long radicand = QuadraticNumber.CommonRadicand(dividend.Radicand, divisor.Radicand);
        var lowest = new PartDivisor(divisor.Parts[0], radicand, this);
        var quotient = new GradedSeries(order - shift, radicand, Meter);
        for (int n = dividend.Valuation; n <= order && n <= Math.Max(dividend.TopDegree, quotient.TopDegree + divisor.TopDegree); n++)
        {
            if (lowest.Divide(dividend[n].Plus(Convolution.Of(divisor, quotient, n, _ => -1))) is not { } part)
            {
                return null;
            }

            quotient.Append(part);
        }

        return quotient;
    }

    /// <summary>The quotient by a series that has a constant term.</summary>
    public GradedSeries DivideByUnit(GradedSeries dividend, GradedSeries unit) =>
        Divide(dividend, unit) ?? throw new ArgumentException("The divisor has no constant term.", nameof(unit));

    // √2 f times √3 g, with f and g rational, lies in Q(√6) although the factors share no field.
    private static bool ArePureInTwoFields(GradedSeries left, GradedSeries right) =>
        left.Radicand != right.Radicand && left.Radicand != 1 && right.Radicand != 1
        && left.Parts.Concat(right.Parts).All(part => Array.TrueForAll(part.Numerator.Keys, Monomials.HasSurd));

    private static QuadraticNumber Surd(GradedSeries series) => new(0, 1, series.Radicand);

    private GradedSeries WithoutSurd(GradedSeries series) => MapTerms(series, (key, value) => (Monomials.WithoutSurd(key), value));
}
