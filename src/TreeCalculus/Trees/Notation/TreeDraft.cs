using System.Runtime.InteropServices;

namespace TreeCalculus.Trees.Notation;

/// <summary>The nodes of a nested text in the order of their opening, before anything is known of the axioms.</summary>
internal sealed class TreeDraft(TreeScanner scanner)
{
    public const int NoNode = -1;
    private readonly List<(int Parent, int Label, int Position)> nodes = [];

    public int Add(int parent)
    {
        nodes.Add(nodes.Count < Axioms.MaxNodes ? (parent, 0, 0) : throw scanner.Fault(scanner.Position, Axioms.TooLarge));
        return nodes.Count - 1;
    }

    public int ParentOf(int node) => nodes[node].Parent;

    public void ReadLabel(int node)
    {
        ref var entry = ref CollectionsMarshal.AsSpan(nodes)[node];
        entry.Position = scanner.SkipSpace();
        entry.Label = scanner.ReadLabel();
    }

    public Tree Finish()
    {
        CheckLabels();
        int[] parents = new int[nodes.Count - 1];
        foreach (var (parent, label, position) in CollectionsMarshal.AsSpan(nodes)[1..])
        {
            parents[label - 2] = nodes[parent].Label < label
                ? nodes[parent].Label
                : throw scanner.Fault(position, Axioms.BreaksOrder(label, nodes[parent].Label));
        }

        return Axioms.Check(parents, (label, cause) => scanner.Fault(nodes.Find(node => node.Label == label).Position, cause));
    }

    private void CheckLabels()
    {
        bool[] seen = new bool[nodes.Count + 1];
        foreach (var (parent, label, position) in nodes)
        {
            string? fact = label < 1 || label > nodes.Count ? $"node {label} is in a tree of {nodes.Count} node{(nodes.Count == 1 ? "" : "s")}"
                : seen[label] ? $"node {label} occurs twice"
                : parent == NoNode && label != 1 ? $"node {label} is the root"
                : null;
            seen[fact is null ? label : throw scanner.Fault(position, Axioms.BreaksLabels(fact))] = true;
        }
    }
}
