using TreeCalculus.Arithmetic;
using TreeCalculus.Series;
using TreeCalculus.Tables;

namespace TreeCalculus.Tests.Series;

public class PoupardMatrixTests
{
    [Fact]
    public void LambdaAndOmega_HoldTheEntriesOfMn()
    {
        DeltaMatrix[] matrices = [.. Enumerable.Range(1, 12).Select(n => DeltaSequence.Matrix(n))];
        Rational Entry(int twiceN, int m, int k) => twiceN % 2 == 0 ? matrices[(twiceN / 2) - 1][m, k] : 0;
        foreach (var (p, size) in Enumerable.Range(0, 9).SelectMany(_ => new[] { 1, 2, 8 }, (p, size) => (p, size)))
        {
            var cells = Enumerable.Range(0, size).SelectMany(_ => Enumerable.Range(0, size), (i, j) => (i, j)).ToList();
            Assert.Equal(cells.Select(c => new TableEntry([c.i, c.j], Entry(p + c.i + c.j + 1, c.i + c.j + 2, c.j + 1))), PoupardMatrix.Lambda(p, size).Entries);
            Assert.Equal(cells.Select(c => new TableEntry([c.i, c.j], Entry(p + c.i + c.j + 2, p + 1, p + c.j + 2))), PoupardMatrix.Omega(p, size).Entries);
        }
    }

    [Fact]
    public void Check_NamesTheFirstCellThatFails()
    {
        IndexedTable matrix = PoupardMatrix.Lambda(2, 6);
        Assert.True(PoupardMatrix.Check(matrix) is { Cells: 16, FirstFailure: null, Holds: true });

        var changed = new IndexedTable(["i", "j"], "value", matrix.Entries.Select(entry => entry.Index is [3, 2] ? entry with { Value = entry.Value + 5 } : entry));
        PoupardCheck failed = PoupardMatrix.Check(changed);
        Assert.Equal((16, new TableEntry([1, 2], 5)), (failed.Cells, failed.FirstFailure));
        Assert.Throws<InputException>(() => PoupardMatrix.ToSeries(changed));
        Assert.False(PoupardMatrix.Check(PoupardMatrix.Lambda(1, 2)).Holds);
    }

    [Fact]
    public void ToSeries_OfLambda1_IsOneAndATangent()
    {
        var (a, b) = PoupardMatrix.ToSeries(PoupardMatrix.Lambda(1, 10));
        Assert.Equal("1 + O(degree 10)", a.ToString());
        Assert.Equal(PowerSeries.Expand("tan(x/sqrt(2))", 8).Terms(), b.Terms());
    }

    [Fact]
    public void FromSeries_IsTheMatrixOfFormula93_AndToSeriesUndoesIt()
    {
        var (a, b) = (PowerSeries.Expand("1/(3-x)", 9), PowerSeries.Expand("sqrt(2)*exp(x)", 8));
        PowerSeries g = PowerSeries.Expand("cos(sqrt(2)*y)/(3-x-y)+sqrt(2)*exp(x+y)*sin(sqrt(2)*y)", 9);
        IndexedTable matrix = PoupardMatrix.FromSeries(a, b);
        Assert.Equal(55, matrix.Entries.Length);
        Assert.All(matrix.Entries, entry => Assert.Equal(g.ExponentialCoefficient(entry.Index.AsSpan()), entry.Value));

        var back = PoupardMatrix.ToSeries(matrix);
        Assert.Equal((a.ToString(), b.ToString()), (back.A.ToString(), back.B.ToString()));
        Assert.Throws<InputException>(() => PoupardMatrix.FromSeries(a, a));
    }

    [Fact]
    public void FromColumns_FillsTheTriangleThatTheyDetermine()
    {
        Assert.Equal([1, 2, 2, 3, 5, 6], PoupardMatrix.FromColumns([1, 3, 6, 99], [2, 5]).Entries.Select(entry => (int)entry.Value.Numerator));
        Assert.Empty(PoupardMatrix.FromColumns([], [1]).Entries);
    }
}
