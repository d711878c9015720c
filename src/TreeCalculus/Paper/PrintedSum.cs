namespace TreeCalculus.Paper;

/// <summary>An exponential generating function with the closed form that the paper prints for it.</summary>
/// <param name="Term">The coefficient, such as <c>T(n, m, k)</c>.</param>
/// <param name="ClosedForm">In the syntax of <c>series</c>.</param>
/// <param name="Powers">Each variable with its exponent. The sum runs over the points where none is negative.</param>
internal sealed record PrintedSum(string Term, string ClosedForm, params ImmutableArray<(string Variable, string Exponent)> Powers)
{
    public string LeftSide => $"sum of {Term} {string.Join(' ', Powers.Select(power => $"{power.Variable}^({power.Exponent})/({power.Exponent})!"))}";
}
