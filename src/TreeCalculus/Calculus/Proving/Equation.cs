using TreeCalculus.Calculus.Algebra;
using TreeCalculus.Calculus.Families;
using TreeCalculus.Language;

namespace TreeCalculus.Calculus.Proving;

/// <summary>The statement that two sums are equal at every integer point of a domain: what the kernel proves.</summary>
/// <param name="Variables">The variables, the size first.</param>
/// <param name="Domain">The points.</param>
/// <param name="Left">The terms on the left.</param>
/// <param name="Right">The terms on the right.</param>
internal sealed record Equation(ImmutableArray<string> Variables, Formula<LinearForm> Domain, ImmutableArray<Term> Left, ImmutableArray<Term> Right)
{
    /// <summary>The terms whose sum should be 0.</summary>
    public ImmutableArray<Term> Difference { get; } = [.. Left, .. Right.Select(term => term with { Coefficient = -1 * term.Coefficient })];

    public IReadOnlyList<TreeSet> Sets => [.. Difference.Select(term => term.Set).OfType<TreeSet>()];

    /// <summary>A bound on the degree of a coefficient.</summary>
    public int Degree => Difference.Select(term => Coefficient.DegreeOf(term.Coefficient)).DefaultIfEmpty().Max();
}

/// <summary>A polynomial times the size of a set of trees.</summary>
/// <param name="Coefficient">A polynomial, without sines or cosines, whose variables are the equation's in their order.</param>
/// <param name="Set">The set, or null for the constant term.</param>
/// <param name="Name">What an explanation calls the set.</param>
internal sealed record Term(TrigPolynomial Coefficient, TreeSet? Set, string Name);
