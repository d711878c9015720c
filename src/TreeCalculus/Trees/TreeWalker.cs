namespace TreeCalculus.Trees;

/// <summary>Steps through the trees of one size in rank order, in place.</summary>
/// <remarks>
/// A tree grows by giving 2, 3, ... a parent in turn. A node with one child so far is "waiting". A partial tree can be
/// finished exactly when no more nodes are waiting than there are labels left, so the walk meets no dead end.
/// </remarks>
internal sealed class TreeWalker
{
    private readonly Node[] nodes;
    private int waiting;

    /// <summary>Starts at the first tree.</summary>
    public TreeWalker(int n)
    {
        nodes = new Node[(2 * n) + 2];
        FinishFrom(2);
    }

    public TreeWalker(Tree start)
    {
        nodes = new Node[start.NodeCount + 1];
        for (int label = 2; label < nodes.Length; label++)
        {
            Attach(label, start.Parent(label));
        }
    }

    public TreeView Current => new(nodes);

    /// <summary>False after the last tree, and then the walker is spent.</summary>
    public bool MoveNext()
    {
        for (int label = nodes.Length - 1; label > 1; label--)
        {
            int parent = Detach(label) + 1;
            while (parent < label && !CanAdopt(parent, label))
            {
                parent++;
            }

            if (parent < label)
            {
                Attach(label, parent);
                FinishFrom(label + 1);
                return true;
            }
        }

        return false;
    }

    // A node that is passed over is full, or is childless when every label left is spoken for. Both stay so.
    private void FinishFrom(int first)
    {
        int parent = 1;
        for (int label = first; label < nodes.Length; label++)
        {
            while (!CanAdopt(parent, label))
            {
                parent++;
            }

            Attach(label, parent);
        }
    }

    private bool CanAdopt(int parent, int label) => nodes[parent].Smaller == 0 ? waiting < nodes.Length - label : nodes[parent].Larger == 0;

    private void Attach(int label, int parent)
    {
        waiting += nodes[parent].Smaller == 0 ? 1 : -1;
        nodes[parent].Adopt(label);
        nodes[label].Parent = parent;
    }

    private int Detach(int label)
    {
        int parent = nodes[label].Parent;
        nodes[parent].Disown();
        waiting -= nodes[parent].Smaller == 0 ? 1 : -1;
        return parent;
    }
}
