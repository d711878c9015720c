using TreeCalculus.Arithmetic;

namespace TreeCalculus.Tests.Arithmetic;

public class RationalTests
{
    [Theory]
    [InlineData(2, -4, "-1/2", -1, 0)]
    [InlineData(0, -5, "0", 0, 0)]
    [InlineData(-6, -3, "2", 2, 2)]
    [InlineData(7, 2, "7/2", 3, 4)]
    public void Constructor_Reduces(int numerator, int denominator, string text, int floor, int ceiling)
    {
        var value = new Rational(numerator, denominator);
        Assert.Equal((text, floor, ceiling), (value.ToString(), (int)value.Floor(), (int)value.Ceiling()));
    }

    [Fact]
    public void Divide_ByZero_Throws() => Assert.Throws<DivideByZeroException>(() => Rational.One / default(Rational));

    [Fact]
    public void Operators_ObeyTheFieldLaws()
    {
        var random = new Random(1);
        Rational Next() => new(random.Next(-20, 20), random.Next(1, 6));
        for (int i = 0; i < 500; i++)
        {
            var (a, b, c) = (Next(), Next(), Next());
            Assert.Equal((a * b) + (a * c), a * (b + c));
            Assert.Equal(a, a - b + b);
            Assert.Equal((a - b).Sign, Math.Sign(a.CompareTo(b)));
            Assert.True(b.IsZero || a / b * b == a);
        }
    }
}
