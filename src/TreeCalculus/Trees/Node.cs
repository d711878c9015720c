namespace TreeCalculus.Trees;

/// <summary>The labels of a node's neighbours, with 0 for none. A tree is an array of these, indexed by label from 1.</summary>
internal record struct Node(int Parent, int Smaller, int Larger)
{
    /// <summary>Children must be adopted in increasing order.</summary>
    public void Adopt(int child)
    {
        if (Smaller == 0)
        {
            Smaller = child;
        }
        else
        {
            Larger = child;
        }
    }

    /// <summary>Undoes the last <see cref="Adopt"/>.</summary>
    public void Disown()
    {
        if (Larger == 0)
        {
            Smaller = 0;
        }
        else
        {
            Larger = 0;
        }
    }
}
