using System.Globalization;
using Microsoft.Playwright;
using TreeCalculus.Formats.Reports;
using TreeCalculus.Tables;
using TreeCalculus.Trees;

namespace TreeCalculus.ExternalTests.Pictures;

public class MatrixPageTests(Chromium chromium) : IClassFixture<Chromium>
{
    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public Task Click_OnEachCell_ShowsItsValueMirrorAndTrees(int n) => Visit(n, async page =>
    {
        for (int m = 1; m <= 2 * n; m++)
        {
            for (int k = 1; k <= 2 * n; k++)
            {
                await CellAt(page, m, k).ClickAsync();
                await AssertShows(page, n, m, k);
            }
        }
    });

    [Fact]
    public Task Keys_MoveTheChoiceAndStopAtTheEdge() => Visit(5, async page =>
    {
        (string Key, int M, int K)[] moves =
        [
            ("Tab", 6, 4), ("ArrowDown", 7, 4), ("ArrowRight", 7, 5), ("Home", 7, 1), ("ArrowLeft", 7, 1), ("ArrowUp", 6, 1), ("PageDown", 10, 1),
            ("ArrowDown", 10, 1), ("End", 10, 10), ("PageUp", 1, 10), ("ArrowLeft", 1, 9), ("Tab", 1, 9), ("Enter", 2, 10), ("ArrowDown", 3, 10),
        ];
        foreach (var (key, m, k) in moves)
        {
            await page.Keyboard.PressAsync(key);
            await AssertShows(page, 5, m, k);
        }
    });

    [Fact]
    public Task LargestPage_IsExactAndFitsANarrowWindow() => Visit(MatrixPage.MaxN, async page =>
    {
        await page.Locator("#mirror").ClickAsync();
        await AssertShows(page, MatrixPage.MaxN, MatrixPage.MaxN + 2, MatrixPage.MaxN);
        await page.AssertFitsItsWindow();
        await page.AssertLabelsAreClear();
        Assert.InRange((await page.ContentAsync()).Length, 0, 4_000_000);
    }, width: 360);

    private static ILocator CellAt(IPage page, int m, int k) => page.Locator("tbody tr").Nth(m - 1).Locator("td").Nth(k - 1);

    private static async Task AssertShows(IPage page, int n, int m, int k)
    {
        DeltaMatrix matrix = DeltaSequence.Matrix(n);
        BigInteger[] expected = [matrix[m, k], matrix[m, k], Sum(i => matrix[m, i]), Sum(i => matrix[i, k])];
        IReadOnlyList<string> shown = await page.Locator("#value, #mirror-value, #row-sum, #column-sum").AllTextContentsAsync();
        Assert.Equal(expected, shown.Select(text => BigInteger.Parse(text, CultureInfo.InvariantCulture)));
        Assert.Equal("true", await CellAt(page, m, k).GetAttributeAsync("aria-selected"));
        Assert.Equal("mirror", await CellAt(page, (2 * n) + 1 - k, (2 * n) + 1 - m).GetAttributeAsync("class"));
        Assert.Equal(1, await page.Locator("[aria-selected=true]").CountAsync());

        Tree[] trees = [.. (await page.Locator(".trees title").AllTextContentsAsync()).Select(Tree.Parse).Distinct()];
        Assert.Equal(BigInteger.Min(3, matrix[m, k]), trees.Length);
        Assert.All(trees, tree => Assert.Equal((n, m, k), (tree.N, tree.Eoc, tree.Pom)));

        BigInteger Sum(Func<int, BigInteger> entry) => Enumerable.Range(1, 2 * n).Select(entry).Aggregate(BigInteger.Add);
    }

    private Task Visit(int n, Func<IPage, Task> test, int width = 1280) => chromium.Visit("matrix.html", Tool.Output("matrix", $"{n}", "--format", "html"), test, width);
}
