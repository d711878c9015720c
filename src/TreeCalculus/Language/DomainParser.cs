using TreeCalculus.Diagnostics;
using TreeCalculus.Language.Parsing;

namespace TreeCalculus.Language;

/// <summary>Reads a domain that stands alone, as after <c>--for</c>.</summary>
internal static class DomainParser
{
    public static DomainSyntax Parse(SourceText source)
    {
        Token[] tokens = Grammar.Ended(Lexer.Read(source, isFormula: false), source);
        TokenRoles.MarkStatement(tokens, []);
        return DomainGrammar.Domain.ParseAll(tokens, "domain");
    }
}
