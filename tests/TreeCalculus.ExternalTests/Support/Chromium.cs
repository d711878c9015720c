using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace TreeCalculus.ExternalTests.Support;

/// <summary>The chromium on the PATH, shared by the tests of a class. Playwright's own browsers are never downloaded.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private IPlaywright? playwright;
    private IBrowser? browser;

    public async ValueTask InitializeAsync()
    {
        string program = Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator).Select(folder => Path.Combine(folder, "chromium")).FirstOrDefault(File.Exists)
            ?? throw new FileNotFoundException("These tests need chromium on the PATH.");
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = program });
    }

    public async ValueTask DisposeAsync()
    {
        await (browser?.CloseAsync() ?? Task.CompletedTask);
        playwright?.Dispose();
    }

    /// <summary>Opens a file for a test, which fails if the page logs an error, throws, opens a dialog or asks for anything else.</summary>
    internal async Task Visit(string name, string content, Func<IPage, Task> test, int width = 1280)
    {
        using var folder = new ScratchFolder();
        string address = new Uri(folder.Write(name, content)).AbsoluteUri;
        await using IBrowserContext context = await browser!.NewContextAsync(new() { ViewportSize = new() { Width = width, Height = 900 }, Offline = true });
        context.SetDefaultTimeout(120_000);
        IPage page = await context.NewPageAsync();
        var faults = new ConcurrentQueue<string>();
        page.Console += (_, message) => faults.Enqueue($"console: {message.Text}");
        page.PageError += (_, error) => faults.Enqueue($"error: {error}");
        page.Dialog += (_, dialog) => faults.Enqueue($"dialog: {dialog.Message}");
        page.Request += (_, request) => faults.Enqueue(request.Url);
        await page.GotoAsync(address);
        await test(page);
        Assert.Equal([address], faults);
    }
}
