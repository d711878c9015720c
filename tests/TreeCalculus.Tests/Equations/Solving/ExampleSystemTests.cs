using System.Security.Cryptography;
using System.Text;
using TreeCalculus.Diagnostics;
using TreeCalculus.Equations;
using TreeCalculus.Language;
using TreeCalculus.Tables;

namespace TreeCalculus.Tests.Equations.Solving;

public class ExampleSystemTests
{
    public static TheoryData<int> Definitions => [.. Enumerable.Range(1, 9)];

    [Theory]
    [MemberData(nameof(Definitions))]
    public void Definition_HasTheDeltaSequenceAsItsOneSolution(int number) => AssertDelta(DifferenceSystem.Load(PathOf($"definition-1.{number}.tc")));

    [Fact]
    public void AllRulesTogether_Agree() => AssertDelta(DifferenceSystem.Load(PathOf("rules.tc")));

    [Theory]
    [MemberData(nameof(Definitions))]
    public void Definition_WithoutOneOfItsRulesIsNotDetermined(int number)
    {
        DocumentSyntax whole = DocumentParser.Parse(new SourceText(PathOf("x.tc"), $"include \"definition-1.{number}.tc\""));
        string?[] names = [.. whole.Statements.OfType<RuleSyntax>().Select(rule => rule.Name).Distinct()];
        Assert.InRange(names.Length, 7, 9);
        Assert.All(names, dropped =>
        {
            var system = new DifferenceSystem(whole with { Statements = whole.Statements.RemoveAll(statement => SyntaxWalk.NameOf(statement) == dropped) });
            Solution solution = system.Solve(6);
            Assert.Equal(SolutionKind.Undetermined, solution.Kind);
            Assert.EndsWith(" free", solution.Explanation, StringComparison.Ordinal);
        });
    }

    // The hashes are those of the b-files of the On-Line Encyclopedia of Integer Sequences, CC BY-SA 4.0.
    [Theory]
    [InlineData("A236934.tc", "25", "1", 0, "a3f8a92fb96a1399710ba3db1e4d1e6bedc6c9b2155bfc4043a87a287d485cf2")]
    [InlineData("entringer.tc", "140", "0", 10, "aa5d322b73bf4a7b8ab5a280ba85f95a1ec29dd356ca34022a9afb54b9f3651f")]
    public void Example_IsThePublishedBFile(string file, string to, string offset, int emptyLines, string hash) => Assert.Equal(
        hash,
        Hash(Tool.Output("solve", Repository.PathOf($"examples/{file}"), "--to", to, "--format", "bfile", "--offset", offset) + new string('\n', emptyLines)));

    [Fact]
    public void Poupard_WithoutItsZerosIsA008301()
    {
        IEnumerable<TableEntry> inner = DifferenceSystem.Load(Repository.PathOf("examples/poupard.tc")).Solve(101).Table.Entries.Skip(1).Where(entry => !entry.Value.IsZero);
        Assert.Equal("146479c1a00f95d1d861ff257847bcae6cf1a776966221cd0c0418550fc56355", Hash(string.Concat(inner.Select((entry, i) => $"{i} {entry.Value}\n"))));
    }

    private static string PathOf(string file) => Repository.PathOf($"examples/definitions/{file}");

    private static string Hash(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.ASCII.GetBytes(text)));

    private static void AssertDelta(DifferenceSystem system)
    {
        Solution solution = system.Solve(12);
        Assert.Equal((SolutionKind.Unique, null), (solution.Kind, solution.Explanation));
        Assert.Equal(
            from n in Enumerable.Range(1, 12)
            let matrix = DeltaSequence.Matrix(n)
            from m in Enumerable.Range(1, 2 * n)
            from k in Enumerable.Range(1, 2 * n)
            select new TableEntry([n, m, k], matrix[m, k]),
            solution.Table.Entries);
    }
}
