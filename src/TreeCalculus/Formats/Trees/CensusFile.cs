using System.Globalization;
using TreeCalculus.Formats.Tables;
using TreeCalculus.Tables;
using TreeCalculus.Trees;

namespace TreeCalculus.Formats.Trees;

/// <summary>A census or a shard of one, with all that says which it is. Users keep its JSON: see docs/census.md.</summary>
/// <param name="N">The size of the trees.</param>
/// <param name="Where">The text of the condition, if there was one. Shards belong together only if it is the same.</param>
/// <param name="Shard">1/1 for a whole census.</param>
/// <param name="Table">The counts that are not 0.</param>
internal sealed record CensusFile(int N, string? Where, Shard Shard, IndexedTable Table)
{
    /// <summary>It covers the members, and which trees a shard holds.</summary>
    public const int Version = 1;

    public BigInteger Visited => Shard.RanksAmong(Ranking.Count(N)).Size;

    public BigInteger Counted => Table.Entries.Aggregate(BigInteger.Zero, (sum, entry) => sum + entry.Value.Numerator);

    /// <summary>The command line of the whole census.</summary>
    public string Command => $"census {N} --by {string.Join(',', Table.IndexNames)}{(Where is null ? "" : $" --where '{Where}'")}";

    public TableView ToView() => TableView.OfSparse(WithCorners()) with
    {
        Title = Shard.Count == 1 ? Command : $"{Command} --shard {Shard}",
        Facts =
        [
            ("table", "census"),
            ("version", Version),
            ("n", N),
            .. Where is null ? Array.Empty<(string, object)>() : [("where", Where)],
            ("shard", Shard.ToString()),
            ("visited", Visited.ToString(CultureInfo.InvariantCulture)),
            ("counted", Counted.ToString(CultureInfo.InvariantCulture)),
        ],
    };

    /// <summary>Zeros in two corners make a grid span 1..2n for labels and 1..n for lengths, so that by eoc and pom it is M_n.</summary>
    private IndexedTable WithCorners()
    {
        if (N == 0 || Table.IndexNames.Length > 2)
        {
            return Table;
        }

        int[][] corners = [[.. Table.IndexNames.Select(_ => 1)], [.. Table.IndexNames.Select(name => Statistic.Named(name)!.Most(N))]];
        return new(Table.IndexNames, Table.ValueName, Table.Entries.UnionBy(corners.Select(corner => new TableEntry([.. corner], 0)), entry => string.Join(',', entry.Index)));
    }
}
