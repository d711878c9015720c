using System.CommandLine;
using System.Globalization;

namespace TreeCalculus.Cli.Hosting;

/// <summary>Reads whole numbers from the command line, which is parsed as text so that the messages are ours.</summary>
internal static class WholeNumber
{
    public static int Read(ParseResult parsed, Argument<string> argument, int least, int most) =>
        (int)Parse(argument.Name, parsed.GetRequiredValue(argument), least, most);

    public static int? Read(ParseResult parsed, Option<string> option, int least, int most) =>
        parsed.GetValue(option) is { } text ? (int)Parse(option.Name, text, least, most) : null;

    public static long Parse(string name, string text, long least, long most) =>
        long.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out long value) && value >= least && value <= most
            ? value
            : throw new InputException($"{name} must be a whole number from {least} to {most}, not '{text}'");
}
