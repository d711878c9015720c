namespace TreeCalculus.Calculus;

/// <summary>The word for a verdict, in every output form.</summary>
internal static class VerdictWord
{
    public static string Word(this Verdict verdict) => verdict.ToString().ToLowerInvariant();
}
