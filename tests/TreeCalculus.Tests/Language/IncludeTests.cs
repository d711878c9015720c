using TreeCalculus.Diagnostics;
using TreeCalculus.Language;
using static TreeCalculus.Tests.Language.SyntaxText;

namespace TreeCalculus.Tests.Language;

public sealed class IncludeTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public IncludeTests()
    {
        Directory.CreateDirectory(folder.PathOf("sub"));
        folder.Write("base.tc", "family A(n): true\nfamily B(n): A(n)\nfamily C(n): true\ntable f(n) for n >= 0\nrule I: f(0) = 1\nrule I: f(1) = 1\nrule R: f(2) = 1");
        folder.Write("sub/left.tc", "include \"../base.tc\"\nclaim L: B(n) = 1");
    }

    [Theory]
    [InlineData("include \"base.tc\"", "A B C f I I R")]
    [InlineData("include I from \"base.tc\"", "f I I")]
    [InlineData("include L, \"R\" from \"sub/left.tc\"", "A B f R L")]
    [InlineData("include C from \"base.tc\"\ninclude \"sub/left.tc\"\ninclude \"./base.tc\"", "C A B f I I R L")]
    public void Include_TakesEachStatementOnce(string text, string names) =>
        Assert.Equal(names, string.Join(' ', Parse(text).Statements.Select(SyntaxWalk.NameOf)));

    [Theory]
    [InlineData("include \"none.tc\"", 9, "no such file")]
    [InlineData("include \"sub\"", 9, "cannot read")]
    [InlineData("include \"sub/../main.tc\"", 9, "includes itself")]
    [InlineData("include I, r from \"base.tc\"", 12, "base.tc has nothing named 'r'; did you mean 'R'?")]
    public void Include_Refuses(string text, int column, string cause) => AssertRefused(() => Parse(text), 1, column, cause);

    [Fact]
    public void Include_EndlessChainIsRefused() =>
        AssertRefused(() => DocumentParser.Parse(Source("include \"x\""), (from, _) => new SourceText(from.Name + "x", from.Text)), 1, 9, "more than 200 includes");

    public void Dispose() => folder.Dispose();

    private DocumentSyntax Parse(string text) => DocumentParser.Parse(SourceReader.ReadFile(folder.Write("main.tc", text)));
}
