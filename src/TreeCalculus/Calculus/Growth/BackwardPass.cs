using TreeCalculus.Arithmetic;
using TreeCalculus.Calculus.Algebra;

namespace TreeCalculus.Calculus.Growth;

/// <summary>Derives the generating function of a <see cref="Word"/>. docs/soundness.md has the argument.</summary>
/// <remarks>
/// The value of a slot, for a set B of named nodes, is the generating function of the ways to finish it with just those
/// nodes below it. It is a function of s, the sum of the gaps still to come, and of that sum at each node of B. At the
/// first node of B it is the ways in which that node is the slot's next child. Before that, its derivative by s is the
/// ways in which an unnamed node is. Both need smaller sets only, or lead to a linear equation that one integral solves.
/// </remarks>
internal sealed class BackwardPass
{
    private const int Now = Monomial.Variables - 1;

    private static readonly TrigPolynomial Tangent = TrigPolynomial.Of(Now, sine: 1, cosine: -1);
    private static readonly TrigPolynomial Half = TrigPolynomial.Constant(new Rational(1, 2));

    private readonly Word word;
    private readonly CancellationToken cancellation;

    // The cases of one word share most of their parts, so values are kept by the filters on their own nodes.
    private readonly Dictionary<(int Nodes, Filter First, int Others), int> problems = [];
    private readonly Dictionary<(Slot Slot, int Problem), TrigPolynomial> values = [];
    private readonly int[] problemOf;
    private readonly int[] askedBy;
    private ImmutableArray<Filter> filters;

    private BackwardPass(Word word, CancellationToken cancellation)
    {
        (this.word, this.cancellation) = (word, cancellation);
        problemOf = new int[1 << word.Nodes];
        askedBy = new int[1 << word.Nodes];
    }

    /// <summary>The function, in which variable j is the sum of the open gaps from the j-th on.</summary>
    public static TrigPolynomial Run(Word word, CancellationToken cancellation)
    {
        var pass = new BackwardPass(word, cancellation);
        var sum = new TrigSum();
        foreach (ImmutableArray<Filter> filters in word.Cases)
        {
            pass.Use(filters);
            sum.Add(pass.Value(Slot.Start, (1 << word.Nodes) - 1));
        }

        return sum.Total().Identify(Now, pass.SumFrom(gap: 0));
    }

    private static int First(int nodes) => int.TrailingZeroCount(nodes);

    private static int Rest(int nodes) => nodes & (nodes - 1);

    // The sum, over the ways to share the nodes between two places, of the product of their values.
    private static TrigPolynomial Shared(int nodes, Func<int, TrigPolynomial> one, Func<int, TrigPolynomial> other)
    {
        var sum = new TrigSum();
        for (int part = nodes; part >= 0; part = part == 0 ? -1 : (part - 1) & nodes)
        {
            // The smaller part is the cheaper one to find impossible.
            bool oneIsSmaller = int.PopCount(part) < int.PopCount(nodes ^ part);
            TrigPolynomial smaller = oneIsSmaller ? one(part) : other(nodes ^ part);
            if (!smaller.IsZero)
            {
                sum.AddProduct(smaller, oneIsSmaller ? other(nodes ^ part) : one(part));
            }
        }

        return sum.Total();
    }

    private void Use(ImmutableArray<Filter> next)
    {
        filters = next;
        for (int nodes = 1; nodes < problemOf.Length; nodes++)
        {
            var problem = (nodes, filters[First(nodes)], problemOf[Rest(nodes)]);
            problemOf[nodes] = problems.TryGetValue(problem, out int known) ? known : problems[problem] = problems.Count + 1;
            askedBy[nodes] = askedBy[Rest(nodes)] | filters[First(nodes)].Asked;
        }
    }

    private int SumFrom(int gap) => word.OpenGaps >> gap == 0 ? Substitutions.Origin : int.PopCount(word.OpenGaps & ((1 << gap) - 1));

    private TrigPolynomial AtFirst(TrigPolynomial function, int nodes) => function.Identify(Now, SumFrom(First(nodes) + 1));

    private TrigPolynomial Value(Slot slot, int nodes)
    {
        slot = slot.Keeping(askedBy[nodes]);
        if (!values.TryGetValue((slot, problemOf[nodes]), out TrigPolynomial? value))
        {
            cancellation.ThrowIfCancellationRequested();
            value = nodes == 0 ? (slot.IsBare ? Half * Tangent * Tangent : Tangent)
                : slot.IsBare ? BareValue(slot, nodes)
                : HalfValue(slot, nodes);
            values[(slot, problemOf[nodes])] = value;
        }

        return value;
    }

    // The ways in which a child in the slot is a leaf, or the parent of the given nodes.
    private TrigPolynomial Child(Slot slot, int child, int nodesBelow)
    {
        bool Allowed(int leaf) => child == Slot.Unnamed || filters[child].Allows(slot.ChildFacts | leaf);
        return (nodesBelow == 0 && Allowed(Facts.Leaf) ? TrigPolynomial.One : TrigPolynomial.Zero)
            + (Allowed(0) ? Value(slot.Below(child), nodesBelow) : TrigPolynomial.Zero);
    }

    // The value just before the first of the nodes is placed, which must then take this very slot.
    private TrigPolynomial Initial(Slot slot, int nodes)
    {
        int child = First(nodes);
        return AtFirst(
            slot.IsBare ? Shared(Rest(nodes), part => Child(slot, child, part), part => Value(slot.After(child), part)) : Child(slot, child, Rest(nodes)),
            nodes);
    }

    private TrigPolynomial HalfValue(Slot slot, int nodes)
    {
        if ((slot.ChildFacts & ~Facts.AnyAncestor) != 0)
        {
            return Integrate(Initial(slot, nodes), Child(slot, Slot.Unnamed, nodes), nodes);
        }

        // The plain half and bare nodes need each other: x' = u and u' = xu, where u is 1 + the bare value. But u - x²/2
        // is constant, and that leaves x' = tan·x + (the terms of x²/2 in smaller sets) + the constant.
        TrigPolynomial initial = Initial(slot, nodes);
        TrigPolynomial Smaller(int part) => part == nodes ? TrigPolynomial.Zero : Value(slot, part);
        TrigPolynomial square = Half * Shared(nodes, Smaller, Smaller);
        TrigPolynomial constant = Initial(slot.Below(Slot.Unnamed), nodes) - AtFirst((Tangent * initial) + square, nodes);
        return Solve(initial, square + constant, nodes);
    }

    private TrigPolynomial BareValue(Slot slot, int nodes)
    {
        Slot half = slot.After(Slot.Unnamed);
        if ((slot.ChildFacts & ~Facts.AnyAncestor) == 0)
        {
            return Value(half, nodes).Derivative(Now);
        }

        // An unnamed child of an unnamed node is a slot of the same kind. That term of the derivative is tan·value.
        bool repeats = slot.Below(Slot.Unnamed) == slot;
        TrigPolynomial rate = Shared(nodes, part => repeats && part == nodes ? TrigPolynomial.Zero : Child(slot, Slot.Unnamed, part), part => Value(half, part));
        return repeats ? Solve(Initial(slot, nodes), rate, nodes) : Integrate(Initial(slot, nodes), rate, nodes);
    }

    // The solution of v' = rate that is `initial` at the first of the nodes.
    private TrigPolynomial Integrate(TrigPolynomial initial, TrigPolynomial rate, int nodes)
    {
        TrigPolynomial antiderivative = rate.Antiderivative(Now);
        return antiderivative + (initial - AtFirst(antiderivative, nodes));
    }

    // The same for v' = tan·v + rate, which is (C²v)' = C²·rate.
    private TrigPolynomial Solve(TrigPolynomial initial, TrigPolynomial rate, int nodes)
    {
        var cosineSquared = TrigPolynomial.Of(Now, cosine: 2);
        return TrigPolynomial.Of(Now, cosine: -2) * Integrate(AtFirst(cosineSquared, nodes) * initial, cosineSquared * rate, nodes);
    }
}
