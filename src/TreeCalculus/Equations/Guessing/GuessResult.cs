namespace TreeCalculus.Equations.Guessing;

/// <summary>What <see cref="EquationGuesser.Guess"/> found.</summary>
public sealed class GuessResult
{
    private readonly string text;

    internal GuessResult(ImmutableArray<Conjecture> conjectures, bool wasShortOfData, string text) =>
        (Conjectures, WasShortOfData, this.text) = (conjectures, wasShortOfData, text);

    /// <summary>The rules, simplest first. There may be none.</summary>
    public ImmutableArray<Conjecture> Conjectures { get; }

    /// <summary>Whether some shapes of rule could not be tried, because the table gives too few equations for them.</summary>
    public bool WasShortOfData { get; }

    /// <summary>A <c>.tc</c> file: a table <c>f</c> with its rules, and comments on what they rest on.</summary>
    public override string ToString() => text;
}
