namespace TreeCalculus.Tables;

/// <summary>M_n, whole: the joint distribution of eoc and pom over the trees with 2n+1 nodes.</summary>
public sealed class DeltaMatrix
{
    private readonly ImmutableArray<ImmutableArray<BigInteger>> rows;

    internal DeltaMatrix(ImmutableArray<ImmutableArray<BigInteger>> rows) => this.rows = rows;

    /// <summary>The paper's n.</summary>
    public int N => rows.Length / 2;

    /// <summary>The number of rows, and of columns: 2n.</summary>
    public int Size => rows.Length;

    /// <summary>f_n(m, k), the number of trees with eoc = m and pom = k. As in the paper, indices start at 1 and it is 0 outside.</summary>
    public BigInteger this[int m, int k] => m < 1 || k < 1 || m > Size || k > Size ? BigInteger.Zero : rows[m - 1][k - 1];
}
