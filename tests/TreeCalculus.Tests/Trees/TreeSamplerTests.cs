using TreeCalculus.Tables;
using TreeCalculus.Trees;
using TreeCalculus.Trees.Sampling;

namespace TreeCalculus.Tests.Trees;

public class TreeSamplerTests
{
    [Fact]
    public void Cell_NumbersEachOfItsTreesOnce()
    {
        foreach (int n in Enumerable.Range(0, 5))
        {
            Tree[] all = [.. Tree.All(n)];
            int?[] labels = [null, .. Enumerable.Range(1, (2 * n) + 2).Cast<int?>()];
            foreach (var (eoc, pom) in labels.SelectMany(_ => labels, (eoc, pom) => (eoc, pom)))
            {
                var cell = new Cell(n, eoc, pom);
                Tree[] expected = [.. all.Where(tree => tree.Eoc == (eoc ?? tree.Eoc) && tree.Pom == (pom ?? tree.Pom))];
                Assert.Equal(expected.Length, cell.Count);
                Assert.True(expected.ToHashSet().SetEquals(Enumerable.Range(0, expected.Length).Select(index => cell.TreeAt(index))));
            }
        }
    }

    [Theory]
    [InlineData(2, 199)]
    [InlineData(200, 2)]
    [InlineData(101, 100)]
    public void Sample_RareCellAtSize100(int eoc, int pom)
    {
        Assert.Equal(DeltaSequence.Entry(100, eoc, pom), new Cell(100, eoc, pom).Count);
        Assert.All(TreeSampler.Sample(100, 1, eoc, pom).Take(5), tree => Assert.Equal((100, eoc, pom), (tree.N, tree.Eoc, tree.Pom)));
    }

    // The bounds are the points of the chi-squared distribution that leave 0.001 on either side.
    [Fact]
    public void Sample_IsUniform() => Assert.InRange(ChiSquared(Examples.Lines(Tool.Output("sample", "3", "--count", "34000", "--seed", "1")), 34), 13.4, 63.9);

    [Theory]
    [InlineData(3, 34, 13.4, 63.9)]
    [InlineData(4, 496, 403, 598)]
    public void LinearSampler_IsUniform(int n, int trees, double least, double most)
    {
        var random = new Xoshiro(1);
        Assert.InRange(ChiSquared([.. Enumerable.Range(0, 100_000).Select(_ => LinearSampler.Draw(n, random).ToString())], trees), least, most);
    }

    [Fact]
    public void Ranks_TiesStillAlternate()
    {
        Assert.Equal([3, 1, 4, 2, 5], LinearSampler.Ranks([0.5, 0.5, 0.5, 0.5, 0.5]));
        Assert.Equal([5, 1, 2, 3, 4], LinearSampler.Ranks([1, 0, 0, 0.51, 0.52]));
    }

    [Fact]
    public void Sample_RestartsWithEachEnumeration()
    {
        IEnumerable<Tree> trees = TreeSampler.Sample(9, 5).Take(3);
        Assert.Equal(trees.ToList(), trees.ToList());
    }

    private static double ChiSquared(string[] drawn, int kinds)
    {
        int[] counts = [.. drawn.CountBy(tree => tree).Select(pair => pair.Value)];
        Assert.Equal(kinds, counts.Length);
        double expected = (double)drawn.Length / kinds;
        return counts.Sum(count => (count - expected) * (count - expected) / expected);
    }
}
