using System.CommandLine;
using TreeCalculus.Cli.Hosting;
using TreeCalculus.Formats;
using TreeCalculus.Formats.Reports;
using TreeCalculus.Formats.Tables;
using TreeCalculus.Tables;

namespace TreeCalculus.Cli.Commands;

internal sealed class MatrixCommand : ToolCommand
{
    public override string Name => "matrix";

    public override string Summary => "M_N: the trees with 2N+1 nodes, counted by eoc (rows) and pom (columns).";

    public override string Example => "treecalc matrix 5 --margins";

    protected override Func<ParseResult, ExitCode> Define(Command command, Terminal terminal)
    {
        var arguments = new DeltaArguments(command, "The matrix is 2N by 2N.", DeltaSequence.MaxN);
        var rows = new Option<string>("--rows") { Description = "Only the rows A to B, counted from 1. Either end may be left out.", HelpName = "A..B" };
        var margins = new Option<bool>("--margins") { Description = "Add the sums of the rows and of the columns." };
        var summary = new Option<bool>("--summary") { Description = "Give the means, variances and covariance of eoc and pom instead." };
        command.Options.Add(rows);
        command.Options.Add(margins);
        command.Options.Add(summary);
        var options = new TableOptions(command, OutputFormat.Html);
        return parsed =>
        {
            int n = arguments.N(parsed);
            Axis chosen = ReadRows(parsed.GetValue(rows) ?? "..", 2 * n);
            TableOutput output = options.Resolve(parsed, terminal);
            bool withMargins = parsed.GetValue(margins);
            if (parsed.GetValue(summary))
            {
                return withMargins || parsed.GetValue(rows) is not null || arguments.Modulus(parsed) is not null
                    ? throw new InputException("--summary describes the whole exact matrix, so it does not go with --rows, --mod or --margins")
                    : Summarize(n, output.Target, terminal);
            }

            if (output.Format == OutputFormat.Html)
            {
                return parsed.GetValue(rows) is not null || arguments.Modulus(parsed) is not null
                    ? throw new InputException("a page shows the whole exact matrix, so --format html does not go with --rows or --mod")
                    : WritePage(n, output.Target);
            }

            return withMargins && output.Format is (OutputFormat.Bfile or OutputFormat.Svg)
                ? throw new InputException("a b-file or a heat map has no place for --margins; 'treecalc triangle' gives the sums alone")
                : arguments.Write(parsed, output, tables => tables.Matrix(n, chosen, withMargins));
        };
    }

    private static Axis ReadRows(string range, int size)
    {
        string[] ends = range.Split("..", 2);
        bool isRange = ends.Length == 2;
        int first = isRange && ends[0].Length == 0 ? 1 : (int)WholeNumber.Parse("the A of --rows A..B", ends[0], 1, size);
        int last = isRange && ends[1].Length == 0 ? size : (int)WholeNumber.Parse("the B of --rows A..B", ends[^1], first, size);
        return new Axis(first, last - first + 1);
    }

    private static ExitCode WritePage(int n, Output output)
    {
        output.WriteText(writer => MatrixPage.Write(writer, n));
        return ExitCode.Done;
    }

    private static ExitCode Summarize(int n, Output output, Terminal terminal)
    {
        if (!SummaryForm.Writes(output.Format))
        {
            throw new InputException("--summary writes text, csv or json");
        }

        Moments moments;
        using (ProgressLine progress = terminal.Progress("summary"))
        {
            moments = Moments.Of(n, progress);
        }

        output.WriteText(writer => SummaryForm.Write(n, moments, output.Format, writer));
        return ExitCode.Done;
    }
}
