using TreeCalculus.Formats.Trees;
using TreeCalculus.Trees;

namespace TreeCalculus.ExternalTests.Trees;

public class TreePictureTests
{
    [Fact]
    public void Pdflatex_SetsTreesAndSheetsWithinThePage()
    {
        using var folder = new ScratchFolder();
        Tree deepest = Ranking.Unrank(TreeTikz.MaxN, Ranking.Count(TreeTikz.MaxN) - 1);
        string[] commands = ["trees 0", "trees 3", "sample 4 --seed 1", "sample 30 --seed 2", $"trees {TreeTikz.MaxN} --limit 1", $"tree {deepest}"];
        string pictures = string.Concat(commands.Select(line => Tool.Output([.. line.Split(' '), "--format", "tikz"])));
        folder.Write("page.tex", $"\\documentclass{{article}}\\usepackage{{tikz}}\\begin{{document}}\n{pictures}\\end{{document}}\n");
        string log = ChildProcess.Run("pdflatex", ["-interaction=nonstopmode", "-halt-on-error", "page.tex"], folder: folder.Root).Succeeded();
        Assert.DoesNotContain("Overfull", log, StringComparison.Ordinal);
    }
}
