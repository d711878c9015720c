using TreeCalculus.Arithmetic;

namespace TreeCalculus.Tests.Arithmetic;

public class EchelonFormTests
{
    [Fact]
    public void Add_TellsNewFromRedundantAndInconsistent()
    {
        var form = new EchelonForm(3);
        Assert.Equal(RowOutcome.Independent, form.Add([(0, 1), (1, 1), (0, 1)], 4));
        Assert.Equal(RowOutcome.Redundant, form.Add([(0, 4), (1, 2)], 8));
        Assert.Equal(RowOutcome.Inconsistent, form.Add([(0, 4), (1, 2)], 9));
        Assert.Equal(1, form.Rank);
        Assert.Equal([(0, 1), (1, new Rational(1, 2))], form.Row(0));

        Assert.Equal(RowOutcome.Independent, form.Add([(1, 3)], 1));
        Assert.Equal(new Rational(11, 6), form.Solution()[0]);
        Assert.Equal([0, 1], form.PivotColumns);
        Assert.Equal([2], form.FreeColumns);
    }

    [Fact]
    public void SolutionAndNullSpace_RandomSystems_SatisfyEveryEquation()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 200; trial++)
        {
            int columns = random.Next(1, 9);
            int[] secret = random.GetItems([-2, 0, 1, 5], columns);
            int[][] matrix = [.. Enumerable.Range(0, random.Next(10)).Select(_ => random.GetItems([0, 0, 0, 1, -1, 3], columns))];
            var form = new EchelonForm(columns);
            foreach (int[] row in matrix)
            {
                Assert.NotEqual(RowOutcome.Inconsistent, form.Add(row.Select((value, column) => (column, (Rational)value)), Dot(row, secret)));
            }

            Assert.Equal(RankByPlainElimination(matrix, columns), form.Rank);
            Assert.Equal(form.FreeColumns, form.NullSpace().Select(vector => vector[^1].Column));
            foreach (int[] row in matrix)
            {
                Assert.Equal(Dot(row, secret), form.Solution().Select((value, column) => value * row[column]).Aggregate((a, b) => a + b));
                Assert.All(form.NullSpace(), vector => Assert.True(vector.Aggregate(Rational.Zero, (sum, term) => sum + (term.Coefficient * row[term.Column])).IsZero));
            }
        }
    }

    private static int Dot(int[] left, int[] right) => left.Zip(right, (a, b) => a * b).Sum();

    private static int RankByPlainElimination(int[][] matrix, int columns)
    {
        List<BigInteger[]> rest = [.. matrix.Select(row => Array.ConvertAll(row, value => (BigInteger)value))];
        int rank = 0;
        for (int column = 0; column < columns; column++)
        {
            if (rest.Find(row => !row[column].IsZero) is { } pivot)
            {
                rest = rest.ConvertAll(row => row.Zip(pivot, (a, b) => (a * pivot[column]) - (b * row[column])).ToArray());
                rank++;
            }
        }

        return rank;
    }
}
