using TreeCalculus.Arithmetic;

namespace TreeCalculus.Tables;

/// <summary>
/// Exact numbers at integer indices: what a census, a count, a solved system or a user's data file comes to.
/// </summary>
public sealed class IndexedTable
{
    /// <summary>A table of the given entries, which it sorts by index.</summary>
    /// <exception cref="ArgumentException">An index has the wrong length, or occurs twice.</exception>
    public IndexedTable(IEnumerable<string> indexNames, string valueName, IEnumerable<TableEntry> entries)
    {
        ArgumentNullException.ThrowIfNull(indexNames);
        ArgumentNullException.ThrowIfNull(valueName);
        ArgumentNullException.ThrowIfNull(entries);
        IndexNames = [.. indexNames];
        ValueName = valueName;
        Entries = [.. entries.Order(Comparer<TableEntry>.Create((a, b) => Compare(a.Index.AsSpan(), b.Index.AsSpan())))];
        for (int i = 0; i < Entries.Length; i++)
        {
            ImmutableArray<int> index = Entries[i].Index;
            if (index.IsDefault || index.Length != IndexNames.Length || (i > 0 && index.SequenceEqual(Entries[i - 1].Index)))
            {
                throw new ArgumentException($"The index ({string.Join(", ", index.AsSpan().ToArray())}) is repeated or has the wrong length.", nameof(entries));
            }
        }
    }

    /// <summary>The names of the indices, such as <c>n</c>, <c>m</c> and <c>k</c>.</summary>
    public ImmutableArray<string> IndexNames { get; }

    /// <summary>What the numbers are, such as <c>count</c> or <c>value</c>.</summary>
    public string ValueName { get; }

    /// <summary>The entries, in lexicographic order of their indices.</summary>
    public ImmutableArray<TableEntry> Entries { get; }

    /// <summary>The number at an index, or 0 where the table has no entry.</summary>
    public Rational this[params ReadOnlySpan<int> index] => Find(index) ?? Rational.Zero;

    internal Rational? Find(ReadOnlySpan<int> index)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(index.Length, IndexNames.Length, nameof(index));
        int low = 0;
        int high = Entries.Length - 1;
        while (low <= high)
        {
            int middle = low + ((high - low) / 2);
            int order = Compare(Entries[middle].Index.AsSpan(), index);
            if (order == 0)
            {
                return Entries[middle].Value;
            }

            (low, high) = order < 0 ? (middle + 1, high) : (low, middle - 1);
        }

        return null;
    }

    private static int Compare(ReadOnlySpan<int> left, ReadOnlySpan<int> right) => left.SequenceCompareTo(right);
}
