using TreeCalculus.Arithmetic;
using TreeCalculus.Series;

namespace TreeCalculus.Tests.Series;

public class PowerSeriesTests
{
    [Fact]
    public void Operation_TakesAllVariablesAndTheLowerOrder() =>
        Assert.Equal("1 + x + y + x*y + 1/2*y^2 + O(degree 3)", (PowerSeries.Expand("exp(y)", 5) * PowerSeries.Expand("1+x", 2)).ToString());

    [Fact]
    public void Variables_AreAlphabeticalWithNumbersInOrder() =>
        Assert.Equal(["a", "B", "t2", "t10", "x"], PowerSeries.Expand("x+t10+t2+B+a", 1).Variables);

    [Fact]
    public void FromTerms_SortsTheVariablesAndAddsEqualMonomials() => Assert.Equal(
        "3*x*y^2 + O(degree 4)",
        PowerSeries.FromTerms(["y", "x"], 3, [new([2, 1], 2), new([2, 1], 4), new([4, 0], 1)], exponential: true).ToString());

    [Fact]
    public void Substitute_DropsTheVariable()
    {
        PowerSeries series = PowerSeries.Expand("1/(1-x-y)", 3);
        Assert.Equal("1 + x + x^2 + x^3 + O(degree 4)", series.Substitute("y", PowerSeries.Expand("0", 3)).ToString());
        Assert.Equal(["t", "x"], series.Substitute("y", PowerSeries.Expand("t^2", 3)).Variables);
        Assert.True(series.Substitute("z", PowerSeries.Expand("x", 3)).EqualsThrough(series, 3));
    }

    [Fact]
    public void EqualsThrough_SeesOnlyThatFar()
    {
        var (sine, x) = (PowerSeries.Expand("sin(x)", 5), PowerSeries.Expand("x+0*y", 4));
        Assert.True(sine.EqualsThrough(x, 2));
        Assert.False(sine.EqualsThrough(x, 3));
        Assert.False((QuadraticNumber.Sqrt(2) * x).EqualsThrough(QuadraticNumber.Sqrt(3) * x, 1));
        Assert.Throws<ArgumentOutOfRangeException>(() => sine.EqualsThrough(x, 5));
    }

    [Fact]
    public void Member_PastWhatIsKnown_Throws()
    {
        PowerSeries x = PowerSeries.Expand("x", 2);
        Assert.Throws<ArgumentOutOfRangeException>(() => x.Coefficient(3));
        Assert.Throws<ArgumentException>(() => x.Coefficient(1, 1));
        Assert.Throws<ArgumentException>(() => x.Coefficient(-1));
        Assert.Throws<ArgumentException>(() => PowerSeries.FromTerms(["x", "x"], 1, []));
        Assert.Throws<InputException>(() => x / x.Pow(3));
        Assert.Throws<InputException>(() => x / PowerSeries.Expand("x+y", 2));
        Assert.Throws<InputException>(() => x.Pow(-1));
        Assert.Throws<InputException>(() => x.Log());
        Assert.Throws<InputException>(() => x.Substitute("x", 1 + x));
        Assert.Throws<InputException>(() => x.Truncate(0).Derivative("x"));
    }

    [Fact]
    public void LongCall_CanBeCancelled()
    {
        var cancelled = new CancellationToken(canceled: true);
        PowerSeries x = PowerSeries.Expand("x", 9);
        Assert.Throws<OperationCanceledException>(() => PowerSeries.Expand("exp(x)", 9, cancelled));
        Assert.Throws<OperationCanceledException>(() => x.Multiply(x, cancelled));
    }
}
