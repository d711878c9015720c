using TreeCalculus.Arithmetic;
using TreeCalculus.Series;

namespace TreeCalculus.Tests.Series;

public class SeriesLawTests
{
    public static TheoryData<int> Seeds => RandomSeries.Seeds;

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Product_EqualsThePlainSumOverPairsOfTerms(int seed)
    {
        var make = new RandomSeries(seed);
        var (f, g) = (make.Any(), make.Any());
        Assert.Equal(PlainProduct(f, g), (f * g).Terms().ToHashSet());
        Assert.Equal(PlainProduct(f, f), f.Pow(2).Terms().ToHashSet());
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Arithmetic_ObeysTheRingLaws(int seed)
    {
        var make = new RandomSeries(seed);
        var (f, g, h) = (make.Any(), make.Any(), make.Any());
        Same(f * g, g * f);
        Same(f * g * h, f * (g * h));
        Same(f * (g + h), (f * g) + (f * h));
        Same(f + g - g, f);
        Same(f.Pow(3), f * f * f);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Divide_UndoesAProduct(int seed)
    {
        var make = new RandomSeries(seed);
        var (f, unit) = (make.Any(), make.Unit());
        Same(f * unit / unit, f);
        Same(unit.Pow(-2) * unit, unit.Pow(-1));

        PowerSeries divisor = make.Any(1) + PowerSeries.Expand("x/1009", make.Order);
        Same(f * divisor / divisor, f.Truncate(make.Order - 1));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Functions_ObeyTheirIdentities(int seed)
    {
        var make = new RandomSeries(seed);
        var (f, g) = (make.Any(1), make.Any(1));
        Same(f.Sin().Pow(2) + f.Cos().Pow(2), (0 * f) + 1);
        Same((1 + f).Log().Exp(), 1 + f);
        Same((f + g).Exp(), f.Exp() * g.Exp());
        Same((8 + f).Pow(new Rational(2, 3)).Pow(3), (8 + f).Pow(2));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void DerivativeAndSubstitute_ObeyTheProductAndChainRules(int seed)
    {
        var make = new RandomSeries(seed);
        var (f, g) = (make.Any(), make.Any(1));
        Same((f * g).Derivative("x"), (f.Derivative("x") * g) + (f * g.Derivative("x")));
        Same(f.Substitute("x", g).Derivative("x"), f.Derivative("x").Substitute("x", g) * g.Derivative("x"));
        Same(PowerSeries.Expand("exp(x)", make.Order).Substitute("x", g), g.Exp());
    }

    private static void Same(PowerSeries left, PowerSeries right)
    {
        Assert.Equal(left.Order, right.Order);
        Assert.Equal(left.Terms(), right.Terms());
        Assert.True(left.EqualsThrough(right, left.Order));
    }

    private static HashSet<SeriesTerm> PlainProduct(PowerSeries f, PowerSeries g)
    {
        SeriesTerm[] others = [.. g.Terms()];
        var sums =
            from left in f.Terms()
            from right in others
            let monomial = new SeriesTerm([.. left.Exponents.Zip(right.Exponents, (i, j) => i + j)], 0)
            where monomial.Exponents.Sum() <= f.Order
            group left.Coefficient * right.Coefficient by monomial into products
            select products.Key with { Coefficient = products.Aggregate((sum, product) => sum + product) };
        return [.. sums.Where(term => !term.Coefficient.IsZero)];
    }
}
