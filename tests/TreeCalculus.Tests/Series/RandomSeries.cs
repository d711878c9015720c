using TreeCalculus.Arithmetic;
using TreeCalculus.Series;

namespace TreeCalculus.Tests.Series;

/// <summary>Series of one seeded shape: dense or sparse, over Q or a quadratic field, with short or many-word coefficients.</summary>
internal sealed class RandomSeries
{
    private readonly Random random;
    private readonly long radicand;
    private readonly int bytes;
    private readonly double density;

    public RandomSeries(int seed)
    {
        random = new Random(seed);
        Variables = Pick<string[]>(["x"], ["x"], ["x", "y"], ["x", "y", "z"], ["w", "x", "y", "z"], ["t1", "t2", "t3", "t4", "t5", "t6", "t7", "x"]);
        Order = Variables.Length switch { 1 => 12, 2 => 5, 3 => 4, 4 => 3, _ => 2 };
        radicand = Pick(1, 1, 2, -3);
        bytes = Variables.Length == 1 ? Pick(1, 8, 17) : Pick(1, 1, 8);
        density = Pick(0.3, 0.9);
    }

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 30)];

    public string[] Variables { get; }

    public int Order { get; }

    public PowerSeries Any(int lowestDegree = 0) => PowerSeries.FromTerms(
        Variables,
        Order,
        Exponents(Variables.Length, Order).Where(exponents => exponents.Sum() >= lowestDegree && random.NextDouble() < density).Select(exponents => new SeriesTerm(exponents, Number())),
        exponential: random.Next(2) == 0);

    public PowerSeries Unit() => Any(1) + (Number() is { IsZero: false } number ? number : 1);

    private static IEnumerable<ImmutableArray<int>> Exponents(int count, int most) => count == 0
        ? [[]]
        : Enumerable.Range(0, most + 1).SelectMany(first => Exponents(count - 1, most - first), (first, rest) => rest.Add(first));

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private QuadraticNumber Number() => Fraction() + (random.Next(2) * QuadraticNumber.Sqrt(radicand) * Fraction());

    // Words of all ones make every carry run.
    private Rational Fraction()
    {
        byte[] digits = [.. Enumerable.Range(0, bytes).Select(_ => Pick<byte>(255, 255, (byte)random.Next(256)))];
        return new Rational(new BigInteger(digits, isUnsigned: true) * Pick(1, -1), Pick(1, 1, 2, 6, 35, bytes > 8 ? BigInteger.Pow(3, 50) : 4));
    }
}
