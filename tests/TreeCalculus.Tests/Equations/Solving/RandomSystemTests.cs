using TreeCalculus.Arithmetic;
using TreeCalculus.Equations;
using TreeCalculus.Equations.Solving.Numbers;
using TreeCalculus.Tables;

namespace TreeCalculus.Tests.Equations.Solving;

/// <summary>The solver against a scan of a box and dense elimination, and its arithmetic against plain fractions.</summary>
public class RandomSystemTests
{
    private const int LastLevel = 3;
    private static readonly (int M, int K)[] Box = [.. from m in Enumerable.Range(-1, 4) from k in Enumerable.Range(-1, 4) select (m, k)];

    [Fact]
    public void Solve_AgreesWithDenseElimination()
    {
        var kinds = new List<SolutionKind>();
        for (int seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            Domain table = Both(new("n >= 0, -1 <= m <= 2, -1 <= k <= 2", (_, _, _) => true), Either(new("m = k", (_, m, k) => m == k), RandomDomain(random, 2)));
            Domain part = RandomDomain(random, 1);
            Rule[] rules = [RandomRule(random, Both(table, part)), RandomRule(random, random.Next(3) == 0 ? Both(table, RandomDomain(random, 1)) : Both(table, part.Opposite!))];
            string text = $"table f(n, m, k) for {table.Text}\n{string.Join('\n', rules.Select(rule => rule.Text))}";
            Solution solution = DifferenceSystem.Parse(text).Solve(LastLevel);
            var (kind, entries) = SolvePlainly(table, rules);
            Assert.True(kind == solution.Kind && entries.SequenceEqual(solution.Table.Entries), text);
            kinds.Add(kind);
        }

        Assert.All(Enum.GetValues<SolutionKind>(), kind => Assert.True(kinds.Count(found => found == kind) >= 10, $"Too few are {kind}."));
    }

    [Fact]
    public void Accumulator_AgreesWithFractions()
    {
        var random = new Random(1);
        var sum = new Accumulator();
        Rational[] coefficients = [1, -1, 2, -7, 0, Coefficient.MaxSmall, Coefficient.MaxSmall, -Coefficient.MaxSmall, Coefficient.MaxSmall + 1, new(2, 3)];
        for (int round = 0; round < 3000; round++)
        {
            Rational expected = 0;
            int range = random.Next(1, coefficients.Length + 1);
            for (int terms = random.Next(20); terms > 0; terms--)
            {
                byte[] bytes = random.GetItems<byte>([0, 0, 255, 255, 128, 127, (byte)random.Next(256)], random.Next(2) == 0 ? random.Next(10) : random.Next(100));
                var number = new Rational(new BigInteger(bytes), random.Next(50) == 0 ? 5 : 1);
                Rational coefficient = coefficients[random.Next(range)];
                sum.Add(new Coefficient(coefficient), Value.Of(number));
                expected += coefficient * number;
            }

            Rational divisor = coefficients[random.Next(4)];
            Value root = sum.TakeRoot(new Coefficient(divisor));
            Assert.Equal((-expected / divisor, expected.IsZero), (root.ToRational(), root.IsZero));
        }
    }

    private static Domain Both(Domain a, Domain b) => new($"({a.Text}) and ({b.Text})", (n, m, k) => a.Holds(n, m, k) && b.Holds(n, m, k));

    private static Domain Either(Domain a, Domain b) => new($"{a.Text} or {b.Text}", (n, m, k) => a.Holds(n, m, k) || b.Holds(n, m, k));

    private static Domain RandomDomain(Random random, int depth)
    {
        if (depth > 1)
        {
            var (a, b) = (RandomDomain(random, depth - 1), RandomDomain(random, depth - 1));
            return random.Next(2) == 0 ? Both(a, b) : Either(a, b);
        }

        int[] c = random.GetItems([-3, -2, -1, 0, 1, 2, 3], 4);
        (string Sign, Func<int, bool> Holds)[] relations = [("<", x => x < 0), ("<=", x => x <= 0), ("=", x => x == 0), (">=", x => x >= 0), (">", x => x > 0), ("!=", x => x != 0)];
        int choice = random.Next(6);
        return With(relations[choice]) with { Opposite = With(relations[(choice + 3) % 6]) };

        Domain With((string Sign, Func<int, bool> Holds) relation) =>
            new($"{c[0]}n + {c[1]}m + {c[2]}k {relation.Sign} {c[3]}", (n, m, k) => relation.Holds((c[0] * n) + (c[1] * m) + (c[2] * k) - c[3]));
    }

    private static Rule RandomRule(Random random, Domain domain)
    {
        Term[] terms =
        [
            new(random.Next(1, 6), 0, 0, 0, 0),
            .. Enumerable.Range(0, random.Next(4)).Select(_ => new Term(random.Next(-2, 3), random.Next(2), random.Next(3), random.Next(-1, 2), random.Next(-1, 2))),
        ];
        string left = string.Join(" + ", terms.Select(term => $"({term.Constant} + {term.Slope} m) f(n - {term.Back}, m + {term.Down}, k + {term.Right})"));
        return new Rule($"rule: {left} = n + k for {domain.Text}", domain, terms);
    }

    private static (SolutionKind, List<TableEntry>) SolvePlainly(Domain table, Rule[] rules)
    {
        var entries = new List<TableEntry>();
        for (int n = 0; n <= LastLevel; n++)
        {
            List<(int M, int K)> cells = [.. Box.Where(cell => table.Holds(n, cell.M, cell.K))];
            var earlier = new IndexedTable(["n", "m", "k"], "value", entries);
            var rows = new List<Rational[]>();
            foreach (var (rule, m, k) in from rule in rules from cell in Box where rule.Domain.Holds(n, cell.M, cell.K) select (rule, cell.M, cell.K))
            {
                Rational[] row = [.. new Rational[cells.Count], n + k];
                foreach (Term term in rule.Terms)
                {
                    int coefficient = term.Constant + (term.Slope * m);
                    row[^1] -= coefficient * earlier[n - term.Back, m + term.Down, k + term.Right];
                    if (term.Back == 0 && cells.IndexOf((m + term.Down, k + term.Right)) is >= 0 and var column)
                    {
                        row[column] += coefficient;
                    }
                }

                rows.Add(row);
            }

            int rank = Reduce(rows, cells.Count);
            bool conflicts = rows.Skip(rank).Any(row => !row[^1].IsZero);
            if (conflicts || rank < cells.Count)
            {
                return (conflicts ? SolutionKind.Conflicting : SolutionKind.Undetermined, entries);
            }

            entries.AddRange(cells.Select((cell, i) => new TableEntry([n, cell.M, cell.K], rows[i][^1] / rows[i][i])));
        }

        return (SolutionKind.Unique, entries);
    }

    private static int Reduce(List<Rational[]> rows, int columns)
    {
        int rank = 0;
        for (int column = 0; column < columns; column++)
        {
            if (rows.FindIndex(rank, row => !row[column].IsZero) is >= 0 and var found)
            {
                Rational[] pivot = rows[found];
                rows.RemoveAt(found);
                foreach (Rational[] row in rows)
                {
                    Rational factor = row[column] / pivot[column];
                    Array.Copy(row.Zip(pivot, (a, b) => a - (factor * b)).ToArray(), row, row.Length);
                }

                rows.Insert(rank++, pivot);
            }
        }

        return rank;
    }

    private sealed record Domain(string Text, Func<int, int, int, bool> Holds, Domain? Opposite = null);

    private sealed record Term(int Constant, int Slope, int Back, int Down, int Right);

    private sealed record Rule(string Text, Domain Domain, Term[] Terms);
}
