namespace TreeCalculus.Equations.Guessing;

/// <summary>A difference equation that holds wherever the data can test it. It may fail beyond the data.</summary>
public sealed class Conjecture
{
    internal Conjecture(string equation, string domain, int fitted, int confirmed) =>
        (Equation, Domain, Fitted, Confirmed) = (equation, domain, fitted, confirmed);

    /// <summary>The equation in the <c>.tc</c> language, such as <c>f(n, k) = f(n-1, k) + f(n-1, k-1)</c>.</summary>
    public string Equation { get; }

    /// <summary>Where it holds, such as <c>n &gt;= 1, 0 &lt;= k &lt;= n</c>. Outside its own domain the table is 0.</summary>
    public string Domain { get; }

    /// <summary>At how many points of the levels that were fitted it holds, not counting those where it says 0 = 0.</summary>
    public int Fitted { get; }

    /// <summary>At how many such points of the last levels, which were held back from the fit.</summary>
    public int Confirmed { get; }

    /// <summary>The equation and its domain, as they follow <c>rule:</c>.</summary>
    public override string ToString() => $"{Equation} for {Domain}";
}
