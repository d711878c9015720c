using TreeCalculus.Arithmetic;

namespace TreeCalculus.Series;

/// <summary>One term of a <see cref="PowerSeries"/>. Terms are equal when their exponents and coefficients are.</summary>
/// <param name="Exponents">One for each of the series' variables.</param>
/// <param name="Coefficient">The number before the monomial.</param>
public readonly record struct SeriesTerm(ImmutableArray<int> Exponents, QuadraticNumber Coefficient)
{
    /// <inheritdoc/>
    public bool Equals(SeriesTerm other) => Coefficient == other.Coefficient && Exponents.AsSpan().SequenceEqual(other.Exponents.AsSpan());

    /// <inheritdoc/>
    public override int GetHashCode() => Exponents.IsDefault ? 0 : Exponents.Aggregate(Coefficient.GetHashCode(), HashCode.Combine);

    /// <summary>The term as <c>(3, 1) = 1/4</c>.</summary>
    public override string ToString() => $"({string.Join(", ", Exponents.AsSpan().ToArray())}) = {Coefficient}";
}
