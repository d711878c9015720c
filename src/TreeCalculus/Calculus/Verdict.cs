namespace TreeCalculus.Calculus;

/// <summary>What is known about a statement.</summary>
public enum Verdict
{
    /// <summary>It holds as far as it was tested, and is not known for all n.</summary>
    Checked,

    /// <summary>It has a counterexample.</summary>
    Refuted,

    /// <summary>It holds for all n.</summary>
    Proved,
}
