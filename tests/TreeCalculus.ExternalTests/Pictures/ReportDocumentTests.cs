namespace TreeCalculus.ExternalTests.Pictures;

public class ReportDocumentTests
{
    [Fact]
    public void Prove_Compiles() =>
        Assert.Contains("9 proved, 3 refuted", Pdflatex.Document(SampleClaims.Report($"{SampleClaims.Section3}\n{SampleClaims.WrongMap.Replace("A(", "P(").Replace("B(", "Q(")}", "latex")), StringComparison.Ordinal);

    [Fact]
    public void Prove_AwkwardNames_StayText()
    {
        // TeX's default font draws an underscore as a rule, which leaves no text.
        string text = Pdflatex.Document(SampleClaims.Report(SampleClaims.WithAwkwardNames, "latex")).Replace(" ", "");
        Assert.All(["<script>alert(1)</script>", "ab&50%", @"\end{document}$x", "&amp;"], name => Assert.Contains(name, text, StringComparison.Ordinal));
    }

    [Fact]
    public void Prove_OversizedParts_Compile() =>
        Assert.Contains("long sum", Pdflatex.Document(SampleClaims.Report(SampleClaims.Oversized, "latex"), mustFit: false), StringComparison.Ordinal);

    [Fact]
    public void Paper_Compiles() => Assert.Contains("Theorem 4.1 proved", Pdflatex.Document(Tool.Output("paper", "--format", "latex")), StringComparison.Ordinal);

    [Fact]
    public void Draw_Tikz_FitsAnArticle()
    {
        string section4 = File.ReadAllText(Repository.PathOf("src/TreeCalculus/Paper/Files/section4.tc"));
        (string Text, string Name)[] drawings =
        [
            (SampleClaims.Section3, "C4"), (SampleClaims.Section3, "A2 onto C4"), (section4, "second difference"), (section4, "A4rest"),
            (SampleClaims.Oversized, "Wide"), (SampleClaims.Oversized, "long number"), .. SampleClaims.AwkwardNames.Select(name => (SampleClaims.WithAwkwardNames, name)),
        ];
        IEnumerable<string> pictures = drawings.Select(drawing => Tool.RunWithInput(drawing.Text, "draw", "-", drawing.Name, "--format", "tikz").Succeeded());
        Assert.Contains("m+2", Pdflatex.Fragment(string.Join('\n', pictures), @"\usepackage{tikz}\parindent=0pt"), StringComparison.Ordinal);
    }
}
