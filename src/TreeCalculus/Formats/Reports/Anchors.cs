using System.Text.RegularExpressions;

namespace TreeCalculus.Formats.Reports;

/// <summary>A link target for each statement of a report: <c>at-theorem-3.1</c>. A repeated one gets a number.</summary>
internal sealed partial class Anchors
{
    private const int Longest = 60;

    private readonly Dictionary<Entry, string> byEntry = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, string> byName = [];

    public Anchors(Report report)
    {
        var uses = new Dictionary<string, int>();
        foreach (Entry entry in report.Entries)
        {
            string stem = Separators().Replace($"at {entry.Name[..Math.Min(Longest, entry.Name.Length)]}".ToLowerInvariant(), "-").TrimEnd('-');
            int use = uses[stem] = uses.GetValueOrDefault(stem) + 1;
            byName.TryAdd(entry.Name, byEntry[entry] = use == 1 ? stem : $"{stem}--{use}");
        }
    }

    public string Of(Entry entry) => byEntry[entry];

    /// <summary>Null if the report leaves that statement out.</summary>
    public string? Named(string name) => byName.GetValueOrDefault(name);

    [GeneratedRegex("[^a-z0-9.]+")]
    private static partial Regex Separators();
}
