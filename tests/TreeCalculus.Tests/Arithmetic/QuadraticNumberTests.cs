using TreeCalculus.Arithmetic;

namespace TreeCalculus.Tests.Arithmetic;

public class QuadraticNumberTests
{
    [Theory]
    [InlineData(0, 1, "0")]
    [InlineData(9, 4, "3/2")]
    [InlineData(8, 1, "2*sqrt(2)")]
    [InlineData(1, 8, "sqrt(2)/4")]
    [InlineData(-4, 1, "2*sqrt(-1)")]
    [InlineData(-2, 3, "sqrt(-6)/3")]
    [InlineData(2 * 999_983L * 999_983, 1, "999983*sqrt(2)")]
    [InlineData(3 * 1_000_000_007L * 1_000_000_007, 1, "1000000007*sqrt(3)")]
    [InlineData(999_999_937L * 999_999_929, 1, "sqrt(999999866000004473)")]
    public void Sqrt_TakesOutEverySquare(long top, long bottom, string expected) =>
        Assert.Equal(expected, QuadraticNumber.Sqrt(new Rational(top, bottom)).ToString());

    [Fact]
    public void Sqrt_OfSmallNumbers_SquaresBackAndIsSquareFree()
    {
        foreach (int n in Enumerable.Range(-300, 2000))
        {
            QuadraticNumber root = QuadraticNumber.Sqrt(n);
            Assert.Equal(n, root * root);
            Assert.DoesNotContain(Enumerable.Range(2, 45), factor => root.Radicand % (factor * factor) == 0);
        }
    }

    [Fact]
    public void Sqrt_OfAHugeNumber_IsFoundOrRefused()
    {
        Assert.Equal(BigInteger.Pow(2, 50_000) * QuadraticNumber.Sqrt(2), QuadraticNumber.Sqrt(BigInteger.Pow(2, 100_001)));
        Assert.Contains("too large", Assert.Throws<InputException>(() => QuadraticNumber.Sqrt(BigInteger.Pow(10, 100) + 1)).Message);
    }

    [Theory]
    [InlineData(2, 3, "sqrt(6)")]
    [InlineData(6, 10, "2*sqrt(15)")]
    [InlineData(2, 8, "4")]
    [InlineData(-2, -2, "-2")]
    [InlineData(-2, -3, "-sqrt(6)")]
    [InlineData(-2, 2, "2*sqrt(-1)")]
    public void Product_OfPureSurds_MayChangeTheField(int left, int right, string expected)
    {
        QuadraticNumber product = QuadraticNumber.Sqrt(left) * QuadraticNumber.Sqrt(right);
        Assert.Equal(expected, product.ToString());
        Assert.Equal(QuadraticNumber.Sqrt(left), product / QuadraticNumber.Sqrt(right));
    }

    [Fact]
    public void Sum_AcrossFields_IsRefused() => Assert.Throws<InputException>(() => QuadraticNumber.Sqrt(2) + QuadraticNumber.Sqrt(3));

    [Fact]
    public void ToString_PutsTheRationalPartFirst()
    {
        Assert.Equal("1+3*sqrt(2)/8", (1 + (3 * QuadraticNumber.Sqrt(2) / 8)).ToString());
        Assert.Equal("-1/2-sqrt(5)/2", ((-1 - QuadraticNumber.Sqrt(5)) / 2).ToString());
        Assert.Equal(default, QuadraticNumber.Sqrt(2) - QuadraticNumber.Sqrt(2));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(-1)]
    [InlineData(-3)]
    public void Root_OfASquare_IsThePrincipalOne(int radicand)
    {
        foreach (var (a, b) in Enumerable.Range(-4, 9).SelectMany(a => Enumerable.Range(-4, 9), (a, b) => (a, b)))
        {
            QuadraticNumber number = a + (b * QuadraticNumber.Sqrt(radicand));
            bool isPrincipal = radicand > 0 ? a + (b * Math.Sqrt(radicand)) > 0 : a > 0 || (a == 0 && b > 0);
            Assert.Equal(isPrincipal ? number : -number, QuadraticRoots.Root(number * number, 2));
        }
    }

    [Theory]
    [InlineData(3)]
    [InlineData(15)]
    [InlineData(1001)]
    public void Root_OfAPower_IsExact(int index)
    {
        foreach (BigInteger root in new[] { 2, 1_000_003, BigInteger.Pow(7, 30) })
        {
            Assert.Equal(root, QuadraticRoots.Root(BigInteger.Pow(root, index), index));
            Assert.Null(QuadraticRoots.Root(BigInteger.Pow(root, index) - 1, index));
        }
    }
}
