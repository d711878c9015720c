using TreeCalculus.Arithmetic;
using TreeCalculus.Calculus.Algebra;
using TreeCalculus.Calculus.Cells;

namespace TreeCalculus.Calculus.Discovery;

/// <summary>
/// The linear relations with constant coefficients between the derivatives of a function in a cell. A derivative is a
/// shift of the point, so they are the family's difference equations there.
/// </summary>
/// <remarks>A derivative is written as a monomial, with the order of each gap as that variable's power.</remarks>
internal sealed class Relations(CellTerm term, ImmutableArray<int> gaps, CancellationToken cancellation)
{
    private readonly Dictionary<Monomial, CellTerm> derivatives = new() { [default] = term };

    /// <summary>Relations up to an order from which all others up to it follow by shifting and adding.</summary>
    /// <param name="order">The highest order of a derivative.</param>
    /// <param name="awkwardness">Of two relations that would both do, the one with the lower value is taken.</param>
    public List<TrigPolynomial> Basis(int order, Func<TrigPolynomial, IComparable> awkwardness)
    {
        var basis = new List<(TrigPolynomial Relation, int Order)>();
        for (int top = 1; top <= order; top++)
        {
            // Each unit of order is half a step of n, so a relation has orders of one parity.
            Monomial[] columns = [.. UpTo(top)];
            IEnumerable<(int, Rational)> Row(TrigPolynomial relation) => relation.Terms.Select(part => (Array.IndexOf(columns, part.Monomial), (Rational)part.Numerator));
            var known = new EchelonForm(columns.Length);
            foreach (TrigPolynomial shifted in basis.SelectMany(lower => UpTo(top - lower.Order).Select(shift => lower.Relation * TrigPolynomial.Of(shift))))
            {
                known.Add(Row(shifted));
            }

            List<TrigPolynomial> all = NullSpace(columns, known.Rank);
            foreach (TrigPolynomial relation in all.Count > known.Rank ? Sparse(all, columns).OrderBy(awkwardness) : Enumerable.Empty<TrigPolynomial>())
            {
                if (known.Add(Row(relation)) == RowOutcome.Independent)
                {
                    basis.Add((relation, top));
                }
            }
        }

        return basis.ConvertAll(found => found.Relation);
    }

    // With whole coefficients that have no common factor.
    private static TrigPolynomial Relation(IEnumerable<(int Column, Rational Coefficient)> row, Monomial[] columns)
    {
        TrigPolynomial sum = row.Aggregate(TrigPolynomial.Zero, (total, part) => total + (part.Coefficient * TrigPolynomial.Of(columns[part.Column])));
        return new Rational(sum.Denominator, sum.Terms.Gcd(part => part.Numerator)) * sum;
    }

    private static IEnumerable<ImmutableArray<int>> Permutations(ImmutableArray<int> items) =>
        items.Length <= 1 ? [items] : items.SelectMany(first => Permutations(items.Remove(first)).Select(rest => rest.Insert(0, first)));

    private IEnumerable<Monomial> UpTo(int order) => gaps
        .Aggregate<int, IEnumerable<(Monomial Shift, int Left)>>([(default, order)], (shifts, gap) =>
            shifts.SelectMany(shift => Enumerable.Range(0, shift.Left + 1).Select(power => (shift.Shift.With(gap, new Factor(power, 0, 0)), shift.Left - power))))
        .Where(shift => shift.Left % 2 == 0)
        .Select(shift => shift.Shift);

    private CellTerm Derivative(Monomial shift)
    {
        cancellation.ThrowIfCancellationRequested();
        return derivatives.TryGetValue(shift, out CellTerm? known) ? known
            : derivatives[shift] = gaps.First(gap => shift[gap].Power > 0) is var last ? Derivative(shift.With(last, shift[last].Shift(power: -1))).Derivative(last) : term;
    }

    // Once there is room for the known relations alone, the remaining equations can tell nothing new.
    private List<TrigPolynomial> NullSpace(Monomial[] columns, int known)
    {
        var system = new EchelonForm(columns.Length);
        var equations = columns.Select(shift => Derivative(shift).Function)
            .SelectMany((function, column) => function.Terms.Select(part => (part.Monomial, Entry: (column, new Rational(part.Numerator, function.Denominator)))))
            .GroupBy(part => part.Monomial, part => part.Entry);
        foreach (IEnumerable<(int, Rational)> equation in equations.TakeWhile(_ => columns.Length - system.Rank > known))
        {
            cancellation.ThrowIfCancellationRequested();
            system.Add(equation);
        }

        return [.. system.NullSpace().Select(vector => Relation(vector, columns))];
    }

    // Eliminating the gaps in every order brings out the relations that involve few of them.
    private IEnumerable<TrigPolynomial> Sparse(List<TrigPolynomial> relations, Monomial[] shifts) => Permutations(gaps).SelectMany(priority =>
    {
        Monomial[] columns = [.. shifts.OrderByDescending(shift => priority.Aggregate(0, (key, gap) => (key * (Limits.DiscoveryOrder + 1)) + shift[gap].Power))];
        var reduced = new EchelonForm(columns.Length);
        relations.ForEach(relation => reduced.Add(relation.Terms.Select(part => (Array.IndexOf(columns, part.Monomial), (Rational)part.Numerator))));
        return reduced.PivotColumns.Select(pivot => Relation(reduced.Row(pivot), columns));
    });
}
