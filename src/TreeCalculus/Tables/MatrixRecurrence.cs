using TreeCalculus.Arithmetic;

namespace TreeCalculus.Tables;

/// <summary>
/// Steps through the rows of M_n with two rows of memory. (R1) and (R4) have the same right side, as have (R2) and (R3),
/// so M_(n-1) drops out and leaves, with p the row n-1 of Table 1.1:
/// <code>
/// f(m, 1) = p(m-1)     f(m, 2) = p(m-1) + p(m-2)     f(1, k) = 0     f(2, k) = p(k-1)     f(m, m) = 0
/// f(m, k) = f(m-2, k-2) + 2 (f(m, k-1) - f(m-1, k-2))        below the diagonal
/// f(m, k) = f(m-2, k-2) + 2 (f(m-1, k) - f(m-2, k-1))        above it
/// </code>
/// </summary>
internal sealed class MatrixRecurrence<T, TAddition>
    where TAddition : struct, IAddition<T>
{
    private readonly TAddition addition;
    private readonly TriangleRecurrence<T, TAddition> p;
    private readonly T zero;
    private T[] row;
    private T[] above;

    public MatrixRecurrence(TAddition addition, int n, CancellationToken cancellation)
    {
        this.addition = addition;
        zero = addition.Create(0);
        p = new(addition, n - 1);
        p.AdvanceTo(n - 1, cancellation);
        addition.Expect(TreeCountSize.MostDigits(n));
        row = new T[2 * n];
        above = new T[2 * n];
        for (int i = 0; i < 2 * n; i++)
        {
            row[i] = addition.Create(0);
            above[i] = addition.Create(0);
        }
    }

    /// <summary>The row that is held: 0 before the first step.</summary>
    public int M { get; private set; }

    /// <summary>f_n(M, 1), ..., f_n(M, 2n). They are valid until the next step.</summary>
    public ReadOnlySpan<T> Row => row;

    /// <summary>How many numbers the recurrence creates.</summary>
    public static int NumbersFor(int n) => 1 + (4 * n) + TriangleRecurrence<T, TAddition>.NumbersFor(n - 1);

    public void Advance()
    {
        (row, above) = (above, row);
        M++;
        if (M == 2)
        {
            StartSecondRow();
        }
        else if (M > 2)
        {
            StepFromTwoRowsUp();
        }
    }

    private void StartSecondRow()
    {
        // The diagonal stays 0: p(1) is 0 except in row 0.
        addition.Add(ref row[0], p[1], zero);
        for (int k = 3; k <= row.Length; k++)
        {
            addition.Add(ref row[k - 1], p[k - 1], zero);
        }
    }

    private void StepFromTwoRowsUp()
    {
        TAddition numbers = addition;
        Span<T> f = row;
        ReadOnlySpan<T> up = above;

        // Turned by two places, cell k holds f(m-2, k-2), which only f(m, k-1) and f(m, k) need. The diagonal's 0 moves along.
        (T beforeLast, T last) = (f[^2], f[^1]);
        f[..^2].CopyTo(f[2..]);
        (f[0], f[1]) = (beforeLast, last);
        for (int i = M; i < f.Length; i++)
        {
            numbers.AddTwiceDifference(ref f[i], f[i], up[i], i + 1 < f.Length ? f[i + 1] : beforeLast);
        }

        numbers.Add(ref f[0], p[M - 1], zero);
        numbers.Add(ref f[1], p[M - 1], p[M - 2]);
        for (int i = 2; i < M - 1; i++)
        {
            numbers.AddTwiceDifference(ref f[i], f[i], f[i - 1], up[i - 2]);
        }
    }
}
