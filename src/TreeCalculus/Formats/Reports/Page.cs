using TreeCalculus.Language;

namespace TreeCalculus.Formats.Reports;

/// <summary>The frame of an HTML page. Styles and scripts are copied into it, and its policy forbids fetching anything.</summary>
internal static class Page
{
    public static void Begin(TextWriter writer, string title, string styleSheet)
    {
        writer.WriteLine("<!DOCTYPE html>");
        writer.WriteLine("""<html lang="en"><head><meta charset="utf-8">""");
        writer.WriteLine("""<meta name="viewport" content="width=device-width, initial-scale=1">""");
        writer.WriteLine("""<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">""");
        writer.WriteLine("""<link rel="icon" href="data:,">""");
        writer.WriteLine($"<title>{Escape.Markup(title)}</title>");
        writer.WriteLine($"<style>\n{Resource("page.css")}{Resource(styleSheet)}</style></head><body>");
    }

    public static void End(TextWriter writer, string? script = null)
    {
        if (script is not null)
        {
            writer.WriteLine($"<script>\n{Resource(script)}</script>");
        }

        writer.WriteLine("</body></html>");
    }

    private static string Resource(string name) => Includes.Resource(name).Text.ReplaceLineEndings("\n");
}
