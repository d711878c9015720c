using System.Text.RegularExpressions;
using TreeCalculus.Calculus;
using TreeCalculus.Trees;

namespace TreeCalculus.Tests.Calculus;

/// <summary>Random relabellings from a family to the same condition on the new labels, which is often a bijection and often not.</summary>
public partial class RandomMapTests
{
    private const int Enumerated = 4;

    // Each moves the label in one place of the list to that in the next, and the last to the first.
    private static readonly string[][] Cycles = [["m", "m+1"], ["m", "m+2"], ["m", "m+1", "m+2"], ["m", "m+2", "m+1"], ["k", "m"], ["m", "max"]];

    [Fact]
    public void Prove_Map_AgreesWithRelabellingEveryTree()
    {
        var verdicts = new List<Verdict>();
        foreach (int seed in RandomText.Seeds(50))
        {
            var random = new RandomText(seed);
            string[] cycle = random.Pick(Cycles);
            string Moved(string label) => cycle.Contains(label) ? cycle[(Array.IndexOf(cycle, label) + 1) % cycle.Length] : label;
            string[] labels = [.. cycle.Union([random.Pick("k", "m+1")])];

            // Without such a guard, nearly every map would fail on the order of a parent and its child.
            IEnumerable<string> guards =
                from one in labels
                from other in labels
                where one != other && random.Next(0, 9) > 0
                select $"parent({one}) != {other}";
            string source = string.Join(" and ", guards.Append($"({random.Condition(labels, 1)})").Append(random.Pick("true", $"not siblings({cycle[0]}, {cycle[1]})")));
            string text = $"""
                family F(n, m, k): {source}
                family G(n, m, k): {Label().Replace(source, label => Moved(label.Value))}
                map f: F(n, m, k) onto G(n, m, k) by {string.Join(", ", cycle.Select(label => $"{label} -> {Moved(label)}"))} for 1 <= k < m <= 2n-2
                """;
            var document = TcDocument.Parse(text);
            Judgement judgement = document.Prove(new ProofOptions { CheckThrough = null }).Single();
            verdicts.Add(judgement.Verdict);

            int? firstFailure = (
                from n in Enumerable.Range(2, Enumerated - 1)
                from m in Enumerable.Range(2, (2 * n) - 3)
                from k in Enumerable.Range(1, m - 1)
                where !IsBijection(document, [n, m, k], Array.ConvertAll(cycle, label => label switch { "k" => k, "m" => m, "m+1" => m + 1, "m+2" => m + 2, _ => (2 * n) + 1 }))
                select (int?)n).FirstOrDefault();
            int? refutedAt = judgement.Counterexample?.Point[0].Value;
            Assert.True(firstFailure == (refutedAt <= Enumerated ? refutedAt : null), $"{text}\n{judgement}");
            Assert.True(judgement.Verdict != Verdict.Refuted || judgement.Counterexample!.Tree is not null, $"{text}\n{judgement}");
        }

        Assert.True(verdicts.Count(verdict => verdict == Verdict.Proved) > verdicts.Count / 5);
        Assert.True(verdicts.Count(verdict => verdict == Verdict.Refuted) > verdicts.Count / 5);
    }

    // Trees as sets of edges, so that an image need not be a valid tree.
    private static bool IsBijection(TcDocument document, int[] point, int[] cycle)
    {
        int Moved(int label) => cycle.Contains(label) ? cycle[(Array.IndexOf(cycle, label) + 1) % cycle.Length] : label;
        HashSet<string> Edges(string family, Func<int, int> relabel)
        {
            Func<TreeView, bool> contains = document.Witness.Compile(family, point);
            return [.. Tree.All(point[0]).Where(tree => contains(tree.View)).Select(tree =>
                string.Join(' ', Enumerable.Range(2, tree.NodeCount - 1).Select(child => (relabel(child), relabel(tree.Parent(child)))).Order()))];
        }

        return Edges("F", Moved).SetEquals(Edges("G", label => label));
    }

    [GeneratedRegex(@"\b(max|m\+[12]|m|k)\b")]
    private static partial Regex Label();
}
