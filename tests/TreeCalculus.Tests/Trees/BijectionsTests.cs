using TreeCalculus.Trees;

namespace TreeCalculus.Tests.Trees;

public class BijectionsTests
{
    public static TheoryData<int> Sizes => [0, 1, 2, 3, 4, 5];

    [Fact]
    public void EocToPom_Figure14() => Assert.Equal(Tree.Parse("1[5,2[3[4,8],6[9,7]]]"), Bijections.EocToPom(Tree.Parse(Examples.Figure14)));

    [Theory]
    [MemberData(nameof(Sizes))]
    public void EocToPom_IsABijection(int n) => Assert.All(Tree.All(n), tree =>
    {
        Tree image = Bijections.EocToPom(tree);
        Assert.Equal((n, tree.Eoc), (image.N, image.Pom + 1));
        Assert.Equal(tree, Bijections.PomToEoc(image));
    });

    [Theory]
    [MemberData(nameof(Sizes))]
    public void ToPermutation_IsABijectionOntoTheAlternatingPermutations(int n)
    {
        int words = 0;
        foreach (int[] word in DownUp([], (2 * n) + 1))
        {
            var (tree, form) = Bijections.FromPermutation(word);
            Assert.True(Bijections.ToPermutation(tree, form).SequenceEqual(word));
            words++;
        }

        Assert.Equal(Tree.All(n).Count() << n, words);
    }

    [Fact]
    public void ToPermutation_BitsFollowTheInteriorLabels()
    {
        Tree tree = Tree.Parse("1[2[4,5],3]");
        Assert.Equal(["42513", "31425", "52413", "31524"], Enumerable.Range(0, 4).Select(form => string.Concat(Bijections.ToPermutation(tree, form))));
        Assert.Throws<ArgumentOutOfRangeException>(() => Bijections.ToPermutation(tree, 4));
        Assert.Throws<ArgumentOutOfRangeException>(() => Bijections.ToPermutation(tree, -1));
    }

    [Theory]
    [InlineData("has 2 entries", 2, 1)]
    [InlineData("3, must be less than 1", 1, 3, 2)]
    [InlineData("1, must be greater than 2", 3, 2, 1)]
    [InlineData("occurs twice", 2, 1, 2)]
    [InlineData("outside 1..3", 2, 1, 4)]
    public void FromPermutation_BadWord(string cause, params int[] word) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Bijections.FromPermutation(word)).Message, StringComparison.Ordinal);

    [Fact]
    public void EveryMap_ChainOfTwoMillionNodes()
    {
        Tree chain = Examples.Chain(1_000_000);
        Assert.Equal((1_000_000, 1_000_000, 2_000_000), (chain.Height, chain.ChainLength, chain.Eoc));
        Assert.True(chain == Tree.Parse(chain.ToString()) && chain == Tree.Parse(chain.ToNewick()));
        Assert.True(chain == Bijections.PomToEoc(Bijections.EocToPom(chain)));
        Assert.True(chain == Bijections.FromPermutation(Bijections.ToPermutation(chain).AsSpan()).Tree);
        Assert.True(chain == Reduction.LastRow.Expand(Reduction.LastRow.Reduce(chain)!));
    }

    private static IEnumerable<int[]> DownUp(int[] start, int length)
    {
        if (start.Length == length)
        {
            return [start];
        }

        // Appending a value lifts those that are not below it, so no start is a dead end.
        return Enumerable.Range(1, start.Length + 1)
            .Where(last => start.Length == 0 || (last <= start[^1]) == (start.Length % 2 == 1))
            .SelectMany(last => DownUp([.. Array.ConvertAll(start, entry => entry >= last ? entry + 1 : entry), last], length));
    }
}
