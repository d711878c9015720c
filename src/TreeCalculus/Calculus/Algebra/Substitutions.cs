namespace TreeCalculus.Calculus.Algebra;

/// <summary>Changes of variable in a <see cref="TrigPolynomial"/>.</summary>
internal static class Substitutions
{
    /// <summary>Stands for the number 0 where a variable is asked for.</summary>
    public const int Origin = -1;

    /// <summary>The function with one variable set equal to another, or to 0 for <see cref="Origin"/>.</summary>
    public static TrigPolynomial Identify(this TrigPolynomial function, int variable, int target)
    {
        var sum = new TrigSum(function.Denominator, function.Terms.Length);
        foreach (var (monomial, numerator) in function.Terms)
        {
            Factor factor = monomial[variable];
            Monomial rest = monomial.With(variable, default);
            if (target != Origin)
            {
                sum.Add(rest.With(target, rest[target] * factor), numerator);
            }
            else if (factor is { Power: 0, Sine: 0 })
            {
                sum.AddReduced(rest, numerator);
            }
        }

        return sum.Total();
    }

    /// <summary>Renames each variable of <paramref name="from"/>, which lists all that occur, to its own of <paramref name="to"/>.</summary>
    public static TrigPolynomial Rename(this TrigPolynomial function, IReadOnlyList<int> from, IReadOnlyList<int> to)
    {
        return from.SequenceEqual(to) ? function : new([.. function.Terms.Select(term => (Renamed(term.Monomial), term.Numerator))], function.Denominator);

        Monomial Renamed(Monomial monomial)
        {
            Monomial renamed = default;
            for (int i = 0; i < from.Count; i++)
            {
                renamed = renamed.With(to[i], monomial[from[i]]);
            }

            return renamed;
        }
    }

    /// <summary>Puts an angle for each of the first variables, all at once. The function has no other variables.</summary>
    public static TrigFraction Substitute(this TrigPolynomial function, IReadOnlyList<Angle> angles)
    {
        Monomial poles = default;
        TrigPolynomial denominator = TrigPolynomial.One;
        for (int variable = 0; variable < angles.Count; variable++)
        {
            int order = function.PoleOrder(variable);
            poles = poles.With(variable, new Factor(0, 0, order));
            denominator *= angles[variable].Cosine.Pow(order);
        }

        return new TrigFraction(Expand(function * TrigPolynomial.Of(poles), 0), denominator);

        TrigPolynomial Expand(TrigPolynomial part, int variable)
        {
            if (variable == angles.Count)
            {
                return part;
            }

            var sum = new TrigSum();
            foreach (var (factor, rest) in part.SplitBy(variable))
            {
                sum.AddProduct(angles[variable].ValueOf(factor), Expand(rest, variable + 1));
            }

            return sum.Total();
        }
    }
}
