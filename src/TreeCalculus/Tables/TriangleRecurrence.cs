using TreeCalculus.Arithmetic;

namespace TreeCalculus.Tables;

/// <summary>Steps through the rows of Table 1.1 in place. A row is symmetric, so only its left half is held.</summary>
internal sealed class TriangleRecurrence<T, TAddition>
    where TAddition : struct, IAddition<T>
{
    private readonly TAddition addition;
    private readonly T zero;

    // f_N(1), ..., f_N(N+1) are the last N+1 cells: the row grows to the left.
    private readonly T[] cells;

    public TriangleRecurrence(TAddition addition, int lastRow)
    {
        this.addition = addition;
        zero = addition.Create(0);
        cells = new T[lastRow + 1];
        cells[^1] = addition.Create(1);
    }

    /// <summary>The row that is held, from 0.</summary>
    public int N { get; private set; }

    /// <summary>f_N(m), which is 0 outside the row. It is valid until the next step.</summary>
    public T this[int m] => m < 1 || m > (2 * N) + 1 ? zero : cells[cells.Length - 1 - Math.Abs(N + 1 - m)];

    /// <summary>How many numbers the recurrence creates.</summary>
    public static int NumbersFor(int lastRow) => lastRow + 2;

    public void AdvanceTo(int n, CancellationToken cancellation)
    {
        while (N < n)
        {
            cancellation.ThrowIfCancellationRequested();
            Advance();
        }
    }

    // By (1.1) the differences of the new row fall by twice the old row, and by symmetry the one before the middle
    // equals the old middle. So sums from the middle outwards give the differences, and sums back give the row.
    private void Advance()
    {
        TAddition numbers = addition;
        numbers.Expect(TreeCountSize.MostDigits(++N));
        Span<T> row = cells.AsSpan(cells.Length - N);
        for (int i = row.Length - 2; i >= 0; i--)
        {
            numbers.AddTwiceDifference(ref row[i], row[i + 1], row[i], zero);
        }

        for (int i = 1; i < row.Length; i++)
        {
            numbers.Add(ref row[i], row[i], row[i - 1]);
        }

        cells[cells.Length - N - 1] = numbers.Create(0);
    }
}
