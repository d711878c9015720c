using TreeCalculus.Arithmetic;
using TreeCalculus.Equations.Guessing;
using TreeCalculus.Tables;

namespace TreeCalculus.Tests.Equations.Guessing;

public class EquationGuesserTests
{
    private static readonly string[] FourRules =
    [
        "f(n, m+2, k) - 2 f(n, m+1, k) + f(n, m, k) + 2 f(n-1, m, k) = 0 for n >= 2, 1 <= k < m <= 2n-2",
        "f(n, m, k+2) - 2 f(n, m, k+1) + f(n, m, k) + 2 f(n-1, m, k) = 0 for n >= 2, 1 <= m < k <= 2n-2",
        "f(n, m, k+2) - 2 f(n, m, k+1) + f(n, m, k) + 2 f(n-1, m-2, k) = 0 for n >= 2, 1 <= k <= m-3, m <= 2n",
        "f(n, m+2, k) - 2 f(n, m+1, k) + f(n, m, k) + 2 f(n-1, m, k-2) = 0 for n >= 2, 1 <= m <= k-3, k <= 2n",
    ];

    [Fact]
    public void Guess_EightMatrices_FindsTheFourRulesWithTheirTriangles() => Assert.Equal(FourRules, Rules(KnownTables.Named("delta", 8)));

    [Theory]
    [InlineData("poupard", 7, 0, "f(n, k+2) - 2 f(n, k+1) + f(n, k) + 2 f(n-1, k) = 0 for n >= 1, 0 <= k <= 2n-2")]
    [InlineData("pascal", 9, 0, "f(n, k) = f(n-1, k) + f(n-1, k-1) for n >= 1, 0 <= k <= n")]
    [InlineData("stirling", 10, 1, "f(n, k) = k*f(n-1, k) + f(n-1, k-1) for n >= 1, 0 <= k <= n")]
    [InlineData("eulerian", 10, 1, "f(n, k) = (k+1) f(n-1, k) + (n-k) f(n-1, k-1) for n >= 1, 0 <= k <= n")]
    [InlineData("entringer", 11, 0, "f(n, k+2) - 2 f(n, k+1) + f(n, k) + f(n-2, k) = 0 for n >= 2, 0 <= k <= n-2")]
    [InlineData("matchings", 15, 0, "f(n, k) = f(n-1, k) + f(n-2, k-1) for n >= 2, 0 <= k, 2k <= n")]
    [InlineData("delannoy", 7, 0, "f(n, k+1) - f(n, k) - f(n-1, k+1) - f(n-1, k) = 0 for n >= 1, 0 <= k <= 6")]
    [InlineData("pyramid", 7, 0, "f(n, m, k) = f(n-1, m, k) + f(n-1, m-1, k) + f(n-1, m-1, k-1) for n >= 1, 0 <= k <= m <= n")]
    [InlineData("fibonacci", 9, 0, "f(n) = f(n-1) + f(n-2) for n >= 2")]
    [InlineData("fibonacci", 60, 2, "f(n) = f(n-1) + f(n-2) for n >= 2")]
    [InlineData("catalan", 12, 1, "(n+1) f(n) = (4n-2) f(n-1) for n >= 1")]
    [InlineData("harmonic", 20, 1, "n*f(n) = (2n-1) f(n-1) - (n-1) f(n-2) for n >= 2")]
    [InlineData("apery", 30, 3, "n^3*f(n) = (34n^3-51n^2+27n-5) f(n-1) - (n^3-3n^2+3n-1) f(n-2) for n >= 2")]
    public void Guess_ClassicalTable_FindsItsRuleAlone(string name, int last, int degree, string rule) =>
        Assert.Equal([rule], Rules(KnownTables.Named(name, last), degree));

    [Theory]
    [InlineData("delta", 3, 10, 0)]
    [InlineData("pyramid", 2, 8, 0)]
    [InlineData("poupard", 2, 11, 1)]
    [InlineData("pascal", 2, 14, 1)]
    [InlineData("stirling", 2, 14, 1)]
    [InlineData("eulerian", 2, 14, 1)]
    [InlineData("entringer", 2, 14, 1)]
    [InlineData("narayana", 2, 14, 1)]
    [InlineData("trinomial", 2, 11, 1)]
    [InlineData("ballot", 2, 14, 1)]
    [InlineData("matchings", 2, 18, 1)]
    [InlineData("mahonian", 2, 10, 0)]
    [InlineData("partitions", 2, 18, 0)]
    [InlineData("catalan", 0, 20, 2)]
    public void Guess_AnyAmountOfData_PrintsOnlyWhatHoldsLater(string name, int from, int to, int degree)
    {
        IndexedTable later = KnownTables.Named(name, to + 3);
        for (int last = from; last <= to; last++)
        {
            GuessResult result = EquationGuesser.Guess(KnownTables.Named(name, last), degree);
            PrintedRules.AssertTrueOf(result.ToString(), later);
            Assert.True(last > from || (result.Conjectures.IsEmpty && result.WasShortOfData));
            Assert.Equal(result.WasShortOfData, result.ToString().Contains("too little data", StringComparison.Ordinal));
        }
    }

    [Fact]
    public void Guess_Noise_FindsNothing()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 60; trial++)
        {
            Assert.Empty(Rules(KnownTables.Sequence(20 + trial, _ => random.Next(2 + (trial % 3)))));
            Assert.Empty(Rules(KnownTables.Triangle(4 + (trial % 10), n => n, (_, _, _) => random.Next(2 + (trial % 3)))));
        }
    }

    [Fact]
    public void Guess_Zeros_GiveNoEmptyEquation()
    {
        Assert.StartsWith("# No rule: every number is 0.", EquationGuesser.Guess(KnownTables.Sequence(30, _ => 0)).ToString(), StringComparison.Ordinal);
        Assert.Empty(Rules(KnownTables.Sequence(30, n => n == 4 ? 1 : 0)));
        Assert.Empty(Rules(KnownTables.Triangle(12, n => n, (_, _, _) => 0)));
        Assert.Equal(["f(n) = 3 f(n-1) for n >= 21"], Rules(KnownTables.Sequence(30, n => n < 20 ? 0 : BigInteger.Pow(3, n))));
    }

    [Fact]
    public void Guess_WrongNumberInTheLastLevel_RefutesTheRule() =>
        Assert.Empty(Rules(KnownTables.Sequence(20, n => BigInteger.Pow(2, n) + (n == 20 ? 1 : 0))));

    [Fact]
    public void Guess_ExceptionalEdge_IsLeftOutOfTheRegion() => Assert.Equal(
        ["f(n, k) = f(n-1, k) + f(n-1, k-1) for n >= 1, 1 <= k <= n"],
        Rules(KnownTables.Triangle(14, n => n, (f, n, k) => k == 0 ? Combinatorial.Factorial(n) : f(n - 1, k) + f(n - 1, k - 1))));

    [Fact]
    public void Guess_HugeCoefficients_AreExact() => Assert.Equal(
        ["f(n) = 1099511627779 f(n-1) - 3298534883328 f(n-2) for n >= 2"],
        Rules(KnownTables.Sequence(13, n => BigInteger.Pow(3, n) + BigInteger.Pow(2, 40 * n))));

    [Fact]
    public void Guess_BrokenOffLevel_IsNotTakenForZeros()
    {
        IndexedTable whole = KnownTables.Named("delta", 9);
        Assert.Equal(FourRules, Rules(new IndexedTable(whole.IndexNames, "value", whole.Entries.SkipLast(100))));
    }

    [Fact]
    public void Guess_SparseTable_CountsMissingEntriesAsZeros()
    {
        IndexedTable whole = KnownTables.Named("delta", 10);
        GuessResult result = EquationGuesser.Guess(new IndexedTable(whole.IndexNames, "count", whole.Entries.Where(entry => entry.Index[0] < 10 && !entry.Value.IsZero)));
        Assert.Equal(FourRules.Select(rule => rule.Split(" for ")[0]).Order(), result.Conjectures.Select(rule => rule.Equation).Order());
        PrintedRules.AssertTrueOf(result.ToString(), whole);
    }

    [Theory]
    [InlineData("size", "f(size) = 2 f(size-1)")]
    [InlineData("for", "f(n) = 2 f(n-1)")]
    [InlineData("a\nrule:", "f(n) = 2 f(n-1)")]
    public void Guess_IndexName_IsKeptIfTheLanguageTakesIt(string name, string equation) => Assert.Equal(
        equation,
        EquationGuesser.Guess(new IndexedTable([name], "value", KnownTables.Sequence(9, n => BigInteger.Pow(2, n)).Entries)).Conjectures.Single().Equation);

    [Fact]
    public void Guess_PastALimit_IsRefused()
    {
        IndexedTable wide = new(["n", "k"], "value", [new([0, 0], 1), new([9999, 9999], 1)]);
        Assert.Contains("span at most", Assert.Throws<InputException>(() => EquationGuesser.Guess(wide)).Message, StringComparison.Ordinal);
        Assert.Contains("the order can be 16", Assert.Throws<InputException>(() => EquationGuesser.Guess(wide, order: 17)).Message, StringComparison.Ordinal);
        Assert.Throws<InputException>(() => EquationGuesser.Guess(new IndexedTable(["n"], "value", [])));
        Assert.Throws<OperationCanceledException>(() => EquationGuesser.Guess(KnownTables.Named("pascal", 9), cancellation: new CancellationToken(true)));
    }

    [Fact]
    public void Residue_AgreesWithExactArithmetic()
    {
        var random = new Random(2);
        for (int trial = 0; trial < 200; trial++)
        {
            Rational small = new(random.Next(-9999, 9999), random.Next(1, 9999));
            Rational large = BigInteger.Pow(random.NextInt64(long.MinValue, long.MaxValue), 3);
            Assert.Equal(Residue.Of((small * large) - large + small), (Residue.Of(small) * Residue.Of(large)) - Residue.Of(large) + Residue.Of(small));
            Assert.Equal(small, Residue.Of(small).AsSmallFraction());
        }
    }

    private static IEnumerable<string> Rules(IndexedTable table, int degree = 0) => EquationGuesser.Guess(table, degree).Conjectures.Select(rule => rule.ToString());
}
