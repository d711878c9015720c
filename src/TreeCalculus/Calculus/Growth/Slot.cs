namespace TreeCalculus.Calculus.Growth;

/// <summary>
/// An unfinished place in a tree that grows by taking its labels in increasing order, with the <see cref="Facts"/> that
/// its next child would have. This is the growth rule: what a strictly ordered binary tree is, for the engine.
/// </summary>
internal readonly record struct Slot(bool IsBare, int ChildFacts)
{
    /// <summary>Stands for a node that no label of the family names.</summary>
    public const int Unnamed = -1;

    /// <summary>The place of label 1. Like a half node, it takes one child.</summary>
    public static Slot Start => new(IsBare: false, Facts.Root | Facts.OnChain);

    /// <summary>The bare node that a child in this slot is, when it is no leaf.</summary>
    /// <remarks>A first child is the smaller, so that of a node on the minimal chain is on it too.</remarks>
    public Slot Below(int child) =>
        new(IsBare: true, (ChildFacts & (Facts.AnyAncestor | Facts.OnChain)) | (child == Unnamed ? 0 : Facts.Ancestor(child) | Facts.Parent(child)));

    /// <summary>The half node that a bare one is after its first child.</summary>
    public Slot After(int child) => new(IsBare: false, (ChildFacts & ~Facts.OnChain) | (child == Unnamed ? 0 : Facts.Sibling(child)));

    /// <summary>The slot without what nobody will ask, so that slots with one future are equal.</summary>
    public Slot Keeping(int asked) => this with { ChildFacts = ChildFacts & asked };
}
