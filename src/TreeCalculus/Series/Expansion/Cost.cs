using TreeCalculus.Series.Kernel;

namespace TreeCalculus.Series.Expansion;

/// <summary>What an evaluation at one working order cost, and what that says of a higher one.</summary>
internal readonly record struct Cost(int Order, double WordProducts, double OtherWork, double Bytes)
{
    public double Work => WordProducts + OtherWork;

    public static Cost Of(int order, WorkMeter meter) => new(order, meter.WordProducts + 1, meter.Spent - meter.WordProducts + 1, meter.PeakBytes + 1);

    /// <summary>
    /// Continues the power laws through an earlier cost and this one. In v variables a series has about (order + v)^v
    /// terms, whose length grows with the order, and that bounds the exponents.
    /// </summary>
    public Cost Forecast(Cost earlier, int order, int variables)
    {
        double past = Math.Log((Order + variables + 1.0) / (earlier.Order + variables + 1.0));
        double ahead = (order + variables + 1.0) / (Order + variables + 1.0);
        return new(
            order,
            Extend(earlier.WordProducts, WordProducts, (2 * variables) + 2),
            Extend(earlier.OtherWork, OtherWork, (2 * variables) + 1),
            Extend(earlier.Bytes, Bytes, variables + 1));

        double Extend(double before, double now, int steepest) => now * Math.Pow(ahead, Math.Clamp(Math.Log(now / before) / past, 0, steepest));
    }
}
