using TreeCalculus.Calculus;
using TreeCalculus.Diagnostics;
using TreeCalculus.Paper.Steps;

namespace TreeCalculus.Paper;

/// <summary>One of the paper's <c>.tc</c> files, with a step for each of its claims and maps.</summary>
internal sealed class ClaimFile
{
    public ClaimFile(SourceText source)
    {
        Document = TcDocument.Of(source);
        Claims = [.. Document.Statements.Select(claim => new Claim(Document, claim))];
    }

    public TcDocument Document { get; }

    public ImmutableArray<Step> Claims { get; }

    public Step this[string name] => Claims[IndexOf(name)];

    /// <summary>The claims from one to another in the file's order, both included.</summary>
    public ImmutableArray<Step> Range(string first, string last) => Claims[IndexOf(first)..(IndexOf(last) + 1)];

    /// <summary>The parts of a statement, which are named as in <c>(I1), column 2n</c>.</summary>
    public ImmutableArray<Step> PartsOf(string name) => [.. Claims.Where(claim => claim.Name.StartsWith($"{name}, ", StringComparison.Ordinal))];

    private int IndexOf(string name) => Claims.IndexOf(Claims.Single(claim => claim.Name == name));
}
