using System.Runtime.InteropServices;
using SparseRow = System.Collections.Generic.Dictionary<int, TreeCalculus.Arithmetic.Rational>;

namespace TreeCalculus.Arithmetic;

/// <summary>
/// A sparse system of linear equations over the rationals, kept in reduced row echelon form as it grows.
/// The unknowns are the columns 0, 1, ..., and a row's pivot is its first column. So the form depends on the order of
/// the columns alone: number first those to be solved for, and last those that should stay free.
/// </summary>
internal sealed class EchelonForm(int columnCount)
{
    // The row of pivot p says x[p] + sum of row[c] x[c] = row[RightSide], where every c is a free column after p.
    private readonly SparseRow?[] rows = new SparseRow?[columnCount];

    // For each free column, the pivots whose rows hold it or once did: a new pivot is cleared from these alone.
    private readonly HashSet<int>?[] users = new HashSet<int>?[columnCount];

    public int ColumnCount => rows.Length;

    public int Rank { get; private set; }

    public IEnumerable<int> PivotColumns => Enumerable.Range(0, ColumnCount).Where(IsPivot);

    public IEnumerable<int> FreeColumns => Enumerable.Range(0, ColumnCount).Where(column => !IsPivot(column));

    private int RightSide => ColumnCount;

    public bool IsPivot(int column) => rows[column] is not null;

    /// <summary>
    /// Adds the equation: the sum of the terms equals <paramref name="rightSide"/>. A column may occur in several terms.
    /// An equation that is not independent leaves the form as it was.
    /// </summary>
    public RowOutcome Add(IEnumerable<(int Column, Rational Coefficient)> terms, Rational rightSide = default)
    {
        SparseRow row = Reduce(terms, rightSide);
        RowOutcome outcome = OutcomeOf(row);
        if (outcome == RowOutcome.Independent)
        {
            Insert(row);
        }

        return outcome;
    }

    /// <summary>The solution in which every free unknown is 0.</summary>
    public Rational[] Solution() => Array.ConvertAll(rows, row => row?.GetValueOrDefault(RightSide) ?? Rational.Zero);

    /// <summary>The left side of a pivot's equation, in order of the columns. It starts with the pivot and 1.</summary>
    public (int Column, Rational Coefficient)[] Row(int pivot) =>
    [
        (pivot, Rational.One),
        .. (rows[pivot] ?? throw new ArgumentException("The column is free.", nameof(pivot)))
            .Where(term => term.Key != RightSide).OrderBy(term => term.Key).Select(term => (term.Key, term.Value)),
    ];

    /// <summary>
    /// A basis of the solutions with right sides 0: for each free column in order, the one that is 1 there and 0 in the
    /// other free columns. Each is listed in order of the columns, without zeros, and so ends with its free column.
    /// </summary>
    public IEnumerable<(int Column, Rational Coefficient)[]> NullSpace() => FreeColumns.Select(NullVector);

    private static void AddTo(SparseRow row, int column, Rational amount)
    {
        ref Rational value = ref CollectionsMarshal.GetValueRefOrAddDefault(row, column, out _);
        value += amount;
        if (value.IsZero)
        {
            row.Remove(column);
        }
    }

    private static void Subtract(SparseRow row, Rational factor, SparseRow other)
    {
        Rational opposite = -factor;
        foreach (var (column, coefficient) in other)
        {
            AddTo(row, column, opposite * coefficient);
        }
    }

    private (int Column, Rational Coefficient)[] NullVector(int free) =>
    [
        .. (users[free] ?? []).Where(pivot => rows[pivot]!.ContainsKey(free)).Order().Select(pivot => (pivot, -rows[pivot]![free])),
        (free, Rational.One),
    ];

    private RowOutcome OutcomeOf(SparseRow reduced) =>
        reduced.Count == 0 ? RowOutcome.Redundant
        : reduced.Count == 1 && reduced.ContainsKey(RightSide) ? RowOutcome.Inconsistent
        : RowOutcome.Independent;

    private SparseRow Reduce(IEnumerable<(int Column, Rational Coefficient)> terms, Rational rightSide)
    {
        SparseRow row = [];
        AddTo(row, RightSide, rightSide);
        foreach (var (column, coefficient) in terms)
        {
            if (rows[column] is not { } known)
            {
                AddTo(row, column, coefficient);
            }
            else if (!coefficient.IsZero)
            {
                Subtract(row, coefficient, known);
            }
        }

        return row;
    }

    private void Insert(SparseRow row)
    {
        int pivot = row.Keys.Min();
        row.Remove(pivot, out Rational leading);
        if (leading != Rational.One)
        {
            row = row.ToDictionary(term => term.Key, term => term.Value / leading);
        }

        List<int> changed = [pivot];
        foreach (int user in users[pivot] ?? [])
        {
            if (rows[user]!.Remove(pivot, out Rational factor))
            {
                Subtract(rows[user]!, factor, row);
                changed.Add(user);
            }
        }

        foreach (int column in row.Keys.Where(column => column != RightSide))
        {
            (users[column] ??= []).UnionWith(changed);
        }

        users[pivot] = null;
        rows[pivot] = row;
        Rank++;
    }
}
