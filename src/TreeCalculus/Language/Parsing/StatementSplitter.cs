using TreeCalculus.Diagnostics;

namespace TreeCalculus.Language.Parsing;

/// <summary>Cuts a file into statements: each starts a line with its keyword, and continues on indented lines.</summary>
internal static class StatementSplitter
{
    public static List<Token[]> Split(SourceText source)
    {
        var statements = new List<Token[]>();
        var current = new List<Token>();
        foreach (Token token in Lexer.Read(source, isFormula: false))
        {
            ReadOnlySpan<char> gap = current.Count == 0 ? "\n" : source.Text.AsSpan(current[^1].Span.End..token.Span.Start);
            if (gap.ContainsAny('\n', '\r') && token.Kind == TokenKind.Keyword && Array.IndexOf(Vocabulary.Statements, token.Text) >= 0)
            {
                Finish();
            }
            else if (gap is [.., '\n' or '\r'])
            {
                string hint = Spelling.Suggest(token.Text, Vocabulary.Statements);
                throw new InputException(
                    token.Span,
                    $"expected {Spelling.List(Vocabulary.Statements, "or")} to start a statement, but found '{Spelling.Shorten(token.Span.Text)}'"
                    + (hint.Length > 0 || current.Count == 0 ? hint : "; indent a line that continues a statement"));
            }

            current.Add(token);
        }

        Finish();
        return statements;

        void Finish()
        {
            if (current.Count > 0)
            {
                statements.Add(Grammar.Ended(current, source));
                current.Clear();
            }
        }
    }
}
