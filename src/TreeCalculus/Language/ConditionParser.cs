using TreeCalculus.Diagnostics;
using TreeCalculus.Language.Parsing;

namespace TreeCalculus.Language;

/// <summary>Reads a condition that stands alone, as after <c>--where</c>.</summary>
internal static class ConditionParser
{
    public static ConditionSyntax Parse(SourceText source)
    {
        Token[] tokens = Grammar.Ended(Lexer.Read(source, isFormula: false), source);
        TokenRoles.MarkStatement(tokens, []);
        return ConditionGrammar.Condition.ParseAll(tokens, "condition");
    }
}
