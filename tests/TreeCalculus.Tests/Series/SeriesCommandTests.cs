namespace TreeCalculus.Tests.Series;

public class SeriesCommandTests
{
    private const string Mixed = "1 - x^2*y/4 + (1+sqrt(2))*y";

    [Theory]
    [InlineData("text", "term       coefficient\n1          1\ny          1+sqrt(2)\nx^2/2! y  -1/2\n")]
    [InlineData("csv", "x,y,coefficient\n0,0,1\n0,1,1+sqrt(2)\n2,1,-1/2\n")]
    [InlineData("json", "{\n  \"order\": 3,\n  \"egf\": true,\n  \"indices\": [\"x\", \"y\"],\n  \"value\": \"coefficient\",\n  \"entries\": [\n    [0, 0, \"1\"],\n    [0, 1, \"1+sqrt(2)\"],\n    [2, 1, \"-1/2\"]\n  ]\n}\n")]
    [InlineData("latex", "$1\n+ \\left(1+\\sqrt{2}\\right)\\,y\n- \\frac{1}{2}\\,\\frac{x^{2}}{2!} y\n+ \\cdots$\n")]
    [InlineData("gp", "*/\n{vecsum([\n1,\n(1+quadgen(8))*'y,\n-1/2*'x^2*'y\n])}\n")]
    [InlineData("mathematica", "*)\n(\n1\n+ (1+Sqrt[2])*y\n- 1/2*x^2*y\n)\n")]
    [InlineData("sage", "T = {\n(0, 0): 1,\n(0, 1): _S(1, 1),\n(2, 1): _Q(-1)/2,\n}\n")]
    public void Series_WritesEachForm(string form, string ending) =>
        Assert.EndsWith(ending, Tool.Run("series", Mixed, "--order", "3", "--egf", "--format", form).Succeeded());

    [Theory]
    [InlineData("1-x^2/2-y^2/2", "(9.1) fails at i=0, j=2")]
    [InlineData("cos(sqrt(2)*y)+0*x", "(9.1) holds at all 28 cells")]
    public void PoupardCheck_SeriesAsJson_IsTestedThroughItsOrder(string formula, string finding) => Assert.StartsWith(
        finding,
        Tool.RunWithInput(Tool.Output("series", formula, "--order", "8", "--egf", "--format", "json"), "poupard", "check", "-").Output,
        StringComparison.Ordinal);

    [Fact]
    public void Series_PastedOTerm_IsToBeLeftOut() =>
        Assert.Contains("leave out the O-term", Tool.Refusal("series", "1+x+O(x^2)", "--order", "1"), StringComparison.Ordinal);

    [Fact]
    public void Series_AsBfile_KeepsZerosAndReadsATriangleByDegree()
    {
        Assert.Equal("0 0\n1 1\n2 0\n3 2\n", Tool.Run("series", "tan(x)", "--order", "3", "--egf", "--format", "bfile", "--offset", "0").Succeeded());
        Assert.Equal("1 1\n2 1\n3 2\n4 1\n5 4\n6 4\n", Tool.Run("series", "1/(1-x-2y)", "--order", "2", "--format", "bfile").Succeeded());
    }

    [Theory]
    [InlineData("text", "0,0,0", "1\n")]
    [InlineData("text", "3,1,4", "216\n")]
    [InlineData("latex", "1,0,0", "$2$\n")]
    [InlineData("csv", "0,0,1", "x,y,z,coefficient\n0,0,1,1\n")]
    public void Series_WithCoefficient_NeedsNoOrder(string form, string exponents, string expected) =>
        Assert.Equal(expected, Tool.Run("series", "exp(z+27y+2x)", "--coefficient", exponents, "--egf", "--format", form).Succeeded());

    [Fact]
    public void Series_ReadsALeadingMinusAndStandardInput()
    {
        Assert.Equal("x,coefficient\n2,-1\n", Tool.Run("series", "-x^2", "--order", "2", "--format", "csv").Succeeded());
        Assert.Equal("term   coefficient\n1      0\n", Tool.RunWithInput("x^3\n", "series", "-", "--order", "2").Succeeded());
    }

    [Theory]
    [InlineData("(sin(x)+sin(y))/sin(x+y)", true)]
    [InlineData("(exp(x*y)-1)/x", true)]
    [InlineData("sin(x)/x", false)]
    [InlineData("x*exp(x*y)/(exp(x)-1)", false)]
    [InlineData("x/(1-x-y)", false)]
    public void Series_SaysWhenADivisionIsOnlyChecked(string formula, bool isOnlyChecked)
    {
        Outcome outcome = Tool.Run("series", formula, "--order", "4");
        Assert.NotEmpty(outcome.Succeeded());
        Assert.Equal(isOnlyChecked, outcome.Error.Contains("only checked, through degree"));
    }

    [Theory]
    [InlineData("x", "--order D")]
    [InlineData("x --order -1", "from 0 to 10000")]
    [InlineData("x*y --coefficient 1", "each variable (x, y)")]
    [InlineData("x --coefficient 3 --order 2", "past --order 2")]
    [InlineData("exp(x) --order 2 --format bfile", "try --egf")]
    [InlineData("x*y*z --order 2 --format bfile", "not 3")]
    [InlineData("x --order 2 --format svg", "not a form")]
    public void Series_WithWrongArguments_IsRefused(string arguments, string cause) => Assert.Contains(cause, Tool.Run(["series", .. arguments.Split(' ')]).Refused());

    [Fact]
    public void Series_OfDeepBrackets_IsRefused() => Assert.Contains("<formula>:1:", Tool.Run("series", new string('(', 100_000), "--order", "1").Refused());

    [Fact]
    public void Poupard_PrintsTheCornerOfOmega() => Assert.Equal("0,0,0\n1,0,1\n0,2,0\n", Tool.Run("poupard", "omega", "1", "--size", "3", "--format", "csv").Succeeded());

    [Theory]
    [InlineData("text")]
    [InlineData("csv")]
    [InlineData("json")]
    [InlineData("gp")]
    [InlineData("sage")]
    [InlineData("mathematica")]
    public void PoupardCheck_ReadsWhatPoupardWrites(string form) => Assert.Equal(
        "(9.1) holds at all 36 cells that can be tested\n",
        Tool.RunWithInput(Tool.Run("poupard", "lambda", "3", "--format", form).Succeeded(), "poupard", "check", "-").Succeeded());

    [Fact]
    public void PoupardCheck_PutsBackTheZerosThatASeriesLeftOut()
    {
        string entries = Tool.Run("series", "sin(sqrt(2)*x)/(sqrt(2)*cos((x+y)/sqrt(2))^2)", "--order", "7", "--egf", "--format", "csv").Succeeded();
        Assert.Contains("all 20 cells", Tool.RunWithInput(entries, "poupard", "check", "-").Succeeded());
    }

    [Fact]
    public void PoupardCheck_NamesTheFailingCellFromZero()
    {
        const string Matrix = "1,0,0,0\n0,1,0,1\n0,0,3,0\n0,1,0,10\n";
        Assert.Equal(
            new Outcome(1, "(9.1) fails at i=1, j=1: g(1,3) - 2 g(2,2) + g(3,1) + 2 g(1,1) = 1 - 2*3 + 1 + 2*1 = -2, not 0\n", ""),
            Tool.RunWithInput(Matrix, "poupard", "check", "-"));
        Assert.Equal(
            "{\"holds\": false, \"cells\": 4, \"failure\": {\"i\": 1, \"j\": 1, \"value\": \"-2\"}}\n",
            Tool.RunWithInput(Matrix, "poupard", "check", "-", "--format", "json").Output);
        Assert.Contains("but g(0,2) = -2", Tool.RunWithInput("1,0,-2\n0,0,0\n0,0,0\n", "poupard", "check", "-").Succeeded());
    }

    [Theory]
    [InlineData("check -", "1, 2, 3, 4", "no matrix")]
    [InlineData("check -", "5,7\n2,3\n", "nothing can be checked")]
    [InlineData("lambda 1001", "", "from 0 to 1000")]
    [InlineData("omega 1 --size 0", "", "from 1 to 300")]
    [InlineData("gamma 1", "", "lambda, omega or check")]
    public void Poupard_WithWrongInput_IsRefused(string arguments, string input, string cause) =>
        Assert.Contains(cause, Tool.RunWithInput(input, ["poupard", .. arguments.Split(' ')]).Refused());
}
