using TreeCalculus.Formats.Data;

namespace TreeCalculus.Tests.Equations.Guessing;

public class GuessCommandTests
{
    private const string PoupardRule = "rule G1: f(n, k+2) - 2 f(n, k+1) + f(n, k) + 2 f(n-1, k) = 0\n";

    [Theory]
    [InlineData(49)]
    [InlineData(52)]
    [InlineData(60)]
    public void Guess_BFileThatEndsAnywhere_FindsEquation11(int terms)
    {
        string bfile = string.Join('\n', Tool.Output("triangle", "8", "--trim", "--format", "bfile").Split('\n').Take(terms));
        string output = Tool.RunWithInput(bfile, "guess", "-", "--row-length", "2n+1").Succeeded();
        Assert.EndsWith(PoupardRule + "    for n >= 1, 0 <= k <= 2n-2\n", output, StringComparison.Ordinal);
    }

    [Fact]
    public void Guess_WithBoundaryRules_IsSolvedBackToTheData()
    {
        string rules = Tool.RunWithInput(Tool.Output("triangle", "7", "--format", "csv"), "guess", "-", "--start", "0,1").Succeeded();
        string system = rules + "rule: f(0, 1) = 1\nrule: f(n, 1) = 0 for n >= 1\nrule: f(n, 2n+1) = 0 for n >= 1\n";
        string solved = Tool.RunWithInput(system, "solve", "-", "--to", "12", "--format", "csv").Succeeded();
        Assert.Equal(TableReader.Parse(Tool.Output("triangle", "12")).Entries, TableReader.Parse(solved).Entries.AsEnumerable());
    }

    [Fact]
    public void Guess_AFileForEachLevel_TakesTheLevelsFromTheirNames()
    {
        using var folder = new ScratchFolder();
        string[] files = [.. Enumerable.Range(3, 8).Select(n => folder.Write($"m{n}.csv", Tool.Output("matrix", $"{n}", "--format", "csv"))).Order(StringComparer.Ordinal)];
        string output = Tool.Output(["guess", .. files]);
        Assert.Contains("table f(n, m, k) for n >= 3, 1 <= m <= 2n, 1 <= k <= 2n\n", output, StringComparison.Ordinal);
        Assert.Contains("    for n >= 4, 1 <= k < m <= 2n-2\n", output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("1,2\n3,4", "5,6\n7,8", "level 5 is missing")]
    [InlineData("n,k,value\n1,0,1", "n,k,value\n4,0,1", "the levels 2 to 3 are missing")]
    public void Guess_ALevelMissingBetweenFiles_IsRefused(string first, string second, string cause)
    {
        using var folder = new ScratchFolder();
        Assert.Contains(cause, Tool.Refusal("guess", folder.Write("M6.csv", second), folder.Write("M4.csv", first)), StringComparison.Ordinal);
    }

    [Fact]
    public void Guess_ALevelMissingInOneFile_IsNamed() => Assert.Contains(
        "; 2 left out between them count as 0; there is no entry at n = 3.\n",
        Tool.RunWithInput("n,k,value\n1,0,1\n1,1,2\n2,0,3\n2,1,4\n4,0,5\n4,1,6", "guess", "-").Succeeded(),
        StringComparison.Ordinal);

    [Fact]
    public void Guess_FewTerms_SaysSoAndWhatToTry() => Assert.Equal(
        """
        # No rule was found.
        # Data: 4 numbers at n = 1..4.
        # Searched: shifts up to 20, constant coefficients.
        # There is too little data for 20 of these 20 shapes of rule.
        table f(n) for n >= 1
        # For polynomial coefficients, try --degree 1.
        # If this is a triangle read by rows, give --row-length, such as n+1.

        """,
        Tool.RunWithInput("1, 1, 4, 34", "guess", "-").Succeeded());

    [Theory]
    [InlineData("1, 2, 3", "--row-length", "5-n", "must not shrink")]
    [InlineData("1, 2, 3", "--row-length", "n^2", "is not linear")]
    [InlineData("1\n2, 3", "--row-length", "n+1", "only a sequence")]
    [InlineData("n,value\n1,1\n3,1", "--row-length", "n+1", "leaves out some indices")]
    [InlineData("1, 2, 3", "--start", "0,1", "one first value for each")]
    [InlineData("1, 2, 3", "--degree", "11", "from 0 to 10")]
    [InlineData("a,b,c,d,value\n1,1,1,1,1", "--degree", "0", "one to three indices")]
    public void Guess_BadRequest_IsRefused(string data, string option, string value, string cause) =>
        Assert.Contains(cause, Tool.RunWithInput(data, "guess", "-", option, value).Refused(), StringComparison.Ordinal);
}
