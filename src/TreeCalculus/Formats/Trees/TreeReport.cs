using System.Globalization;
using System.Text.Json;
using TreeCalculus.Trees;
using TreeCalculus.Trees.Notation;

namespace TreeCalculus.Formats.Trees;

/// <summary>All that <c>treecalc tree</c> says of one tree.</summary>
internal static class TreeReport
{
    private const int NameWidth = 11;

    public static void WriteText(TextWriter writer, Tree tree)
    {
        Line("tree", tree);
        Line("n", tree.N);
        Line("eoc", tree.Eoc);
        Line("pom", tree.N > 0 ? tree.Pom : "none");
        Line("chain", $"{tree.ChainLength} ({string.Join(" -> ", tree.MinimalChain())})");
        Line("height", tree.Height);
        Line("sibling", tree.N > 0 ? tree.SiblingOfMaximum : "none");
        Line("rank", Rank(tree) ?? $"left out: ranks are computed for n up to {Ranking.MaxN}");
        Line("newick", tree.ToNewick());
        Line("parents", tree.N > 0 ? TreePrinter.ToString(tree.View, TreeNotation.Parents) : "none");
        Line("permutation", string.Join(',', Bijections.ToPermutation(tree)));
        foreach (var (name, image) in Images(tree))
        {
            Line(name, image);
        }

        if (tree.N > TreeText.MaxN)
        {
            Line("picture", $"left out: the terminal shows n up to {TreeText.MaxN}; try --format svg");
            return;
        }

        writer.WriteLine();
        TreeText.Write(writer, tree);

        void Line(string name, object value)
        {
            writer.Write($"{name,-NameWidth}  ");
            writer.WriteLine(Convert.ToString(value, CultureInfo.InvariantCulture));
        }
    }

    /// <summary>One object on one line, so that several trees make JSON Lines.</summary>
    public static void WriteJson(Stream stream, Tree tree)
    {
        using (var json = new Utf8JsonWriter(stream))
        {
            json.WriteStartObject();
            WriteTree(json, "tree", tree, TreeNotation.Brackets);
            json.WriteNumber("n", tree.N);
            json.WriteNumber("eoc", tree.Eoc);
            WriteLabel(json, "pom", tree.Pom);
            WriteLabels(json, "chain", tree.MinimalChain());
            json.WriteNumber("height", tree.Height);
            WriteLabel(json, "sibling", tree.SiblingOfMaximum);
            json.WriteString("rank", Rank(tree));
            WriteTree(json, "newick", tree, TreeNotation.Newick);
            WriteLabels(json, "parents", tree.ToParents());
            WriteLabels(json, "permutation", Bijections.ToPermutation(tree));
            json.WriteStartObject("images");
            foreach (var (name, image) in Images(tree))
            {
                WriteTree(json, name, image, TreeNotation.Brackets);
            }

            json.WriteEndObject();
            json.WriteEndObject();
        }

        stream.Write("\n"u8);
    }

    private static string? Rank(Tree tree) => tree.N <= Ranking.MaxN ? Ranking.Rank(tree).ToString(CultureInfo.InvariantCulture) : null;

    private static IEnumerable<(string Name, Tree Image)> Images(Tree tree)
    {
        yield return ("eoc-to-pom", Bijections.EocToPom(tree));
        yield return ("pom-to-eoc", Bijections.PomToEoc(tree));
        foreach (Reduction reduction in Reduction.All)
        {
            if (reduction.Reduce(tree) is { } smaller)
            {
                yield return (reduction.Name, smaller);
            }
        }
    }

    // In pieces, since the writer takes no single value as long as the largest trees.
    private static void WriteTree(Utf8JsonWriter json, string name, Tree tree, TreeNotation notation)
    {
        const int PieceSize = 1 << 20;
        byte[] line = new byte[TreePrinter.MostBytes(tree.NodeCount)];
        int length = TreePrinter.Write(tree.View, notation, line);
        json.WritePropertyName(name);
        for (int start = 0; start < length; start += PieceSize)
        {
            json.WriteStringValueSegment(line.AsSpan(start, Math.Min(PieceSize, length - start)), isFinalSegment: start + PieceSize >= length);
            json.Flush();
        }
    }

    private static void WriteLabel(Utf8JsonWriter json, string name, int label)
    {
        if (label == 0)
        {
            json.WriteNull(name);
        }
        else
        {
            json.WriteNumber(name, label);
        }
    }

    private static void WriteLabels(Utf8JsonWriter json, string name, ImmutableArray<int> labels)
    {
        json.WriteStartArray(name);
        foreach (int label in labels)
        {
            json.WriteNumberValue(label);
        }

        json.WriteEndArray();
    }
}
