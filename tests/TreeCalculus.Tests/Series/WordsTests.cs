using TreeCalculus.Series.Kernel;

namespace TreeCalculus.Tests.Series;

public class WordsTests
{
    [Fact]
    public void MultiplyAndTryDivide_AgreeWithBigInteger()
    {
        var random = new Random(1);
        ulong Word() => random.Next(4) switch { 0 => ulong.MaxValue, 1 => 1UL << random.Next(64), 2 => (ulong)random.Next(1, 9), _ => (ulong)random.NextInt64() + 1 };
        for (int round = 0; round < 5000; round++)
        {
            ulong[] number = [.. Enumerable.Range(0, random.Next(1, 5)).Select(_ => random.Next(6) == 0 ? 0 : Word())];
            ulong factor = Word();
            ulong divisor = random.Next(2) == 0 ? factor : Word();
            var (product, quotient) = (new ulong[number.Length + 1], new ulong[number.Length + 1]);
            Words.Multiply(number, factor, product);
            Assert.Equal(Words.Read(number) * factor, Words.Read(product));

            var (expected, remainder) = BigInteger.DivRem(Words.Read(product), divisor);
            Assert.Equal(remainder.IsZero ? expected : (BigInteger?)null, Words.TryDivide(product, divisor, quotient) ? Words.Read(quotient) : null);
        }
    }
}
