using TreeCalculus.Trees;

namespace TreeCalculus.Tests.Trees;

public class TreeTests
{
    [Fact]
    public void Statistics_Figure14()
    {
        Tree tree = Tree.Parse("1[6,2[4[5,9],3[7,8]]]");
        Assert.Equal("1[2[3[7,8],4[5,9]],6]", tree.ToString());
        Assert.Equal("(((7,8)3,(5,9)4)2,6)1;", tree.ToNewick());
        Assert.Equal([1, 2, 2, 4, 1, 3, 3, 4], tree.ToParents().ToArray());
        Assert.Equal([1, 2, 3, 7], tree.MinimalChain().ToArray());
        Assert.Equal((4, 9, 7, 4, 3, 3, 5), (tree.N, tree.NodeCount, tree.Eoc, tree.Pom, tree.ChainLength, tree.Height, tree.SiblingOfMaximum));
        Assert.Equal((2, 5, 9, false, true), (tree.Parent(4), tree.SmallerChild(4), tree.LargerChild(4), tree.IsLeaf(4), tree.IsLeaf(6)));
    }

    [Theory]
    [InlineData("1")]
    [InlineData("1[]")]
    [InlineData("1;")]
    [InlineData("[]")]
    public void Statistics_OneNode(string text)
    {
        Tree tree = Tree.Parse(text);
        Assert.Equal((0, 1, 0, 0, 0, 0), (tree.N, tree.Eoc, tree.Pom, tree.ChainLength, tree.Height, tree.SiblingOfMaximum));
        Assert.Equal(("1", "1;"), (tree.ToString(), tree.ToNewick()));
        Assert.Empty(tree.ToParents());
    }

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    public void Parent_NoSuchLabel(int label) => Assert.Throws<ArgumentOutOfRangeException>(() => Tree.Parse("1[2,3]").Parent(label));

    [Theory]
    [InlineData("1[3,2[5,4]]")]
    [InlineData(" 1 ( 2 (4, 5),\r\n\t3 ) # a comment")]
    [InlineData("# an old line end\r1[2[4,5],3]")]
    [InlineData("1[3[], 2[5[], 4[]]]")]
    [InlineData("1[2[4[., .], 5[., .]], 3[., .]]")]
    [InlineData("((4,5)2,3)1;")]
    [InlineData("((4:0.1,5:0.1)2:0.1,3:0.1)1:0.1;")]
    [InlineData("[&R] (('4':1e-3[x],5)2,\n3)1")]
    [InlineData("1,1,2,2")]
    [InlineData("1 1 2 2")]
    [InlineData("1;1;2;2")]
    [InlineData("[1, 1, 2, 2]")]
    [InlineData("{1, 1,\n 2, 2}")]
    public void Parse_EveryNotation(string text)
    {
        Tree tree = Tree.Parse(text);
        Assert.True(tree == Tree.FromParents(1, 1, 2, 2));
        Assert.Equal(Tree.FromParents(1, 1, 2, 2).GetHashCode(), tree.GetHashCode());
        Assert.Equal((4, 2), (tree.Eoc, tree.Pom));
    }

    [Theory]
    [InlineData("1[3[2,4],5]", 5, "node 2 is a child of 3, which breaks axiom 3")]
    [InlineData("1[2]", 3, "node 1 has one child, which breaks axiom 2")]
    [InlineData("1[2,3,4,5]", 7, "node 1 has 4 children, which breaks axiom 2")]
    [InlineData("1[2,2]", 5, "node 2 occurs twice, which breaks axiom 1")]
    [InlineData("1[2,4]", 5, "node 4 is in a tree of 3 nodes, which breaks axiom 1")]
    [InlineData("0[1,2]", 1, "node 0 is in a tree of 3 nodes, which breaks axiom 1")]
    [InlineData("2[1,3]", 1, "node 2 is the root, which breaks axiom 1")]
    [InlineData("1[2,99999999999]", 5, "more than 9 digits")]
    [InlineData("1,3,1,3", 3, "node 3 is a child of 3, which breaks axiom 3")]
    [InlineData("0,1,1", 1, "the parent of node 2 is given as 0")]
    [InlineData("1[2,3", 6, "expected ',' or ']', but the text ends")]
    [InlineData("1[2,3)", 6, "expected ',' or ']', not ')'")]
    [InlineData("1[2,3]]", 7, "expected the end of the tree, not ']'")]
    [InlineData("1[2,,3]", 5, "expected a label")]
    [InlineData("((4,5),3)1;", 7, "expected a label")]
    [InlineData("(2:x,3)1;", 4, "expected a branch length")]
    [InlineData("(2[,3)1;", 3, "no closing ']'")]
    [InlineData("", 1, "expected a tree")]
    public void Parse_BadText(string text, int column, string cause)
    {
        InputException fault = Assert.Throws<InputException>(() => Tree.Parse(text));
        Assert.Contains(cause, fault.Cause, StringComparison.Ordinal);
        Assert.Equal(column, fault.Column);
    }

    [Fact]
    public void Parse_RoundTripsEverySmallTree() => Assert.All(Enumerable.Range(1, 4).SelectMany(Tree.All), tree =>
    {
        Assert.Equal(tree, Tree.Parse(tree.ToString()));
        Assert.Equal(tree, Tree.Parse(tree.ToNewick()));
        Assert.Equal(tree, Tree.Parse(string.Join(',', tree.ToParents())));
    });

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 1)]
    [InlineData(2, 4)]
    [InlineData(3, 34)]
    [InlineData(4, 496)]
    public void All_IsEveryValidParentListInOrder(int n, int count)
    {
        IEnumerable<int[]> lists = [[]];
        foreach (int label in Enumerable.Range(2, 2 * n))
        {
            lists = lists.SelectMany(_ => Enumerable.Range(1, label - 1), (list, parent) => (int[])[.. list, parent]);
        }

        Tree[] expected = [.. lists.Where(list => list.CountBy(parent => parent).All(pair => pair.Value == 2)).Select(list => Tree.FromParents(list))];
        Assert.Equal(count, expected.Length);
        Assert.Equal(expected, Tree.All(n));
    }
}
