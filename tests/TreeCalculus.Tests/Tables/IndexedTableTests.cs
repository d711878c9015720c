using System.Globalization;
using TreeCalculus.Tables;

namespace TreeCalculus.Tests.Tables;

public class IndexedTableTests
{
    [Fact]
    public void Constructor_RefusesWhatIsNoTable() => Assert.All(
        new Func<IndexedTable>[]
        {
            () => new(null!, "value", []), () => new(["n"], null!, []), () => new(["n"], "value", null!), () => new(["n"], "value", [default]),
            () => new(["n"], "value", [new([1, 1], 1)]), () => new(["n"], "value", [new([1], 1), new([1], 2)]),
        },
        make => Assert.ThrowsAny<ArgumentException>(make));

    [Fact]
    public void Entry_PrintsTheSameInEveryCulture()
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        var other = (CultureInfo)before.Clone();
        other.NumberFormat.NegativeSign = "~";
        CultureInfo.CurrentCulture = other;
        string text = new TableEntry([-1, 2], -3).ToString();
        CultureInfo.CurrentCulture = before;
        Assert.Equal("(-1, 2) = -3", text);
    }
}
