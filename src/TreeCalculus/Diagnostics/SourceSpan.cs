namespace TreeCalculus.Diagnostics;

/// <summary>A stretch of a user's text. It may start at the very end, where something is missing.</summary>
internal readonly record struct SourceSpan(SourceText Source, int Start, int Length)
{
    // A tree or an expression can be one line of megabytes; show only the neighbourhood of the fault.
    private const int ExcerptRadius = 60;

    public int End => Start + Length;

    public string Text => Source.Text[Offset..Math.Clamp(End, Offset, Source.Text.Length)];

    public int Line => Source.Text.AsSpan(0, Offset).Count('\n') + 1;

    public int Column => Offset - LineStart + 1;

    private int Offset => Math.Clamp(Start, 0, Source.Text.Length);

    private int LineStart => Source.Text.AsSpan(0, Offset).LastIndexOf('\n') + 1;

    /// <summary>The span from the start of this one to the end of <paramref name="last"/>.</summary>
    public SourceSpan Through(SourceSpan last) => this with { Length = last.End - Start };

    /// <summary>The line on which the span starts, and a second line with a caret under it.</summary>
    public string Excerpt()
    {
        string text = Source.Text;
        int lineLength = text.AsSpan(Offset).IndexOfAny('\r', '\n');
        int lineEnd = lineLength < 0 ? text.Length : Offset + lineLength;
        int from = Math.Max(LineStart, Offset - ExcerptRadius);
        int to = Math.Min(lineEnd, Offset + ExcerptRadius);
        string before = (from > LineStart ? "..." : "") + text[from..Offset];
        string line = before + text[Offset..to] + (to < lineEnd ? "..." : "");
        string printable = string.Concat(line.Select(c => char.IsControl(c) ? ' ' : c));
        return $"  {printable}\n  {new string(' ', before.Length)}^";
    }

    public override string ToString() => $"{Source.Name}:{Line}:{Column}";
}
