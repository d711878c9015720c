using System.CommandLine;
using TreeCalculus.Cli.Hosting;
using TreeCalculus.Formats;
using TreeCalculus.Formats.Reports;
using TreeCalculus.Formats.Statements;
using TreeCalculus.Paper;

namespace TreeCalculus.Cli.Commands;

internal sealed class PaperCommand : ToolCommand
{
    public override string Name => "paper";

    public override string Summary => "Give each statement of Foata and Han's paper its verdict, or show one with its steps.";

    public override string Example => "treecalc paper 'Theorem 3.1'";

    protected override Func<ParseResult, ExitCode> Define(Command command, Terminal terminal)
    {
        var name = new Argument<string[]>("NAME") { Description = "A statement such as 'Theorem 4.1', 9.9 or R1; or 'Section 4'; or misprints.", Arity = ArgumentArity.ZeroOrMore };
        var source = new Option<bool>("--source") { Description = "Print the .tc file that states it, to change and run." };
        command.Arguments.Add(name);
        command.Options.Add(source);
        var outputs = new OutputOptions(command, OutputFormat.Text, OutputFormat.Json, OutputFormat.Html, OutputFormat.Latex);
        return parsed =>
        {
            Output output = outputs.Resolve(parsed, terminal);
            string[] words = parsed.GetValue(name) ?? [];
            string? query = words.Length > 0 ? string.Join(' ', words) : null;
            return parsed.GetValue(source) ? PrintSource(query, output) : PrintVerdicts(query, output);
        };
    }

    private static ExitCode PrintVerdicts(string? query, Output output)
    {
        ImmutableArray<PaperStatement> all = PaperCatalog.All;
        ImmutableArray<StatementResult> results = new PaperRun(all).Judge(query is null ? all : StatementFinder.Find(all, query));
        switch (output.Format)
        {
            case OutputFormat.Json:
                output.WriteBytes(stream => StatementJson.Write(stream, results));
                break;
            case OutputFormat.Html or OutputFormat.Latex:
                output.WriteText(writer => ReportBuilder.OfPaper(results).Write(writer, output.Format));
                break;
            default:
                output.WriteText(writer => StatementText.Write(writer, results, withSteps: query is not null));
                break;
        }

        return results.All(result => result.IsAsExpected) ? ExitCode.Done : ExitCode.Negative;
    }

    private static ExitCode PrintSource(string? query, Output output)
    {
        if (query is null || output.Format != OutputFormat.Text)
        {
            throw new InputException("--source takes a name and writes text, as in: treecalc paper 'Section 4' --source");
        }

        ImmutableArray<PaperStatement> found = StatementFinder.Find(PaperCatalog.All, query);
        string text = PaperCatalog.SourceOf(found) ?? throw new InputException($"{found[0].Name} is not stated in a .tc file; without --source, its steps are shown");
        output.WriteText(writer => writer.Write(text));
        return ExitCode.Done;
    }
}
