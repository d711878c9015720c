using TreeCalculus.Series;

namespace TreeCalculus.Formats.Series;

/// <summary>What is written of a series: all its nonzero terms, or one coefficient.</summary>
/// <param name="Series">The series.</param>
/// <param name="IsExponential">Whether each coefficient is multiplied by the factorials of its exponents.</param>
/// <param name="Only">The exponents of the one coefficient, which is written even if it is 0.</param>
internal sealed record SeriesView(PowerSeries Series, bool IsExponential, ImmutableArray<int>? Only = null)
{
    public ImmutableArray<string> Variables => Series.Variables;

    public SeriesTerm? Single => Only is { } exponents ? TermAt(exponents) : null;

    public IEnumerable<SeriesTerm> Terms => Single is { } term ? [term] : Series.Terms(IsExponential);

    /// <summary>The terms, or the constant term if there are none, for the forms that cannot be empty.</summary>
    public IEnumerable<SeriesTerm> TermsOrZero => Terms.DefaultIfEmpty(new SeriesTerm([.. Variables.Select(_ => 0)], 0));

    /// <summary>For a comment.</summary>
    public string Title =>
        (Only is { } exponents ? $"the coefficient at ({string.Join(", ", exponents)})" : $"terms through total degree {Series.Order}")
        + (Variables.IsEmpty ? "" : $" in {string.Join(", ", Variables)}")
        + (IsExponential ? ", times the factorials of the exponents" : "");

    private SeriesTerm TermAt(ImmutableArray<int> exponents) =>
        new(exponents, IsExponential ? Series.ExponentialCoefficient(exponents.AsSpan()) : Series.Coefficient(exponents.AsSpan()));
}
