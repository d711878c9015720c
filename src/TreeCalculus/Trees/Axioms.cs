namespace TreeCalculus.Trees;

/// <summary>The three axioms of Definition 1.3, and the words for a breach of each.</summary>
internal static class Axioms
{
    public const int MaxNodes = (2 * Tree.MaxN) + 1;

    public static string TooLarge => $"the tree has more than {MaxNodes} nodes, which is the limit";

    public static string BreaksLabels(string fact) => $"{fact}, which breaks axiom 1: the labels are 1, 2, 3, ... without gap or repeat, and 1 is the root";

    public static string BreaksChildren(int label, int count) =>
        $"node {label} has {(count == 1 ? "one child" : $"{count} children")}, which breaks axiom 2: a node has no child or two";

    public static string BreaksOrder(int label, int parent) =>
        $"node {label} is a child of {parent}, which breaks axiom 3: labels increase along each path from the root";

    /// <summary>The tree with these parents of 2, 3, .... A <paramref name="fault"/> is made from the label to point at, and the cause.</summary>
    public static Tree Check(ReadOnlySpan<int> parents, Func<int, string, InputException> fault)
    {
        if (parents.Length >= MaxNodes)
        {
            throw fault(1, TooLarge);
        }

        var nodes = new Node[parents.Length + 2];
        for (int label = 2; label < nodes.Length; label++)
        {
            int parent = parents[label - 2];
            if (parent < 1 || parent >= nodes.Length)
            {
                throw fault(label, BreaksLabels($"the parent of node {label} is given as {parent} in a tree of {nodes.Length - 1} nodes"));
            }

            if (parent >= label)
            {
                throw fault(label, BreaksOrder(label, parent));
            }

            if (nodes[parent].Larger != 0)
            {
                throw fault(label, BreaksChildren(parent, parents.Count(parent)));
            }

            nodes[label].Parent = parent;
            nodes[parent].Adopt(label);
        }

        int halfFull = Array.FindIndex(nodes, node => node is { Smaller: not 0, Larger: 0 });
        return halfFull < 0 ? new Tree(nodes) : throw fault(nodes[halfFull].Smaller, BreaksChildren(halfFull, 1));
    }
}
