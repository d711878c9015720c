using TreeCalculus.Arithmetic;
using TreeCalculus.Calculus.Families;
using TreeCalculus.Trees;

namespace TreeCalculus.Calculus;

/// <summary>A point at which a claim or a map fails.</summary>
public sealed class Counterexample
{
    internal Counterexample(Point at, Rational left, Rational right, Tree? tree = null, string? reason = null) =>
        (At, Left, Right, Tree, Reason) = (at, left, right, tree, reason);

    /// <summary>The value of each variable, the size first.</summary>
    public ImmutableArray<KeyValuePair<string, int>> Point => [.. At.Names.Zip(At.Values, KeyValuePair.Create)];

    /// <summary>The value of a claim's left side, or the size of a map's source.</summary>
    public Rational Left { get; }

    /// <summary>The value of a claim's right side, or the size of a map's target.</summary>
    public Rational Right { get; }

    /// <summary>For a map, a tree that goes wrong. Null also if the trees there are too large to find one.</summary>
    public Tree? Tree { get; }

    /// <summary>For a map, what goes wrong.</summary>
    public string? Reason { get; }

    internal Point At { get; }

    /// <summary>The counterexample as <c>at n=3, m=5, k=1: left 2, right 0</c>.</summary>
    public override string ToString() => $"at {(At.Names.IsEmpty ? "its only point" : At)}: {Reason ?? $"left {Left}, right {Right}"}";
}
