using TreeCalculus.Arithmetic;
using TreeCalculus.Language;

namespace TreeCalculus.Calculus.ClosedForms;

/// <summary>One factor of a printed term: a power of a combination of the gaps, or of its sine or cosine over √2.</summary>
/// <param name="Kind">Which of the three.</param>
/// <param name="Multiples">How often each gap is taken. The first that is not 0 is positive.</param>
/// <param name="Exponent">At least 1.</param>
internal sealed record Wave(WaveKind Kind, ImmutableArray<int> Multiples, int Exponent = 1)
{
    /// <summary>Equal for equal waves, and in the order in which a reader expects them.</summary>
    public string Key { get; } =
        $"{(Kind == WaveKind.Power ? 0 : 1)}{Multiples.TakeWhile(multiple => multiple == 0).Count()}{string.Concat(Multiples.Select(Sortable))}{(int)Kind}{Sortable(Exponent)}";

    public ExpressionSyntax ToExpression(IReadOnlyList<string> names)
    {
        int common = (int)Multiples.Gcd(multiple => multiple);
        ExpressionSyntax combination = Build.Sum(names.Zip(Multiples).Where(part => part.Second != 0).OrderBy(part => part.Second < 0).ThenBy(part => part.First, StringComparer.Ordinal)
            .Select(part => Build.Product(part.Second / common, [Build.Name(part.First)])));
        ExpressionSyntax angle = common % 2 == 0 ? Build.Product(common / 2, [Build.RootOfTwo, combination]) : Build.Product(common, [combination], [Build.RootOfTwo]);
        return Build.Power(Kind == WaveKind.Power ? combination : Build.Call(Kind == WaveKind.Sine ? "sin" : "cos", angle), Exponent);
    }

    private static char Sortable(int number) => (char)(0x4000 + number);
}

internal enum WaveKind
{
    Power,
    Sine,
    Cosine,
}
