using System.CommandLine;
using TreeCalculus.Cli.Hosting;
using TreeCalculus.Formats;
using TreeCalculus.Formats.Data;
using TreeCalculus.Tables.Comparison;

namespace TreeCalculus.Cli.Commands;

internal sealed class CompareCommand : ToolCommand
{
    public override string Name => "compare";

    public override string Summary => "The first difference between two sequences or tables, and the shift or transpose that explains it.";

    public override string Example => "treecalc compare examples/data/poupard.txt examples/data/poupard.b";

    protected override Func<ParseResult, ExitCode> Define(Command command, Terminal terminal)
    {
        var first = new Argument<string>("A") { Description = "A file of numbers, in any of the data forms, or - for standard input." };
        var second = new Argument<string>("B") { Description = "Another. The exit code is 0 if the two are equal, and 1 if not." };
        command.Arguments.Add(first);
        command.Arguments.Add(second);
        var outputOptions = new OutputOptions(command, OutputFormat.Text);
        return parsed =>
        {
            Output output = outputOptions.Resolve(parsed, terminal);
            var tables = DataFiles.Read(terminal, [parsed.GetRequiredValue(first), parsed.GetRequiredValue(second)]);
            var comparison = TableComparison.Of(tables[0], tables[1]);
            output.WriteText(writer => writer.WriteLine(string.Join('\n', ComparisonReport.Lines(comparison))));
            return comparison.AreEqual ? ExitCode.Done : ExitCode.Negative;
        };
    }
}
