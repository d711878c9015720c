using System.Buffers;
using System.Globalization;

namespace TreeCalculus.Trees.Notation;

/// <summary>Reads Newick. Every node needs its label; branch lengths and <c>[comments]</c> are passed over.</summary>
internal static class NewickReader
{
    private static readonly SearchValues<char> NumberCharacters = SearchValues.Create("0123456789.+-eE");

    public static Tree Read(TreeScanner scanner)
    {
        var draft = new TreeDraft(scanner);
        int node = draft.Add(TreeDraft.NoNode);
        while (true)
        {
            for (SkipComments(scanner); scanner.Take('('); SkipComments(scanner))
            {
                node = draft.Add(node);
            }

            ReadLabel(scanner, draft, node);
            while (node != 0 && !scanner.Take(','))
            {
                node = scanner.Take(')') ? draft.ParentOf(node) : throw scanner.Expected("',' or ')'");
                ReadLabel(scanner, draft, node);
            }

            if (node == 0)
            {
                scanner.Take(';');
                return draft.Finish();
            }

            node = draft.Add(draft.ParentOf(node));
        }
    }

    private static void ReadLabel(TreeScanner scanner, TreeDraft draft, int node)
    {
        SkipComments(scanner);
        bool quoted = scanner.Take('\'');
        draft.ReadLabel(node);
        if (quoted && !scanner.Take('\''))
        {
            throw scanner.Expected("a closing quote");
        }

        SkipComments(scanner);
        if (scanner.Take(':'))
        {
            SkipComments(scanner);
            scanner.SkipSpace();
            ReadOnlySpan<char> rest = scanner.RestOfLine;
            ReadOnlySpan<char> length = rest.IndexOfAnyExcept(NumberCharacters) is >= 0 and int end ? rest[..end] : rest;
            scanner.Position += double.TryParse(length, NumberStyles.Float, CultureInfo.InvariantCulture, out _) ? length.Length : throw scanner.Expected("a branch length");
            SkipComments(scanner);
        }
    }

    // Only on the same line: a later one may start the next tree.
    private static void SkipComments(TreeScanner scanner)
    {
        while (scanner.RestOfLine is ['[', ..] rest)
        {
            int start = scanner.SkipSpace();
            scanner.Position += rest.IndexOf(']') is >= 0 and int end ? end + 1 : throw scanner.Fault(start, "this Newick comment has no closing ']'");
        }
    }
}
