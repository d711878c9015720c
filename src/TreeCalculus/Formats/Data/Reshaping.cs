using System.Globalization;
using System.Text.RegularExpressions;
using TreeCalculus.Tables;

namespace TreeCalculus.Formats.Data;

/// <summary>Gives the numbers that were read other indices.</summary>
internal static partial class Reshaping
{
    /// <summary>The same numbers, with each index shifted so that its least value is the given one.</summary>
    public static TableReading StartAt(this TableReading reading, IReadOnlyList<int> starts)
    {
        if (starts.Count != reading.Rank)
        {
            throw new InputException($"{reading.Name} has {reading.Describe()}, so it needs one first value for each of these indices, not {starts.Count}");
        }

        int[] shift = [.. starts.Select((start, axis) => start - reading.Least(axis))];
        var entries = reading.Table.Entries.Select(entry => entry with { Index = [.. entry.Index.Select((value, axis) => value + shift[axis])] });
        return reading with { Table = new IndexedTable(reading.Table.IndexNames, reading.Table.ValueName, entries), Stated = [.. starts.Select(_ => true)] };
    }

    public static TableReading Named(this TableReading reading, string[] indexNames, string? valueName) =>
        reading with { Table = new IndexedTable(indexNames, valueName ?? reading.Table.ValueName, reading.Table.Entries) };

    /// <summary>
    /// A sequence cut into rows, where row n has <paramref name="slope"/> n + <paramref name="constant"/> terms.
    /// Both indices start at the first n from 0 on whose row is not empty. A last row that is not whole is kept.
    /// </summary>
    public static TableReading InRows(this TableReading reading, int slope, int constant)
    {
        if (reading.Rank != 1)
        {
            throw new InputException($"only a sequence can be cut into rows, but {reading.Name} has {reading.Describe()}");
        }

        if (reading.Table.Entries is [var start, .., var end] && end.Index[0] - start.Index[0] + 1 != reading.Table.Entries.Length)
        {
            throw new InputException($"{reading.Name} leaves out some indices, so it cannot be cut into rows");
        }

        int first = constant > 0 ? 0 : (-constant / slope) + 1;
        var (row, place) = (first, 0);
        List<TableEntry> entries = [];
        foreach (TableEntry term in reading.Table.Entries)
        {
            entries.Add(term with { Index = [row, first + place] });
            (row, place) = place + 1 < ((long)slope * row) + constant ? (row, place + 1) : (row + 1, 0);
        }

        return new TableReading(reading.Name, new IndexedTable(TableReading.DefaultNames(2), reading.Table.ValueName, entries), [false, false]);
    }

    /// <summary>Several files as one table: each is a level, unless all state their levels themselves.</summary>
    public static TableReading Join(IReadOnlyList<TableReading> files)
    {
        if (files is [var only])
        {
            return only;
        }

        var levels = files.SelectMany(file => file.Table.Entries.Select(entry => entry.Index.FirstOrDefault()).Distinct()).ToList();
        bool alike = files.All(file => file.Stated is [true, ..] && file.Table.IndexNames.SequenceEqual(files[0].Table.IndexNames));
        TableReading whole = alike && levels.Distinct().Count() == levels.Count
            ? files[0] with { Table = new IndexedTable(files[0].Table.IndexNames, files[0].Table.ValueName, files.SelectMany(file => file.Table.Entries)) }
            : Stack(files, [.. files.Select(file => Path.GetFileNameWithoutExtension(file.Name))]);
        return whole with { Name = $"{files[0].Name} and the other files" };
    }

    /// <summary>The levels are the numbers in their titles where these all differ, and otherwise count from 1.</summary>
    public static TableReading Stack(IReadOnlyList<TableReading> levels, IReadOnlyList<string?> titles)
    {
        TableReading last = levels[^1];
        if (levels.FirstOrDefault(level => level.Rank != last.Rank) is { } odd)
        {
            throw new InputException($"{odd.Name} has {odd.Describe()}, but {last.Name} has {last.Describe()}: they are not levels of one table");
        }

        Match[] captions = [.. titles.Select(title => LevelTitle().Match(title ?? ""))];
        int depth = captions[0].Groups["level"].Captures.Count;
        bool isStated = depth > 0 && captions.All(caption => caption.Groups["level"].Captures.Count == depth)
            && captions.DistinctBy(caption => string.Join(',', Numbers(caption))).Count() == levels.Count;
        string[] levelNames = isStated && captions[0].Groups["name"] is { Success: true } named ? [.. named.Captures.Select(name => name.Value)] : ["n"];
        string[] names = [.. levelNames, .. last.Table.IndexNames];
        var entries = levels.SelectMany((level, position) =>
        {
            int[] start = isStated ? Numbers(captions[position]) : [position + 1];
            return level.Table.Entries.Select(entry => entry with { Index = [.. start, .. entry.Index] });
        });
        var table = new IndexedTable(names.Distinct().Count() == names.Length ? names : TableReading.DefaultNames(names.Length), last.Table.ValueName, entries);
        return new TableReading(last.Name, table, [.. levelNames.Select(_ => isStated), .. last.Stated], levels.All(level => level.MayOmitZeros));

        static int[] Numbers(Match caption) => [.. caption.Groups["level"].Captures.Select(number => int.Parse(number.ValueSpan, CultureInfo.InvariantCulture))];
    }

    [GeneratedRegex(@"(?:\b(?<name>\p{L}\S{0,30}) ?= ?(?<level>-?[0-9]{1,8})\b(?:, )?){1,8}|(?<![0-9])(?<level>[0-9]{1,8})(?![0-9])")]
    private static partial Regex LevelTitle();
}
