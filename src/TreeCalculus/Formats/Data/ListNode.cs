using TreeCalculus.Diagnostics;

namespace TreeCalculus.Formats.Data;

/// <summary>A part of a text in brackets: a list, or else a number or a word without its quotes.</summary>
/// <param name="Span">The number or word, or the list's opening bracket.</param>
/// <param name="Items">What the list holds, or null.</param>
/// <param name="Key">What stands before the <c>:</c> or <c>-&gt;</c> that this part follows, or null.</param>
internal sealed record ListNode(SourceSpan Span, List<ListNode>? Items = null, ListNode? Key = null)
{
    /// <summary>How deep the first number lies.</summary>
    public int Depth => Items is null ? 0 : 1 + (Items.Find(item => item.Items is not [])?.Depth ?? Math.Min(Items.Count, 1));

    public SourceSpan Atom => Items is null && Key is null ? Span : throw new InputException(Key?.Span ?? Span, "expected a number here, as in the rest of this list");

    public List<ListNode> List => Items ?? throw new InputException(Span, $"expected a list here, not {Span.Show()}");

    /// <summary>A member of a JSON object.</summary>
    public ListNode? this[string name] =>
        Items?.Find(item => item.Key is { Items: null } key && key.Span.Chars().SequenceEqual(name)) is { } member ? member with { Key = null } : null;
}
