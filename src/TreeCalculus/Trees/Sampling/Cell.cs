namespace TreeCalculus.Trees.Sampling;

/// <summary>The trees of one size with a given eoc, pom, both or neither, numbered from 0, so that a uniform number is a uniform tree.</summary>
/// <remarks>
/// It refines <see cref="Completions"/>. As a tree grows, its minimal chain ends at one childless node. So eoc = m says:
/// m becomes the child of that node, and gets no child itself. And pom = k says: k gets one child, and then only the last label.
/// Seeds rest on this numbering, so the order of the moves and of the nodes in the two pools must stay.
/// </remarks>
internal sealed class Cell
{
    private const int Stages = 4;
    private const int MostMoves = 4;
    private readonly int nodeCount;

    // 0 where free.
    private readonly int eoc;
    private readonly int pom;

    // By next label, stage and half the number of waiting nodes. A stage that cannot occur has an empty row.
    private readonly BigInteger[][][] completions;

    public Cell(int n, int? eoc, int? pom, CancellationToken cancellation = default)
    {
        (nodeCount, this.eoc, this.pom) = ((2 * n) + 1, eoc ?? 0, pom ?? 0);
        completions = new BigInteger[nodeCount + 2][][];
        if (eoc < 1 || eoc > nodeCount || pom < 1 || pom >= nodeCount || (eoc is not null && eoc == pom))
        {
            return;
        }

        completions[nodeCount + 1] = [[1], [], [], []];
        for (int label = nodeCount; label >= 2; label--)
        {
            cancellation.ThrowIfCancellationRequested();
            completions[label] = new BigInteger[Stages][];
            for (int stage = 0; stage < Stages; stage++)
            {
                completions[label][stage] = CanOccur(label, (Stage)stage) ? Row(label, (Stage)stage) : [];
            }
        }

        Count = completions[2][(int)FirstStage][0];
    }

    /// <summary>How far the node k = pom has come.</summary>
    private enum Stage { Absent, EndsChain, Childless, Waiting }

    private enum Adopter { ChainEnd, Pom, OtherChildless, OtherWaiting }

    public BigInteger Count { get; }

    private Stage FirstStage => pom != 1 ? Stage.Absent : eoc != 0 ? Stage.EndsChain : Stage.Childless;

    public Tree TreeAt(BigInteger index)
    {
        int[] parents = new int[nodeCount - 1];
        List<int> childlessPool = eoc == 0 && pom != 1 ? [1] : [];
        List<int> waitingPool = [];
        Span<Move> moves = stackalloc Move[MostMoves];
        var (stage, waiting, chainEnd) = (FirstStage, 0, 1);
        for (int label = 2; label <= nodeCount; label++)
        {
            var (move, choice) = Choose(label, moves[..ListMoves(label, stage, waiting, moves)], ref index);
            int parent = parents[label - 2] = move.Adopter switch
            {
                Adopter.ChainEnd => chainEnd,
                Adopter.Pom => pom,
                Adopter.OtherChildless => TakeAt(childlessPool, choice),
                _ => TakeAt(waitingPool, choice),
            };
            if (move.Waiting > waiting && parent != pom)
            {
                waitingPool.Add(parent);
            }

            if (move.Adopter == Adopter.ChainEnd)
            {
                chainEnd = label;
            }
            else if (label != pom)
            {
                childlessPool.Add(label);
            }

            (stage, waiting) = (move.Stage, move.Waiting);
        }

        return Tree.FromParents(parents);
    }

    private static int TakeAt(List<int> pool, int index)
    {
        int label = pool[index];
        pool.RemoveAt(index);
        return label;
    }

    private (Move Move, int Choice) Choose(int label, ReadOnlySpan<Move> moves, ref BigInteger index)
    {
        foreach (Move move in moves[..^1])
        {
            BigInteger trees = move.Ways * After(label, move);
            if (index < trees)
            {
                return (move, (int)BigInteger.DivRem(index, After(label, move), out index));
            }

            index -= trees;
        }

        return (moves[^1], (int)BigInteger.DivRem(index, After(label, moves[^1]), out index));
    }

    private bool CanOccur(int label, Stage stage) =>
        pom == 0 || label <= pom ? stage == Stage.Absent : stage != Stage.Absent && (stage != Stage.EndsChain || label <= eoc);

    private BigInteger After(int label, Move move) => Completions.At(completions[label + 1][(int)move.Stage], move.Waiting);

    private BigInteger[] Row(int label, Stage stage)
    {
        Span<Move> moves = stackalloc Move[MostMoves];
        var row = new BigInteger[Completions.RowLength(nodeCount, label)];
        for (int i = 0; i < row.Length; i++)
        {
            foreach (Move move in moves[..ListMoves(label, stage, (2 * i) + (label % 2), moves)])
            {
                row[i] += move.Ways * After(label, move);
            }
        }

        return row;
    }

    private int ListMoves(int label, Stage stage, int waiting, Span<Move> moves)
    {
        if (pom != 0 && label == nodeCount)
        {
            moves[0] = new(Adopter.Pom, stage == Stage.Waiting && label != eoc ? 1 : 0, Stage.Absent, waiting - 1);
            return 1;
        }

        int count = 0;
        if (label <= eoc)
        {
            moves[count++] = new(Adopter.ChainEnd, 1, label == pom ? Stage.EndsChain : stage == Stage.EndsChain ? Stage.Waiting : stage, waiting + 1);
        }

        if (label == eoc)
        {
            return count;
        }

        if (stage == Stage.Childless)
        {
            moves[count++] = new(Adopter.Pom, 1, Stage.Waiting, waiting + 1);
        }

        Stage next = label == pom ? Stage.Childless : stage;
        int reserved = (eoc != 0 ? 1 : 0) + (stage == Stage.Childless ? 1 : 0);
        moves[count++] = new(Adopter.OtherChildless, Math.Max(0, Completions.Childless(label, waiting) - reserved), next, waiting + 1);
        moves[count++] = new(Adopter.OtherWaiting, Math.Max(0, waiting - (stage == Stage.Waiting ? 1 : 0)), next, waiting - 1);
        return count;
    }

    /// <summary>A kind of parent for the next label, how many there are of it, and the state that follows.</summary>
    private readonly record struct Move(Adopter Adopter, int Ways, Stage Stage, int Waiting);
}
