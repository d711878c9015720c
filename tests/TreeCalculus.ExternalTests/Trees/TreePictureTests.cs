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

    [Fact]
    public void Chromium_ShowsNoTwoLabelsOverlapping()
    {
        const string Script = """
            let labels = 0, faults = 0;
            const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
            for (const svg of document.querySelectorAll('svg')) {
              const page = svg.getBoundingClientRect(), boxes = [...svg.querySelectorAll('text')].map(text => text.getBoundingClientRect());
              labels += boxes.length;
              faults += boxes.filter((a, i) => !a.width || a.left < page.left || a.right > page.right || boxes.slice(0, i).some(b => meet(a, b))).length;
            }
            document.body.textContent = `${labels} labels, ${faults} faults`;
            """;
        using var folder = new ScratchFolder();
        string[] commands = ["sample 4 --count 20", "sample 30", "sample 600"];
        string pictures = string.Concat(commands.Select(line => Tool.Output([.. line.Split(' '), "--seed", "1", "--format", "svg"])));
        string page = folder.Write("page.html", $"<!doctype html><body>{pictures}<script>{Script}</script>");
        string[] offline = ["--headless", "--no-sandbox", "--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND", $"--user-data-dir={folder.PathOf("profile")}"];
        string shown = ChildProcess.Run("chromium", [.. offline, "--dump-dom", new Uri(page).AbsoluteUri]).Succeeded();
        Assert.Contains($"{(20 * 10) + 62 + 1202} labels, 0 faults", shown, StringComparison.Ordinal);
    }
}
