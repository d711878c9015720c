using TreeCalculus.Trees.Sampling;

namespace TreeCalculus.Trees;

/// <summary>Uniform random trees. A seed gives the same trees on every platform and in every version.</summary>
public static class TreeSampler
{
    /// <summary>
    /// Up to this n, sampling uses whole numbers only, is exactly uniform, and can be conditioned.
    /// Past it, it takes linear time and is uniform up to the rounding of doubles.
    /// </summary>
    internal const int MaxExactN = 500;

    /// <summary>An endless sequence of independent trees with 2n+1 nodes, uniform among those with the given eoc and pom.</summary>
    /// <exception cref="InputException">No tree has that eoc and pom, or n is too large.</exception>
    public static IEnumerable<Tree> Sample(int n, ulong seed, int? eoc = null, int? pom = null, CancellationToken cancellation = default)
    {
        Tree.CheckSize(n);
        if (n > MaxExactN)
        {
            return eoc is null && pom is null
                ? Draw(random => LinearSampler.Draw(n, random))
                : throw new InputException($"n = {n} is too large: a sample with a given eoc or pom may have n up to {MaxExactN}");
        }

        var cell = new Cell(n, eoc, pom, cancellation);
        if (cell.Count.IsZero)
        {
            string wanted = (eoc is null ? "" : $"eoc = {eoc}") + (eoc is null || pom is null ? "" : " and ") + (pom is null ? "" : $"pom = {pom}");
            throw new InputException($"no tree with n = {n} has {wanted}");
        }

        return Draw(random => cell.TreeAt(random.Below(cell.Count)));

        IEnumerable<Tree> Draw(Func<Xoshiro, Tree> draw)
        {
            var random = new Xoshiro(seed);
            while (true)
            {
                cancellation.ThrowIfCancellationRequested();
                yield return draw(random);
            }
        }
    }
}
