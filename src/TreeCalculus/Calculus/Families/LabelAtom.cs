namespace TreeCalculus.Calculus.Families;

/// <summary>One of the few questions that every condition and shape comes down to, about one or two of a family's labels.</summary>
internal readonly record struct LabelAtom(Question Question, int First, int Second)
{
    /// <summary>Whether it looks at the tree, or at the labels' values alone.</summary>
    public bool IsAboutNodes => Question != Question.InRange;
}

internal enum Question
{
    /// <summary>The label lies in 1..2n+1.</summary>
    InRange,

    /// <summary>The two labels differ.</summary>
    Distinct,

    /// <summary>The first is the parent of the second.</summary>
    Parent,

    /// <summary>The first is an ancestor of the second.</summary>
    Ancestor,
    Siblings,
    Leaf,
    OnChain,
    Root,
}
