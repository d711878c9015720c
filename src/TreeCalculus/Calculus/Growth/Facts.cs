namespace TreeCalculus.Calculus.Growth;

/// <summary>
/// What can be asked about a named node at the moment it is placed, one bit a question. Named nodes are numbered from 0 in
/// the order of their labels, and every atom of the language is a fact about the later of its nodes.
/// </summary>
internal static class Facts
{
    public const int Leaf = 1 << (3 * Limits.NamedNodes);
    public const int OnChain = Leaf << 1;
    public const int Root = Leaf << 2;

    public const int AnyAncestor = (1 << Limits.NamedNodes) - 1;
    public const int AnyParent = AnyAncestor << Limits.NamedNodes;
    public const int AnySibling = AnyParent << Limits.NamedNodes;

    public static int Ancestor(int node) => 1 << node;

    public static int Parent(int node) => Ancestor(node) << Limits.NamedNodes;

    public static int Sibling(int node) => Parent(node) << Limits.NamedNodes;

    /// <summary>The earlier nodes that some of the facts speak of, one bit a node.</summary>
    public static int NodesIn(int facts) => (facts | (facts >> Limits.NamedNodes) | (facts >> (2 * Limits.NamedNodes))) & AnyAncestor;
}
