using TreeCalculus.Calculus;

namespace TreeCalculus.Formats;

/// <summary>The words for the verdicts of statements and steps. A step that is left out has the verdict null.</summary>
internal static class VerdictWords
{
    public static string Of(Verdict? verdict) => verdict?.Word() ?? "left out";

    /// <summary>As <c>9 proved, 2 refuted</c>.</summary>
    public static string Tally(IEnumerable<Verdict?> verdicts) =>
        string.Join(", ", verdicts.OrderDescending().CountBy(Of).Select(group => $"{group.Value} {group.Key}"));
}
