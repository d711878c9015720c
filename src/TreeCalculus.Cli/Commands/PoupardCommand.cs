using System.CommandLine;
using TreeCalculus.Cli.Hosting;
using TreeCalculus.Formats;
using TreeCalculus.Formats.Data;
using TreeCalculus.Formats.Series;
using TreeCalculus.Formats.Tables;
using TreeCalculus.Series;
using TreeCalculus.Tables;

namespace TreeCalculus.Cli.Commands;

internal sealed class PoupardCommand : ToolCommand
{
    private const int DefaultSize = 8;

    public override string Name => "poupard";

    public override string Summary => "Print the matrices Lambda^(p) and Omega^(p) of Section 9, or check (9.1) on your own matrix.";

    public override string Example => "treecalc poupard lambda 1 --size 7";

    protected override Func<ParseResult, ExitCode> Define(Command command, Terminal terminal)
    {
        var action = new Argument<string>("lambda|omega|check") { Description = "What to do." };
        var subject = new Argument<string>("P|FILE") { Description = "For lambda and omega, p from 0; for check, the matrix, or - for standard input." };
        var size = new Option<string>("--size") { Description = $"The number of rows and columns to print (default {DefaultSize}).", HelpName = "S" };
        command.Arguments.Add(action);
        command.Arguments.Add(subject);
        command.Options.Add(size);
        var output = new TableOptions(command);
        return parsed =>
        {
            TableOutput target = output.Resolve(parsed, terminal);
            int? side = WholeNumber.Read(parsed, size, 1, PoupardMatrix.MaxSize);
            string argument = parsed.GetRequiredValue(subject);
            return parsed.GetRequiredValue(action).ToLowerInvariant() switch
            {
                "lambda" or "λ" => Print("Lambda", PoupardMatrix.Lambda, argument, side ?? DefaultSize, target),
                "omega" or "ω" => Print("Omega", PoupardMatrix.Omega, argument, side ?? DefaultSize, target),
                "check" when side is not null => throw new InputException("--size belongs to lambda and omega; check tests the whole matrix"),
                "check" when target.Format is not (OutputFormat.Text or OutputFormat.Json) => throw new InputException("poupard check writes text or json"),
                "check" => Check(PoupardReport.MatrixOf(TableReader.Read(terminal.Read(argument))), target.Target),
                _ => throw new InputException($"expected lambda, omega or check, not '{parsed.GetRequiredValue(action)}'"),
            };
        };
    }

    private static ExitCode Print(string name, Func<int, int, CancellationToken, IndexedTable> matrix, string argument, int size, TableOutput target)
    {
        int p = (int)WholeNumber.Parse("P", argument, 0, PoupardMatrix.MaxP);
        target.Write(TableView.Of(matrix(p, size, CancellationToken.None)) with
        {
            Entries = null,
            Title = $"{name}^({p})",
            Facts = [("matrix", name), ("p", p)],
        });
        return ExitCode.Done;
    }

    private static ExitCode Check(IndexedTable matrix, Output output)
    {
        PoupardCheck check = PoupardMatrix.Check(matrix);
        if (check.Cells == 0)
        {
            throw new InputException("nothing can be checked: (9.1) needs four entries g(i, j), g(i, j+2), g(i+1, j+1) and g(i+2, j)");
        }

        output.WriteText(writer => writer.WriteLine(output.Format == OutputFormat.Json ? PoupardReport.Json(check) : PoupardReport.Text(check, matrix)));
        return check.Holds ? ExitCode.Done : ExitCode.Negative;
    }
}
