using System.Text.RegularExpressions;
using TreeCalculus.Arithmetic;
using TreeCalculus.Formats;
using TreeCalculus.Formats.Tables;
using TreeCalculus.Tables;
using static TreeCalculus.Tests.Support.SampleTables;

namespace TreeCalculus.ExternalTests.Tables;

/// <summary>The table forms, loaded by the programs that they are for.</summary>
public class TableExportTests
{
    private static readonly IndexedTable Huge = new(["n"], "value", [new([1], new Rational(-BigInteger.Pow(10, 9000) - 1, BigInteger.Pow(7, 6000)))]);

    [Theory]
    [InlineData("matrix 40", "T == delta(40)")]
    [InlineData("matrix 3 --rows 4", "T === Mat([2, 3, 4, 0, 1, 0])")]
    [InlineData("matrix 30 --mod 1000", "T == delta(30) % 1000")]
    [InlineData("entry 5 4 6", "T == 296")]
    [InlineData("triangle 2", "T == [[1], [0, 1, 0], [0, 1, 2, 1, 0]]")]
    [InlineData("tangent 1500", "B = bernvec(1500); T == vector(1500, k, abs(B[k + 1]) * 4^k * (4^k - 1) / (2 * k))")]
    public void Gp_ReadsACommandsTable(string command, string check) => AssertInGp(Export(command, "gp"), check);

    [Fact]
    public void Gp_ReadsEveryShape()
    {
        AssertInGp(Write(Sequence, OutputFormat.Gp), "T == [-3, 1/2, 0, 1000]");
        AssertInGp(Write(TableView.OfSparse(Sparse), OutputFormat.Gp), "T == [0, 0, 1; 10, 0, 0; 0, 0, 0]");
        AssertInGp(Write(Levels, OutputFormat.Gp), "T == [Mat(5), [[1], [-2, 30]]]");
        AssertInGp(Write(SampleTables.Empty, OutputFormat.Gp), "T === []");
    }

    [Theory]
    [InlineData("matrix 2", "T == [[0, 0, 0, 0], [0, 0, 1, 0], [1, 1, 0, 0], [0, 1, 0, 0]]")]
    [InlineData("entry 5 4 6", "T == 296")]
    [InlineData("triangle 1", "T == [[1], [0, 1, 0]]")]
    public void Python_LoadsACommandsTable(string command, string check) => AssertInPython(Export(command, "sage"), check);

    [Fact]
    public void Python_LoadsLongNumbersAndFractionsExactly()
    {
        string last = TangentNumbers.First(900)[^1].ToString("x", System.Globalization.CultureInfo.InvariantCulture);
        AssertInPython(Export("tangent 900", "sage"), $"len(T) == 900 and T[-1] == 0x{last} > 10**4300");
        AssertInPython(Write(Huge, OutputFormat.Sage), "T[0] * 7**6000 == -10**9000 - 1");
        AssertInPython(Write(TableView.Of(Levels.IndexNames, "value", Levels.Entries), OutputFormat.Sage), "T == [[[5]], [[1], [-2, 30]]]");
    }

    [Theory]
    [InlineData("matrix 5 --margins")]
    [InlineData("matrix 13")]
    [InlineData("matrix 70 --mod 97")]
    [InlineData("matrix 30 --rows 7")]
    [InlineData("triangle 14")]
    [InlineData("tangent 20 --reduced")]
    [InlineData("tangent 70")]
    [InlineData("entry 1000 700 300")]
    public void Pdflatex_SetsEveryNumberInsideThePage(string command)
    {
        string printed = Regex.Replace(Pdflatex.Fragment(Export(command, "latex")), @"\s", "");
        Assert.All(Export(command, "csv").Split(',', '\n').Distinct(), number => Assert.Contains(number, printed, StringComparison.Ordinal));
    }

    [Fact]
    public void Pdflatex_SetsEveryShapeAndAnyName()
    {
        var named = new IndexedTable(["a_b", "%", "x^2"], "\\v", Levels.Entries);
        Assert.Contains("1/2", Pdflatex.Fragment(string.Concat(new[] { Scalar, Sequence, Sparse, named, Huge }.Select(table => Write(table, OutputFormat.Latex)))), StringComparison.Ordinal);
    }

    private static string Export(string command, string form) => Tool.Output([.. command.Split(' '), "--format", form]);

    private static void AssertInGp(string export, string check)
    {
        using var folder = new ScratchFolder();
        folder.Write("t.gp", export);
        Assert.Equal("1\n", Interpreters.Gp($"read(\"{Repository.PathOf("bench/peers/tables.gp")}\");\nT = read(\"t.gp\");\n{check}", folder));
    }

    private static void AssertInPython(string export, string check) => Assert.Equal("True\n", Interpreters.Python($"{export}print({check})"));
}
