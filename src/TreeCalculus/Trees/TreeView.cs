using System.Diagnostics.CodeAnalysis;

namespace TreeCalculus.Trees;

/// <summary>
/// A read-only look at a tree, which a filter or a statistic gets for each tree that is visited. It costs no allocation,
/// and is valid only during that call: <see cref="ToTree"/> makes a copy to keep. The label 0 stands for "no such node".
/// </summary>
public readonly ref struct TreeView
{
    private const int MostNodesOnStack = 128;
    private readonly ReadOnlySpan<Node> nodes;

    internal TreeView(ReadOnlySpan<Node> nodes) => this.nodes = nodes;

    /// <inheritdoc cref="Tree.N"/>
    public int N => NodeCount / 2;

    /// <inheritdoc cref="Tree.NodeCount"/>
    public int NodeCount => nodes.Length - 1;

    /// <inheritdoc cref="Tree.Eoc"/>
    public int Eoc
    {
        get
        {
            int end = 1;
            while (nodes[end].Smaller is not 0 and var next)
            {
                end = next;
            }

            return end;
        }
    }

    /// <inheritdoc cref="Tree.Pom"/>
    public int Pom => nodes[^1].Parent;

    /// <inheritdoc cref="Tree.ChainLength"/>
    public int ChainLength
    {
        get
        {
            int edges = 0;
            for (int label = nodes[1].Smaller; label != 0; label = nodes[label].Smaller)
            {
                edges++;
            }

            return edges;
        }
    }

    /// <inheritdoc cref="Tree.Height"/>
    public int Height
    {
        get
        {
            Span<int> depths = nodes.Length <= MostNodesOnStack ? stackalloc int[nodes.Length] : new int[nodes.Length];
            int height = 0;
            for (int label = 2; label < nodes.Length; label++)
            {
                depths[label] = depths[nodes[label].Parent] + 1;
                height = Math.Max(height, depths[label]);
            }

            return height;
        }
    }

    /// <inheritdoc cref="Tree.SiblingOfMaximum"/>
    public int SiblingOfMaximum => nodes[Pom].Smaller;

    /// <inheritdoc cref="Tree.Parent"/>
    public int Parent(int label) => At(label).Parent;

    /// <inheritdoc cref="Tree.SmallerChild"/>
    public int SmallerChild(int label) => At(label).Smaller;

    /// <inheritdoc cref="Tree.LargerChild"/>
    public int LargerChild(int label) => At(label).Larger;

    /// <inheritdoc cref="Tree.IsLeaf"/>
    public bool IsLeaf(int label) => At(label).Smaller == 0;

    /// <summary>A copy that outlives the visit.</summary>
    public Tree ToTree() => new(nodes.ToArray());

    [DoesNotReturn]
    private static void ThrowNoSuchLabel(int label, int nodeCount) =>
        throw new ArgumentOutOfRangeException(nameof(label), label, $"The labels of this tree run from 1 to {nodeCount}.");

    private ref readonly Node At(int label)
    {
        if ((uint)(label - 1) >= (uint)NodeCount)
        {
            ThrowNoSuchLabel(label, NodeCount);
        }

        return ref nodes[label];
    }
}
