using Microsoft.Playwright;

namespace TreeCalculus.ExternalTests.Support;

/// <summary>What a reader would see to be wrong, measured in the browser.</summary>
internal static class PageChecks
{
    // The box of a text is that of its font, which is taller than the ink: only its middle counts.
    private const string Clashes = """
        () => [...document.querySelectorAll('svg')].flatMap(svg => {
            const frame = svg.getBoundingClientRect();
            const labels = [...svg.querySelectorAll('text')].filter(text => text.textContent).map(text => {
                const { left, right, top, bottom, height } = text.getBoundingClientRect();
                return { text: text.textContent, left: left + 1.5, right: right - 1.5, top: top + 0.35 * height, bottom: bottom - 0.35 * height };
            });
            const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
            const inside = a => a.left > frame.left - 2 && a.right < frame.right + 2 && a.top > frame.top && a.bottom < frame.bottom;
            return frame.width ? labels.filter((a, i) => !inside(a) || labels.slice(0, i).some(b => meet(a, b))).map(a => a.text) : [];
        })
        """;

    public static async Task AssertLabelsAreClear(this IPage page)
    {
        Assert.NotEqual(0, await page.Locator("svg text").CountAsync());
        Assert.Empty(await page.EvaluateAsync<string[]>(Clashes));
    }

    public static async Task AssertFitsItsWindow(this IPage page) =>
        Assert.Equal(page.ViewportSize!.Width, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));

    public static Task UnfoldAll(this IPage page) => page.EvaluateAsync("document.querySelectorAll('details').forEach(details => details.open = true)");
}
