using TreeCalculus.Diagnostics;

namespace TreeCalculus.Language;

/// <summary>A <c>.tc</c> file, with what it takes from other files already in place.</summary>
internal sealed record DocumentSyntax(SourceText Source, ImmutableArray<StatementSyntax> Statements);
