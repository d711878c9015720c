using TreeCalculus.Diagnostics;
using TreeCalculus.Tables;
using TreeCalculus.Trees;
using TreeCalculus.Trees.Counting;

namespace TreeCalculus.Formats.Trees;

/// <summary>Adds up the shards of one census, if they are all there, once each.</summary>
internal static class CensusMerger
{
    private const int MostNamed = 10;

    /// <summary>There must be one file at least. They are read one at a time.</summary>
    public static CensusFile Merge(IEnumerable<SourceText> files)
    {
        CensusFile? first = null;
        var names = new Dictionary<int, string>();
        var totals = new Dictionary<int[], long>(ValuesComparer.Instance);
        foreach (SourceText file in files)
        {
            CensusFile shard = new CensusReader(file).Read();
            first ??= shard;
            if (shard.Command != first.Command || shard.Shard.Count != first.Shard.Count)
            {
                throw new InputException($"{file.Name} belongs to another census: it is from\n  {Origin(shard)}\nand {names[first.Shard.Index]} is from\n  {Origin(first)}");
            }

            if (!names.TryAdd(shard.Shard.Index, file.Name))
            {
                throw new InputException($"shard {shard.Shard} is repeated: it is in {names[shard.Shard.Index]} and in {file.Name}");
            }

            foreach (TableEntry entry in shard.Table.Entries)
            {
                int[] values = [.. entry.Index];
                totals[values] = totals.GetValueOrDefault(values) + (long)entry.Value.Numerator;
            }
        }

        CheckComplete(first!.Shard.Count, names);
        return first with { Shard = Shard.Whole, Table = Census.Sum(first.Table.IndexNames, totals.Select(cell => (cell.Key, cell.Value))) };
    }

    private static void CheckComplete(int count, Dictionary<int, string> names)
    {
        int missing = count - names.Count;
        if (missing > 0)
        {
            string named = string.Join(", ", Enumerable.Range(1, count).Where(index => !names.ContainsKey(index)).Take(MostNamed).Select(index => new Shard(index, count)));
            throw new InputException(missing == 1 ? $"shard {named} is missing" : $"{missing} shards are missing: {named}{(missing > MostNamed ? ", ..." : "")}");
        }
    }

    private static string Origin(CensusFile shard) => $"{shard.Command} --shard {shard.Shard}";
}
