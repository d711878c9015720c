namespace TreeCalculus.Language;

/// <summary>The wording of messages about names.</summary>
internal static class Spelling
{
    private const int LongestShown = 40;

    /// <summary>The end of a message about an unknown name: <c>; did you mean 'pom'?</c>, or nothing if no name is near.</summary>
    public static string Suggest(string name, IEnumerable<string> known) => Nearest(name, known) is { } nearest ? $"; did you mean '{nearest}'?" : "";

    /// <summary>The first of the known names that are fewest slips away, if a third of the letters or fewer slipped.</summary>
    public static string? Nearest(string name, IEnumerable<string> known)
    {
        string? nearest = null;
        int fewest = name.Length == 1 ? 1 : Math.Max(1, name.Length / 3) + 1;
        foreach (string other in known)
        {
            if (other != name && name.Length <= LongestShown && Math.Abs(other.Length - name.Length) < fewest
                && Slips(name.ToLowerInvariant(), other.ToLowerInvariant()) is var slips && slips < fewest)
            {
                (nearest, fewest) = (other, slips);
            }
        }

        return nearest;
    }

    /// <summary>Items as <c>a, b or c</c>.</summary>
    public static string List(IReadOnlyList<string> items, string conjunction = "and") =>
        items.Count < 2 ? string.Concat(items) : $"{string.Join(", ", items.Take(items.Count - 1))} {conjunction} {items[^1]}";

    /// <summary>A piece of the user's text on one line, cut if it is long.</summary>
    public static string Shorten(string text)
    {
        string line = string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        return line.Length <= LongestShown ? line : $"{line[..LongestShown]}...";
    }

    // A slip is a letter added, dropped or changed, or two neighbours exchanged.
    private static int Slips(string a, string b)
    {
        int[,] slips = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                slips[i, j] = i == 0 || j == 0 ? i + j
                    : Math.Min(Math.Min(slips[i - 1, j], slips[i, j - 1]) + 1, slips[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    slips[i, j] = Math.Min(slips[i, j], slips[i - 2, j - 2] + 1);
                }
            }
        }

        return slips[a.Length, b.Length];
    }
}
