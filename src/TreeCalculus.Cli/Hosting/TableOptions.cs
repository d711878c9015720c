using System.CommandLine;
using TreeCalculus.Formats;
using TreeCalculus.Formats.Tables;

namespace TreeCalculus.Cli.Hosting;

/// <summary><c>--format</c>, <c>-o</c> and <c>--offset</c> of a command whose result is a table.</summary>
internal sealed class TableOptions
{
    private const long MaxOffset = 1_000_000_000_000_000_000;

    private readonly OutputOptions output;
    private readonly Option<string> offset = new("--offset")
    {
        Description = "The first index of a b-file: by default 0 for triangle, else 1.",
        HelpName = "I",
    };

    /// <param name="command">Gets the options.</param>
    /// <param name="otherForms">Forms beyond those of every table, which the command writes itself.</param>
    public TableOptions(Command command, params OutputFormat[] otherForms)
        : this(command, new OutputOptions(command, [.. TableWriter.Forms, .. otherForms]))
    {
    }

    /// <summary>For a command that has forms of its own, a b-file among them.</summary>
    public TableOptions(Command command, OutputOptions output)
    {
        this.output = output;
        command.Options.Add(offset);
    }

    /// <inheritdoc cref="OutputOptions.Resolve"/>
    public TableOutput Resolve(ParseResult parsed, Terminal terminal)
    {
        Output target = output.Resolve(parsed, terminal);
        long? first = parsed.GetValue(offset) is { } text ? WholeNumber.Parse(offset.Name, text, -MaxOffset, MaxOffset) : null;
        return first is null || target.Format == OutputFormat.Bfile
            ? new TableOutput(target, first, terminal)
            : throw new InputException("--offset numbers the lines of a b-file, so it needs --format bfile");
    }
}
