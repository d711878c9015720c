using System.Text.RegularExpressions;

namespace TreeCalculus.ExternalTests;

/// <summary>What a page of the docs shows a user doing, in order: files that it saves and commands with their output.</summary>
internal static partial class Transcript
{
    public static IEnumerable<string> Pages =>
        Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}").Append("README.md").Order(StringComparer.Ordinal);

    /// <summary>A <c>tc</c> block whose first line is <c># NAME.tc</c> is a file. A <c>console</c> block has commands after <c>$</c>.</summary>
    public static IEnumerable<(string? File, string? Command, string Text)> Steps(string page)
    {
        foreach (Match block in Block().Matches(File.ReadAllText(Repository.PathOf(page))))
        {
            string body = block.Groups["body"].Value;
            if (block.Groups["kind"].Value == "console")
            {
                foreach (Match command in Command().Matches(body))
                {
                    yield return (null, command.Groups["command"].Value, command.Groups["output"].Value);
                }
            }
            else if (FileName().Match(body) is { Success: true } name)
            {
                yield return (name.Groups[1].Value, null, body);
            }
        }
    }

    /// <summary>Whether an output is the one shown, where a line of just <c>...</c> stands for any lines.</summary>
    public static bool Matches(string shown, string output)
    {
        static string[] Lines(string text) => [.. text.TrimEnd().Split('\n').Select(line => line.TrimEnd())];
        string pattern = string.Concat(Lines(shown).Select(line => line.Trim() == "..." ? @"(?:.*\n)*" : $@"{Regex.Escape(line)}\n"));
        return Regex.IsMatch(string.Concat(Lines(output).Select(line => $"{line}\n")), $@"\A{pattern}\z");
    }

    [GeneratedRegex(@"^```(?<kind>console|tc)\n(?<body>.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"^\$ (?<command>(?:.*\\\n)*.*)\n(?<output>(?:(?!\$ ).*\n)*)", RegexOptions.Multiline)]
    private static partial Regex Command();

    [GeneratedRegex(@"\A# (\S+\.tc)\n")]
    private static partial Regex FileName();
}
