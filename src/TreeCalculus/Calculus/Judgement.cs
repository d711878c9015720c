using TreeCalculus.Calculus.Proving;
using TreeCalculus.Language;

namespace TreeCalculus.Calculus;

/// <summary>The verdict on one claim or map, with its grounds.</summary>
public sealed class Judgement
{
    private Func<IEnumerable<CellExplanation>> explain = () => [];

    private Judgement(string name, Verdict verdict, string details) => (Name, Verdict, Details) = (name, verdict, details);

    /// <summary>The statement's name.</summary>
    public string Name { get; }

    /// <summary>Proved for all n, refuted, or only checked.</summary>
    public Verdict Verdict { get; }

    /// <summary>The grounds in a line for people: the counterexample, or how far the statement was checked and why.</summary>
    public string Details { get; }

    /// <summary>For a refuted statement, where it fails first. Null also if that lies too far out to be found.</summary>
    public Counterexample? Counterexample { get; private init; }

    /// <summary>For a checked statement, the greatest n at which it was tested.</summary>
    public int? CheckedThrough { get; private init; }

    /// <summary>The claim or the map. An equality of two functions has none.</summary>
    internal StatementSyntax? Statement { get; private set; }

    /// <summary>The verdict, the name and the details.</summary>
    public override string ToString() => $"{Verdict.Word()} {Name} {Details}";

    /// <summary>The only way to the verdict "proved". It takes the kernel's word.</summary>
    internal static Judgement Proved(string name, ImmutableArray<Proof> proofs, string details) => proofs.IsEmpty || proofs.Contains(null!)
        ? throw new ArgumentException("A proof is missing.", nameof(proofs))
        : new(name, Verdict.Proved, details);

    internal static Judgement Refuted(string name, string details, Counterexample? counterexample = null) =>
        new(name, Verdict.Refuted, details) { Counterexample = counterexample };

    internal static Judgement Checked(string name, string details, int through) => new(name, Verdict.Checked, details) { CheckedThrough = through };

    internal Judgement For(StatementSyntax statement, Func<IEnumerable<CellExplanation>> cells)
    {
        (Statement, explain) = (statement, cells);
        return this;
    }

    /// <summary>The cells and their functions. Each is put in a readable form only when it is reached.</summary>
    internal IEnumerable<CellExplanation> Explain() => explain();
}
