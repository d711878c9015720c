namespace TreeCalculus.Paper.Analytic;

/// <summary>The coefficients, index maps and tables of Section 9. The checks read them from here, so a test can change any one.</summary>
internal sealed record PrintedFormulas
{
    /// <summary>(9.1): of g(i, j+2), g(i+1, j+1), g(i+2, j) and g(i, j).</summary>
    public int[] Stencil { get; init; } = [1, -2, 1, 2];

    /// <summary>Proposition 9.1 (ii): of R_i'', R_(i+1)', R_(i+2) and R_i.</summary>
    public int[] RowEquation { get; init; } = [1, -2, 1, 2];

    /// <summary>Proposition 9.1 (iii): of C_j'', C_(j+1)', C_(j+2) and C_j.</summary>
    public int[] ColumnEquation { get; init; } = [1, -2, 1, 2];

    /// <summary>(9.2): of G_xx, G_xy, G_yy and G.</summary>
    public int[] PartialEquation { get; init; } = [1, -2, 1, 2];

    /// <summary>(9.3): what multiplies A(x+y), and B(x+y).</summary>
    public string[] GeneralSolution { get; init; } = ["cos(sqrt(2)*y)", "sin(sqrt(2)*y)"];

    /// <summary>(9.4): of the second derivative in η, and of G.</summary>
    public int[] OrdinaryEquation { get; init; } = [1, 2];

    /// <summary>(9.5): the constants in 2n = p+i+j+1, m = i+j+2 and k = j+1.</summary>
    public int[] LambdaPlace { get; init; } = [1, 2, 1];

    /// <summary>Its reverse: the constants in p = 2n-m+1, i = m-k-1 and j = k-1.</summary>
    public int[] LambdaIndex { get; init; } = [1, -1, -1];

    /// <summary>The constants in 2n = p+i+j+2, m = p+1 and k = p+j+2, which define Ω^(p).</summary>
    public int[] OmegaPlace { get; init; } = [2, 1, 2];

    public int[][] FirstLambda { get; init; } = [[1, 0, 0, 0, 0, 0, 0], [0, 1, 0, 1, 0, 4], [0, 0, 2, 0, 8], [0, 1, 0, 10], [0, 0, 8], [0, 4], [0]];

    public int[][] FirstOmega { get; init; } =
        [[0, 0, 0, 0, 0, 0, 0, 0], [1, 0, 1, 0, 4, 0, 34], [0, 2, 0, 8, 0, 68], [1, 0, 10, 0, 94], [0, 8, 0, 104], [4, 0, 94], [0, 68], [34]];

    /// <summary>(9.6): of column p-1 of Λ^(1) in the first identity; of its derivative and of column p in the second.</summary>
    public int[] FirstColumns { get; init; } = [1, 1, 1];

    /// <summary>(9.8): what multiplies the columns p-1 and p of Λ^(1), at x+y.</summary>
    public string[] LambdaSolution { get; init; } = ["cos(sqrt(2)*y)", "sin(sqrt(2)*y)/sqrt(2)"];

    /// <summary>(9.12): what multiplies row 1 of Ω^(p), at x+y.</summary>
    public string OmegaSolution { get; init; } = "1/sqrt(2)*sin(sqrt(2)*x)";

    /// <summary>(9.14): of row p of Ω^(1).</summary>
    public int FirstRow { get; init; } = 1;

    /// <summary>The value that the paper finds for the sum (9.15).</summary>
    public string OmegaSum { get; init; } = "sin(sqrt(2)*x)*sin(sqrt(2)*z)/(2*cos((x+y+z)/sqrt(2))^2)";
}
