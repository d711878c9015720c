using System.Runtime.InteropServices;
using TreeCalculus.Diagnostics;

namespace TreeCalculus.Trees.Notation;

/// <summary>Tells the notations apart by how they start, and reads the bracket form and the parent list.</summary>
internal static class TreeReader
{
    private const string AnyTree = "a tree, such as 1[2,3]";

    public static Tree ReadOne(SourceText source)
    {
        var scanner = new TreeScanner(source);
        Tree tree = Read(scanner);
        return scanner.AtEnd ? tree : throw scanner.Expected("the end of the tree");
    }

    /// <summary>One tree or more, each starting on a line of its own.</summary>
    public static List<Tree> ReadAll(SourceText source) => ReadLines(source, Read);

    /// <summary>The trees of one alternating permutation or more, a line each.</summary>
    public static List<Tree> ReadPermutations(SourceText source) => ReadLines(source, scanner =>
    {
        var (word, positions) = ReadList(scanner);
        return Bijections.FromPermutation(CollectionsMarshal.AsSpan(word), (entry, cause) => scanner.Fault(positions[entry], cause)).Tree;
    });

    private static List<Tree> ReadLines(SourceText source, Func<TreeScanner, Tree> read)
    {
        var scanner = new TreeScanner(source);
        var trees = new List<Tree>();
        while (!scanner.AtEnd)
        {
            if (!scanner.TakeLineEnd())
            {
                Tree tree = read(scanner);
                trees.Add(scanner.TakeLineEnd() ? tree : throw scanner.Expected("the end of the tree"));
            }
        }

        return trees.Count > 0 ? trees : throw scanner.Expected(AnyTree);
    }

    private static Tree Read(TreeScanner scanner)
    {
        char first = scanner.Next;
        if (first == '(' || scanner.RestOfLine.StartsWith("[&"))
        {
            return NewickReader.Read(scanner);
        }

        if (scanner.RestOfLine.StartsWith("{\""))
        {
            throw scanner.Fault(scanner.Position, "JSON is not read as a tree; give the value of its \"tree\"");
        }

        if (first is '[' or '{')
        {
            return ReadParents(scanner);
        }

        int start = scanner.Position;
        _ = char.IsAsciiDigit(first) ? scanner.ReadLabel() : throw scanner.Expected(AnyTree);
        ReadOnlySpan<char> rest = scanner.RestOfLine;
        bool isAlone = scanner.TakeLineEnd();
        scanner.Position = start;
        return rest switch
        {
            [':', ..] => NewickReader.Read(scanner),
            [';', ..] when isAlone => NewickReader.Read(scanner),
            [',' or ';' or (>= '0' and <= '9'), ..] => ReadParents(scanner),
            _ when isAlone => ReadOneNode(scanner),
            _ => ReadBrackets(scanner),
        };
    }

    // A bracket on the next line starts the next tree, and is not this node's.
    private static Tree ReadOneNode(TreeScanner scanner)
    {
        var draft = new TreeDraft(scanner);
        draft.ReadLabel(draft.Add(TreeDraft.NoNode));
        return draft.Finish();
    }

    private static Tree ReadBrackets(TreeScanner scanner)
    {
        var draft = new TreeDraft(scanner);
        var closers = new Stack<char>();
        int open = TreeDraft.NoNode;
        while (true)
        {
            // SageMath writes the missing children of a binary tree's leaf as dots.
            if (!scanner.Take('.'))
            {
                int node = draft.Add(open);
                draft.ReadLabel(node);
                char closer = scanner.Take('[') ? ']' : scanner.Take('(') ? ')' : '\0';
                if (closer != '\0' && !scanner.Take(closer))
                {
                    closers.Push(closer);
                    open = node;
                    continue;
                }
            }

            while (closers.Count > 0 && !scanner.Take(','))
            {
                char closer = closers.Pop();
                open = scanner.Take(closer) ? draft.ParentOf(open) : throw scanner.Expected($"',' or '{closer}'");
            }

            if (closers.Count == 0)
            {
                return draft.Finish();
            }
        }
    }

    private static Tree ReadParents(TreeScanner scanner)
    {
        var (parents, positions) = ReadList(scanner);
        return Axioms.Check(CollectionsMarshal.AsSpan(parents), (label, cause) => scanner.Fault(positions[label - 1], $"in this list of the parents of 2, 3, ..., {cause}"));
    }

    /// <summary>Numbers in brackets, in braces, or up to the end of the line. The positions are of the list and then of each.</summary>
    private static (List<int> Labels, List<int> Positions) ReadList(TreeScanner scanner)
    {
        List<int> labels = [];
        List<int> positions = [scanner.SkipSpace()];
        char? closer = scanner.Take('[') ? ']' : scanner.Take('{') ? '}' : null;
        while (closer is { } mark ? !scanner.Take(mark) : !scanner.TakeLineEnd())
        {
            _ = labels.Count > 0 && (scanner.Take(',') || scanner.Take(';'));
            positions.Add(scanner.SkipSpace());
            labels.Add(labels.Count < Axioms.MaxNodes ? scanner.ReadLabel() : throw scanner.Fault(scanner.Position, Axioms.TooLarge));
        }

        return (labels, positions);
    }
}
