using TreeCalculus.Calculus;

namespace TreeCalculus.Tests.Calculus;

/// <summary>Random true claims must be proved, and the same claims spoiled must get the verdict that enumeration gives.</summary>
public class RandomClaimTests
{
    private const int Enumerated = 4;

    // The prover's own test by enumeration is off, so that a wrong proof would reach the assertions here.
    private static readonly ProofOptions KernelAlone = new() { CheckThrough = null };

    private static readonly (string Text, Func<int, int, int, int> Value)[] Coefficients =
    [
        ("1", (_, _, _) => 1), ("3", (_, _, _) => 3), ("(n+1)", (n, _, _) => n + 1), ("(m-k)", (_, m, k) => m - k), ("(m*k-2n)", (n, m, k) => (m * k) - (2 * n)),
    ];

    [Fact]
    public void Prove_FamilySplitByACondition_IsProved()
    {
        foreach (int seed in RandomText.Seeds(30))
        {
            Claim claim = TrueClaim(new RandomText(seed));
            Assert.True(TcDocument.Parse(claim.Text).Prove(KernelAlone).Single().Verdict == Verdict.Proved, claim.Text);
        }
    }

    [Fact]
    public void Prove_SpoiledClaim_AgreesWithEnumeration()
    {
        var verdicts = new List<Verdict>();
        foreach (int seed in RandomText.Seeds(60))
        {
            var random = new RandomText(500 + seed);
            Claim claim = Spoil(TrueClaim(random), random);
            var document = TcDocument.Parse(claim.Text);
            Judgement judgement = document.Prove(KernelAlone).Single();
            verdicts.Add(judgement.Verdict);
            int[]? found = judgement.Counterexample?.Point.Select(variable => variable.Value).ToArray();
            string report = $"{claim.Text}\n{judgement}";
            Assert.True(judgement.Verdict == (found is null ? Verdict.Proved : Verdict.Refuted), report);
            Assert.True(claim.Points(Enumerated).FirstOrDefault(point => claim.Sum(document, point) != 0)?[0] == (found?[0] <= Enumerated ? found[0] : null), report);
            if (found?[0] <= Enumerated + 1)
            {
                Assert.Contains(found, claim.Points(found[0]));
                Assert.True(claim.Sum(document, found) == judgement.Counterexample!.Left && judgement.Counterexample.Left != 0, report);
            }
        }

        Assert.True(verdicts.Count(verdict => verdict == Verdict.Refuted) > verdicts.Count / 3);
        Assert.Contains(Verdict.Proved, verdicts);
    }

    private static Claim TrueClaim(RandomText random)
    {
        string[] labels = random.Labels(3);
        string families = $"""
            family F(n, m, k): {random.Condition(labels, 2)}
            family C(n, m, k): {random.Condition(random.Labels(2, [.. labels, "m", "k+1"]), 1)}
            family Yes(n, m, k): F(n, m, k) and C(n, m, k) and has m... and has k...
            family No(n, m, k): F(n, m, k) and not C(n, m, k) and has m... and has k...
            """;
        var term = new Term("F", 1, random.Next(0, Coefficients.Length - 1), 0, 0, 0);
        return new Claim(families, [term, term with { Family = "Yes", Sign = -1 }, term with { Family = "No", Sign = -1 }], [random.Next(1, 2), random.Next(0, 1), 1, random.Next(0, 1)]);
    }

    private static Claim Spoil(Claim claim, RandomText random)
    {
        int which = random.Next(0, 2);
        Term term = claim.Terms[which];
        int step = random.Pick(-1, 1);
        int edge = random.Next(0, 3);
        return random.Next(0, 6) switch
        {
            0 => With(term with { Sign = term.Sign + step }),
            1 => With(term with { Coefficient = (term.Coefficient + 1) % Coefficients.Length }),
            2 => With(term with { N = step }),
            3 => With(term with { M = step }),
            4 => With(term with { K = step }),
            _ => claim with { Edges = claim.Edges.SetItem(edge, claim.Edges[edge] + (edge % 2 == 0 ? -1 : 1)) },
        };

        Claim With(Term changed) => claim with { Terms = claim.Terms.SetItem(which, changed) };
    }

    private sealed record Term(string Family, int Sign, int Coefficient, int N, int M, int K);

    private sealed record Claim(string Families, ImmutableArray<Term> Terms, ImmutableArray<int> Edges)
    {
        public string Text => $"""
            {Families}
            claim c: {string.Join(" + ", Terms.Select(term => $"({term.Sign}) * {Coefficients[term.Coefficient].Text} * {term.Family}(n+({term.N}), m+({term.M}), k+({term.K}))"))} = 0
                for n >= 0, {Edges[0]} <= m <= 2n+{Edges[1]}, {Edges[2]} <= k <= 2n+{Edges[3]}
            """;

        public IEnumerable<int[]> Points(int last) =>
            from n in Enumerable.Range(0, last + 1)
            from m in Enumerable.Range(Edges[0], Math.Max(0, (2 * n) + Edges[1] - Edges[0] + 1))
            from k in Enumerable.Range(Edges[2], Math.Max(0, (2 * n) + Edges[3] - Edges[2] + 1))
            select new[] { n, m, k };

        public long Sum(TcDocument document, int[] at) => Terms.Sum(term =>
            term.Sign * Coefficients[term.Coefficient].Value(at[0], at[1], at[2]) * document.Witness.Count(term.Family, [at[0] + term.N, at[1] + term.M, at[2] + term.K]));
    }
}
