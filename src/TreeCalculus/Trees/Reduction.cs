namespace TreeCalculus.Trees;

/// <summary>
/// One of the paper's bijections from a set of trees with 2n+1 nodes, n ≥ 2, onto a set of trees with two nodes fewer.
/// Unless its summary names another set, it is onto all of those. Below, m is eoc and k is pom before the reduction.
/// </summary>
public sealed class Reduction
{
    private readonly Func<Tree, (int Low, int High)?> removed;
    private readonly Func<Tree, Tree?> expand;

    private Reduction(string name, Func<Tree, (int, int)?> removed, Func<Tree, Tree?> expand) =>
        (Name, this.removed, this.expand) = (name, removed, expand);

    /// <summary>Section 2, (I1). Where k = 2n-1, removes 2n and 2n+1. Then eoc = m.</summary>
    public static Reduction PenultimateColumn { get; } = new(
        "penultimate-column",
        t => t.Pom == t.NodeCount - 2 ? (t.NodeCount - 1, t.NodeCount) : null,
        t => Surgery.Sprout(t, t.NodeCount, t.NodeCount + 1, t.NodeCount + 2));

    /// <summary>Section 2, (I2). Where m = 2n, removes 2n and 2n+1. Then eoc = k.</summary>
    public static Reduction LastRow { get; } = new(
        "last-row",
        t => t.Eoc == t.NodeCount - 1 ? (t.NodeCount - 1, t.NodeCount) : null,
        t => Surgery.Sprout(t, t.Eoc, t.NodeCount + 1, t.NodeCount + 2));

    /// <summary>Section 2, (I2), first category. Where m = 2n-1 and its sibling is 2n+1, removes both. Then eoc = k.</summary>
    public static Reduction PenultimateRowFirst { get; } = new(
        "penultimate-row-first",
        t => t.Eoc == t.NodeCount - 2 && t.SiblingOfMaximum == t.Eoc ? (t.NodeCount - 2, t.NodeCount) : null,
        t => Surgery.Sprout(t, t.Eoc, t.NodeCount, t.NodeCount + 2));

    /// <summary>Section 2, (I2), second category. Where m = 2n-1 and its sibling is 2n, removes both. Then pom = k.</summary>
    public static Reduction PenultimateRowSecond { get; } = new(
        "penultimate-row-second",
        t => t.Eoc == t.NodeCount - 2 && t.SiblingOfMaximum != t.Eoc ? (t.NodeCount - 2, t.NodeCount - 1) : null,
        t => Surgery.Sprout(t, t.Eoc, t.NodeCount, t.NodeCount + 1));

    /// <summary>
    /// Corollary 3.2. Where m-1 has the two leaves m and m+1, removes both.
    /// Then eoc = m-1, and pom = k if k &lt; m, or else k-2.
    /// </summary>
    public static Reduction AtEoc { get; } = new(
        "at-eoc",
        t => t.Eoc is var m && t.Parent(m) == m - 1 && t.LargerChild(m - 1) == m + 1 && t.IsLeaf(m + 1) ? (m, m + 1) : null,
        t => Surgery.Sprout(t, t.Eoc, t.Eoc + 1, t.Eoc + 2));

    /// <summary>
    /// Corollary 4.2, both terms. Where k is a child of k-1, and the leaf k+1 is a child of k (with k-1 off the minimal chain)
    /// or of k-1 (with k-1 on it), removes k and k+1. Then pom = k-1, and eoc = m if m &lt; k, or else m-2.
    /// </summary>
    public static Reduction AtPom { get; } = new(
        "at-pom",
        t => t.Pom is var k and > 1 && t.Parent(k) == k - 1 && t.IsLeaf(k + 1) && t.Parent(k + 1) == (t.MinimalChain().Contains(k - 1) ? k - 1 : k) ? (k, k + 1) : null,
        t => t.Pom is var k && t.MinimalChain().Contains(k)
            ? Surgery.Insert(t, k + 1, k + 2, (k, k + 1), (k + 1, t.NodeCount + 2), (k, k + 2), (k + 1, t.SiblingOfMaximum + 2))
            : Surgery.Insert(t, k + 1, k + 2, (k, k + 1), (k + 1, t.NodeCount + 2), (k + 1, k + 2)));

    /// <summary>Section 5, (I3). Where m = 2, removes 1 and 2. Then pom = k-2.</summary>
    public static Reduction SecondRow { get; } = new(
        "second-row",
        t => t.Eoc == 2 ? (1, 2) : null,
        t => Surgery.Insert(t, 1, 2, (1, 2), (1, 3)));

    /// <summary>Section 5, (I4). Where k = 1, removes 1 and 2n+1. Then eoc = m-1.</summary>
    public static Reduction FirstColumn { get; } = new(
        "first-column",
        t => t.Pom == 1 ? (1, t.NodeCount) : null,
        t => Surgery.Insert(t, 1, t.NodeCount + 2, (1, 2), (1, t.NodeCount + 2)));

    /// <summary>Section 5, (I4). Where m = 3 and k = 2, removes 2 and 3. It is onto the trees with pom = 1.</summary>
    public static Reduction SecondColumnRow3 { get; } = new(
        "second-column-row-3",
        t => (t.Eoc, t.Pom) == (3, 2) ? (2, 3) : null,
        t => t.Pom == 1 ? Surgery.Insert(t, 2, 3, (1, 2), (2, 3), (2, t.NodeCount + 2)) : null);

    /// <summary>
    /// Section 5, (I4). Where m = 4 and k = 2, removes 2n+1 with 2 (if 4 is a child of 3, and then eoc = 3)
    /// or with 4 (if it is a child of 2, and then eoc = 2). It is onto the trees with eoc = 2 or 3.
    /// </summary>
    public static Reduction SecondColumnRow4 { get; } = new(
        "second-column-row-4",
        t => (t.Eoc, t.Pom) == (4, 2) ? (t.Parent(4) == 3 ? 2 : 4, t.NodeCount) : null,
        t => t.Eoc switch
        {
            2 => Surgery.Sprout(t, 2, 4, t.NodeCount + 2),
            3 => Surgery.Insert(t, 2, t.NodeCount + 2, (1, 2), (2, 3), (2, t.NodeCount + 2)),
            _ => null,
        });

    /// <summary>All reductions, in the paper's order.</summary>
    public static ImmutableArray<Reduction> All { get; } =
        [PenultimateColumn, LastRow, PenultimateRowFirst, PenultimateRowSecond, AtEoc, AtPom, SecondRow, FirstColumn, SecondColumnRow3, SecondColumnRow4];

    /// <summary>The name by which the command line shows it, such as <c>last-row</c>.</summary>
    public string Name { get; }

    /// <summary>The smaller tree, or null where this reduction does not apply.</summary>
    public Tree? Reduce(Tree tree)
    {
        ArgumentNullException.ThrowIfNull(tree);
        return tree.N >= 2 && removed(tree) is var (low, high) ? Surgery.Remove(tree, low, high) : null;
    }

    /// <summary>The inverse: the tree that reduces to this one, or null where there is none.</summary>
    public Tree? Expand(Tree tree)
    {
        ArgumentNullException.ThrowIfNull(tree);
        return tree.N >= 1 ? expand(tree) : null;
    }

    /// <inheritdoc/>
    public override string ToString() => Name;
}
