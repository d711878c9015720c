using System.Globalization;
using System.Text.RegularExpressions;
using TreeCalculus.Tables;

namespace TreeCalculus.Formats.Data;

/// <summary>
/// Nested lists have no place for indices, so treecalc writes them in a comment before each list or matrix, as in
/// <c>n = 3: rows m from 1, columns k from 1</c>.
/// </summary>
internal static partial class ListCaptions
{
    /// <summary>The table with the indices of its captions, or null unless each matrix or list has one.</summary>
    public static TableReading? Read(ListNode list)
    {
        List<ListNode> grids = list.Depth == 3 ? list.List : [list];
        List<Match> captions = Caption().Matches(list.Span.Source.Text).ToList();
        int rank = Math.Min(list.Depth, 2);
        if (captions.Count != grids.Count || captions.Exists(caption => caption.Groups["name"].Captures.Count != rank))
        {
            return null;
        }

        List<TableReading> levels = [.. grids.Zip(captions, (grid, caption) => NestedTable.Plain(grid) is var level && level.Rank == rank
            ? level.StartAt([.. Values(caption, "first").Select(first => int.Parse(first, CultureInfo.InvariantCulture))]).Named([.. Values(caption, "name")], null)
            : throw new InputException(grid.Span, "this list is not nested as the comment before it says"))];
        return list.Depth == 3 ? Reshaping.Stack(levels, captions.ConvertAll(caption => caption.Groups["level"].Value)) : levels[0];
    }

    private static IEnumerable<string> Values(Match caption, string group) => caption.Groups[group].Captures.Select(capture => capture.Value);

    [GeneratedRegex(@"^(?:#|/\*|\(\*) (?:(?<level>[^:\n]{1,200}): )?(?:rows (?<name>\S{1,40}) from (?<first>-?[0-9]{1,8}), columns )?(?<name>\S{1,40}) from (?<first>-?[0-9]{1,8})(?: \*[/)])?$", RegexOptions.Multiline)]
    private static partial Regex Caption();
}
