namespace TreeCalculus.ExternalTests.Pictures;

/// <summary>Files for the reports to set.</summary>
internal static class SampleClaims
{
    public static readonly string[] AwkwardNames = ["<script>alert(1)</script>", "a_b & 50%", @"\end{document} $x^{ #~", "]]> <!-- &amp;"];

    public static string Section3 => File.ReadAllText(Repository.PathOf("examples/section3.tc"));

    public static string WithAwkwardNames =>
        "family F_a(n, α): has α[_, _]\n" + string.Concat(AwkwardNames.Select(name => $"claim \"{name}\": F_a(n, α) = F_a(n, α) for 1 <= α <= 2n\n"));

    public static string WrongMap => """
        family A(n, m): has m[m+1*, _]
        family B(n, m): has _[m*, m+1...]
        map wrong: A(n, m) onto B(n, m) by m -> m+1, m+1 -> m for 2 <= m <= 2n
        """;

    /// <summary>Long closed forms, numbers, sums and names, and a family with many cases.</summary>
    public static string Oversized => $"""
        family W(n, a, b, c, d, e): eoc = e and ancestor(a, d) and not leaf(b) and not ancestor(b, c)
        family Wide(n, m): {string.Join(" or ", Enumerable.Repeat("has m[m+1*, m+2...]", 60))}
        family Huge(n, m): {string.Join(" or ", Enumerable.Repeat("has m[m+1*, m+2...]", 100))}
        family {new string('L', 500)}(n): true
        claim "long forms": W(n, a, b, c, d, e) = 0 for 1 <= a < b < c < d < e <= 2n
        claim "long number": {new string('7', 5000)} Wide(n, m) = Huge(n, m) for 1 <= m <= 2n
        claim "long sum": {string.Join(" + ", Enumerable.Repeat("Wide(n, m)", 400))} = 400 Huge(n, m) for 1 <= m <= 2n
        claim "{new string('x', 300_000)}": {new string('L', 500)}(n) = 1 for n >= 0
        """;

    /// <summary>The report on a text, whatever its verdicts.</summary>
    public static string Report(string claims, string form)
    {
        Outcome outcome = Tool.RunWithInput(claims, "prove", "-", "--format", form);
        Assert.True(outcome.Code is 0 or 1, outcome.Error);
        return outcome.Output;
    }
}
