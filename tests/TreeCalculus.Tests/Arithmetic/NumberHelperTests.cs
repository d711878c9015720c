using System.Globalization;
using TreeCalculus.Arithmetic;

namespace TreeCalculus.Tests.Arithmetic;

public class NumberHelperTests
{
    [Fact]
    public void DecimalText_AgreesWithTheRuntimeAroundEverySplit()
    {
        foreach (int digits in new[] { 0, 1, 498, 499, 500, 501, 999, 1000, 1001, 2000, 4001, 9000 })
        {
            BigInteger power = BigInteger.Pow(10, digits);
            foreach (BigInteger value in new[] { power, power - 1, power + 1, -power, power / 7, -(BigInteger.One << (3 * digits)) })
            {
                string text = DecimalText.Format(value);
                Assert.Equal(value.ToString(CultureInfo.InvariantCulture), text);
                Assert.Equal(value, DecimalText.Parse(text));
            }
        }
    }

    [Theory]
    [InlineData("")]
    [InlineData("-")]
    [InlineData(" 1")]
    [InlineData("1e3")]
    [InlineData("1,000")]
    [InlineData("1\0")]
    [InlineData("--1")]
    public void DecimalText_RefusesAllButDigits(string text) => Assert.False(DecimalText.TryParse(text, out _));

    [Fact]
    public void Binomial_IsAQuotientOfFactorials()
    {
        BigInteger[] factorials = Combinatorial.Factorials(40);
        Assert.Equal(3628800, factorials[10]);
        for (int n = 0; n <= 40; n++)
        {
            BigInteger[] row = [.. Enumerable.Range(0, n + 1).Select(k => factorials[n] / factorials[k] / factorials[n - k])];
            Assert.Equal(factorials[n], Combinatorial.Factorial(n));
            Assert.Equal([0, .. row, 0], Enumerable.Range(-1, n + 3).Select(k => Combinatorial.Binomial(n, k)));
        }
    }
}
