namespace TreeCalculus.Calculus.Growth;

/// <summary>
/// The labels of a tree read as named nodes and gaps, with a condition on the nodes: gap 0, node 0, gap 1, node 1, and so
/// on to a last gap. Equal words have one generating function.
/// </summary>
/// <param name="Nodes">How many nodes are named.</param>
/// <param name="OpenGaps">One bit for each gap that may hold labels. Neighbours such as m and m+1 have a closed gap.</param>
/// <param name="Cases">The condition as mutually exclusive cases, each with a filter for every node.</param>
internal sealed record Word(int Nodes, int OpenGaps, ImmutableArray<ImmutableArray<Filter>> Cases)
{
    /// <summary>The variables of the generating function: one for each open gap, the sum of the gaps from it on.</summary>
    public int Variables => int.PopCount(OpenGaps);

    public bool IsOpen(int gap) => ((OpenGaps >> gap) & 1) != 0;

    public bool Equals(Word? other) =>
        other is not null && (Nodes, OpenGaps, Cases.Length) == (other.Nodes, other.OpenGaps, other.Cases.Length)
        && Cases.Zip(other.Cases).All(pair => pair.First.SequenceEqual(pair.Second));

    public override int GetHashCode() => Cases.SelectMany(filters => filters).Aggregate(OpenGaps, HashCode.Combine);
}
