using TreeCalculus.Diagnostics;

namespace TreeCalculus.Language;

/// <summary>What follows <c>for</c>. A chain of comparisons reads as the conjunction of its links.</summary>
internal abstract record DomainSyntax(SourceSpan Span);

internal sealed record ComparisonSyntax(SourceSpan Span, ExpressionSyntax Left, Relation Relation, ExpressionSyntax Right) : DomainSyntax(Span);

internal sealed record IntersectionSyntax(SourceSpan Span, ImmutableArray<DomainSyntax> Parts) : DomainSyntax(Span);

internal sealed record UnionSyntax(SourceSpan Span, ImmutableArray<DomainSyntax> Parts) : DomainSyntax(Span);

internal enum Relation
{
    Less,
    LessOrEqual,
    Equal,
    NotEqual,
    GreaterOrEqual,
    Greater,
}
