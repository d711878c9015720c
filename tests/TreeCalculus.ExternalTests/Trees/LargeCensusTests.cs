namespace TreeCalculus.ExternalTests.Trees;

public class LargeCensusTests
{
    [Fact]
    public void Census8_EqualsTheMatrix() => Assert.Equal(Tool.Output("matrix", "8", "--format", "bfile"), Tool.Output("census", "8", "--format", "bfile"));

    // Row 8 of OEIS A094665.
    [Fact]
    public void Census8_ByChainIsA094665() => Assert.Equal(
        "chain,count\n1,14873104\n2,85389132\n3,197722980\n4,244909665\n5,178378200\n6,77567490\n7,18918900\n8,2027025\n",
        Tool.Output("census", "8", "--by", "chain", "--format", "csv"));
}
