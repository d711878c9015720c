using TreeCalculus.Arithmetic;

namespace TreeCalculus.Tables;

/// <summary>One number of an <see cref="IndexedTable"/>. Entries are equal when their indices and values are.</summary>
/// <param name="Index">One integer for each of the table's index names.</param>
/// <param name="Value">The number there.</param>
public readonly record struct TableEntry(ImmutableArray<int> Index, Rational Value)
{
    /// <inheritdoc/>
    public bool Equals(TableEntry other) => Value == other.Value && Index.AsSpan().SequenceEqual(other.Index.AsSpan());

    /// <inheritdoc/>
    public override int GetHashCode() => Index.IsDefault ? 0 : Index.Aggregate(Value.GetHashCode(), HashCode.Combine);

    /// <summary>The entry as <c>(3, 1) = 4</c>.</summary>
    public override string ToString() => $"({string.Join(", ", Index.AsSpan().ToArray().Select(index => DecimalText.Format(index)))}) = {Value}";
}
