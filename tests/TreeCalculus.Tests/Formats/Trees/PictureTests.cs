using System.Text.RegularExpressions;
using System.Xml.Linq;
using TreeCalculus.Formats.Trees;
using TreeCalculus.Tests.Trees;
using TreeCalculus.Trees;

namespace TreeCalculus.Tests.Formats.Trees;

public class PictureTests
{
    [Fact]
    public void Layout_AnyTreeIsTidy()
    {
        const int Gap = 2;
        var random = new Random(3);
        for (int round = 0; round < 300; round++)
        {
            int[] nodes = [.. Enumerable.Range(0, random.Next(1, 40))];
            int[] parents = [.. nodes.Select(node => random.Next(Math.Max(0, node - 6), node))];
            int[] widths = [.. nodes.Select(_ => random.Next(1, 9))];
            var layout = new TidyLayout(parents, widths, Gap);
            int Left(int node) => layout.Centres[node] - (widths[node] / 2);

            Assert.Equal((0, layout.Width), (nodes.Min(Left), nodes.Max(node => Left(node) + widths[node])));
            for (int[] row = [0]; row.Length > 0; row = [.. row.SelectMany(Children)])
            {
                Assert.All(row.Zip(row.Skip(1)), pair => Assert.True(Left(pair.First) + widths[pair.First] + Gap <= Left(pair.Second)));
                Assert.Single(row.DistinctBy(node => layout.Depths[node]));
            }

            Assert.All(parents.Skip(1), node => Assert.InRange(layout.Centres[Children(node)[0]] + layout.Centres[Children(node)[^1]] - (2 * layout.Centres[node]), -1, 1));

            int[] Children(int node) => [.. nodes.Skip(1).Where(child => parents[child] == node)];
        }
    }

    [Fact]
    public void Layout_DeepTreeNeedsNoStack() => Assert.Equal(100_001, TreeFigure.Lay(Examples.Chain(100_000), _ => 1, 1).Rows);

    [Fact]
    public void Text_Figure14() => Assert.EndsWith(
        """

                 1
               ┏━┹─┐
               2   6
           ┏━━━┹───┐
           3      (4)
         ┏━┹─┐   ┌─┴─┐
        7*   8   5   9

        """,
        Tool.Output("tree", Examples.Figure14),
        StringComparison.Ordinal);

    [Fact]
    public void Text_ShowsEveryLabelAndFork() => Assert.All(TreeSampler.Sample(60, 1).Take(20), tree =>
    {
        using var writer = new StringWriter();
        TreeText.Write(writer, tree);
        string text = writer.ToString();
        Assert.Equal(Enumerable.Range(1, tree.NodeCount).Select(label => $"{label}").Order(), Regex.Matches(text, @"\d+").Select(label => label.Value).Order());
        Assert.Equal((tree.ChainLength, tree.N - tree.ChainLength), (Regex.Count(text, "┏━+┹─+┐"), Regex.Count(text, "┌─+┴─+┐")));
    });

    [Fact]
    public void Svg_SheetHasEveryNodeAndMark()
    {
        XElement[] figures = [.. XElement.Parse(Tool.Output("trees", "3", "--format", "svg")).Elements().Where(element => element.Name.LocalName == "g")];
        Assert.Equal(34, figures.Length);
        foreach (var (figure, tree) in figures.Zip(Tree.All(3)))
        {
            XElement[] boxes = [.. figure.Elements(figure.Name.Namespace + "rect")];
            IEnumerable<int> Labels(string name, string value) => Enumerable.Range(1, boxes.Length).Where(label => (string?)boxes[label - 1].Attribute(name) == value);

            Assert.Equal((7, 6), (boxes.Length, figure.Elements(figure.Name.Namespace + "line").Count()));
            Assert.Equal(tree.MinimalChain(), Labels("stroke-width", "2.5"));
            Assert.Equal([tree.Eoc, tree.Pom], [.. Labels("fill", "#1f5fbf"), .. Labels("rx", "0")]);
        }
    }
}
