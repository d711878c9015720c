using TreeCalculus.Paper;

namespace TreeCalculus.Tests.Paper;

public class StatementFinderTests
{
    [Theory]
    [InlineData("Theorem 4.1", "Theorem 4.1")]
    [InlineData("  THM4.1.", "Theorem 4.1")]
    [InlineData("cor. 3.2", "Corollary 3.2")]
    [InlineData("prop 7.1", "Property 7.1")]
    [InlineData("prop 9.3", "Proposition 9.3")]
    [InlineData("1.1", "(1.1)")]
    [InlineData("equation (9.10)", "(9.10)")]
    [InlineData("(R 1)", "(R1)")]
    [InlineData("i4", "(I4)")]
    [InlineData("NE", "(NE)")]
    [InlineData("Figure 1.4", "Fig. 1.4")]
    [InlineData("table Λ(1)", "Table Lambda^(1)")]
    [InlineData("1.5", "(1.5) as printed", "(1.5) as corrected")]
    [InlineData("def 1.3", "Definition 1.3", "Definition 1.3 of Section 8")]
    [InlineData("§6", "(6.1)", "(6.2)", "Theorem 6.2", "(6.3)")]
    [InlineData("corollary", "Corollary 3.2", "Corollary 4.2")]
    public void Find_ForgivesTheSpelling(string query, params string[] names) =>
        Assert.Equal(names, StatementFinder.Find(PaperCatalog.All, query).Select(statement => statement.Name));

    [Fact]
    public void Find_EachName_GivesItsStatement() =>
        Assert.All(PaperCatalog.All, statement => Assert.Same(statement, StatementFinder.Find(PaperCatalog.All, statement.Name)[0]));

    [Theory]
    [InlineData("Theorm 4.1", "did you mean 'Theorem 4.1'?")]
    [InlineData("Lemma 4.2", "did you mean '(4.2)' or 'Corollary 4.2'?")]
    [InlineData("Proposition 9.5", "did you mean '(9.5)'?")]
    [InlineData("Theorem 4.7", "did you mean 'Theorem 4.1'?")]
    [InlineData("R5", "did you mean '(R1)'?")]
    [InlineData("Section 12", "without a name, all are listed")]
    [InlineData("", "without a name, all are listed")]
    public void Find_AnUnknownName_SuggestsTheNearest(string query, string hint) =>
        Assert.Equal($"the paper has no statement '{query}'; {hint}", Assert.Throws<InputException>(() => StatementFinder.Find(PaperCatalog.All, query)).Message);
}
