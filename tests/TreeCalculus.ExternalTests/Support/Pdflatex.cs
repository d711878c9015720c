namespace TreeCalculus.ExternalTests.Support;

/// <summary>Sets LaTeX and gives the text of the PDF. An error fails the test, and so does a line that passes the margin.</summary>
internal static class Pdflatex
{
    /// <summary>In an article with no page numbers, and no package that the preamble does not name.</summary>
    public static string Fragment(string body, string preamble = "", bool mustFit = true) =>
        Document($"\\documentclass{{article}}\\pagestyle{{empty}}{preamble}\\begin{{document}}\n{body}\\end{{document}}\n", mustFit);

    public static string Document(string document, bool mustFit = true)
    {
        using var folder = new ScratchFolder();
        folder.Write("main.tex", document);
        string log = ChildProcess.Run("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", "main.tex"], folder: folder.Root).Succeeded();
        Assert.False(mustFit && log.Contains("Overfull", StringComparison.Ordinal), log);
        return ChildProcess.Run("pdftotext", ["-raw", "main.pdf", "-"], folder: folder.Root).Succeeded();
    }
}
