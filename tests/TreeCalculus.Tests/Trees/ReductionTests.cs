using TreeCalculus.Trees;

namespace TreeCalculus.Tests.Trees;

public class ReductionTests
{
    private static readonly Tree[][] Trees = [.. Enumerable.Range(0, 6).Select(n => Tree.All(n).ToArray())];

    [Fact]
    public void PenultimateColumn_IsTheStatedBijection() => ForEach((n, m) =>
        AssertOnto(Reduction.PenultimateColumn, n, t => t.Eoc == m && t.Pom == (2 * n) - 1, t => t.Eoc == m));

    [Fact]
    public void LastRow_IsTheStatedBijection() => ForEach((n, k) =>
        AssertOnto(Reduction.LastRow, n, t => t.Eoc == 2 * n && t.Pom == k, t => t.Eoc == k));

    [Fact]
    public void PenultimateRow_IsTheStatedBijections() => ForEach((n, k) =>
    {
        bool InCell(Tree t) => t.Eoc == (2 * n) - 1 && t.Pom == k;
        AssertOnto(Reduction.PenultimateRowFirst, n, t => InCell(t) && t.Parent((2 * n) - 1) == k, t => t.Eoc == k);
        AssertOnto(Reduction.PenultimateRowSecond, n, t => InCell(t) && t.Parent((2 * n) - 1) == t.Parent(2 * n), t => t.Pom == k);
    });

    [Fact]
    public void AtEoc_IsTheStatedBijection() => ForEachCell((n, m, k) =>
    {
        if ((k < m && m <= (2 * n) - 2) || m + 3 <= k)
        {
            bool Pictured(Tree t) => t.Eoc == m + 1 && t.Pom == k && t.Parent(m + 1) == m && t.Parent(m + 2) == m && t.IsLeaf(m + 2);
            AssertOnto(Reduction.AtEoc, n, Pictured, t => t.Eoc == m && t.Pom == (k < m ? k : k - 2));
        }
    });

    [Fact]
    public void AtPom_IsTheStatedBijection() => ForEachCell((n, m, k) =>
    {
        if (k + 3 <= m || (m < k && k <= (2 * n) - 2))
        {
            bool Pictured(Tree t) => t.Eoc == m && t.Pom == k + 1 && t.Parent(k + 1) == k && t.IsLeaf(k + 2)
                && ((t.Parent(k + 2) == k + 1 && !IsBelow(t, m, k)) || (t.Parent(k + 2) == k && IsBelow(t, m, k + 1)));
            AssertOnto(Reduction.AtPom, n, Pictured, t => t.Eoc == (m < k ? m : m - 2) && t.Pom == k);
        }
    });

    [Fact]
    public void SecondRow_IsTheStatedBijection() => ForEach((n, k) =>
        AssertOnto(Reduction.SecondRow, n, t => t.Eoc == 2 && t.Pom == k, t => t.Pom == k - 2));

    [Fact]
    public void FirstColumn_IsTheStatedBijection() => ForEach((n, m) =>
        AssertOnto(Reduction.FirstColumn, n, t => t.Eoc == m && t.Pom == 1, t => t.Eoc == m - 1));

    [Fact]
    public void SecondColumn_IsTheStatedBijections() => Assert.All([2, 3, 4, 5], n =>
    {
        AssertOnto(Reduction.SecondColumnRow3, n, t => t.Eoc == 3 && t.Pom == 2, t => t.Pom == 1);
        AssertOnto(Reduction.SecondColumnRow4, n, t => t.Eoc == 4 && t.Pom == 2 && t.Parent(4) == 3, t => t.Eoc == 3);
        AssertOnto(Reduction.SecondColumnRow4, n, t => t.Eoc == 4 && t.Pom == 2 && t.Parent(4) == 2, t => t.Eoc == 2);
    });

    [Fact]
    public void Reduce_AppliesToTheExpandedTreesAlone() => Assert.All(Reduction.All, reduction =>
    {
        Assert.Null(reduction.Reduce(Trees[0][0]));
        foreach (int n in Enumerable.Range(1, 5))
        {
            Assert.True(Trees[n - 1].Select(reduction.Expand).OfType<Tree>().ToHashSet().SetEquals(Trees[n].Where(tree => reduction.Reduce(tree) is not null)));
        }
    });

    private static bool IsBelow(Tree tree, int label, int top) => label != 0 && (label == top || IsBelow(tree, tree.Parent(label), top));

    private static void ForEach(Action<int, int> check) => Assert.All([2, 3, 4, 5], n => Assert.All(Enumerable.Range(1, 2 * n), label => check(n, label)));

    private static void ForEachCell(Action<int, int, int> check) => ForEach((n, m) => Assert.All(Enumerable.Range(1, 2 * n), k => check(n, m, k)));

    private static void AssertOnto(Reduction reduction, int n, Func<Tree, bool> source, Func<Tree, bool> target)
    {
        Tree[] trees = [.. Trees[n].Where(source)];
        Tree[] images = [.. trees.Select(tree => Assert.IsType<Tree>(reduction.Reduce(tree)))];
        Assert.True(images.ToHashSet().SetEquals(Trees[n - 1].Where(target)));
        Assert.Equal(trees, images.Select(reduction.Expand));
    }
}
