using System.CommandLine;
using TreeCalculus.Cli.Hosting;
using TreeCalculus.Equations;
using TreeCalculus.Formats.Tables;

namespace TreeCalculus.Cli.Commands;

internal sealed class SolveCommand : ToolCommand
{
    public override string Name => "solve";

    public override string Summary => "Compute the table that a system of linear rules defines.";

    public override string Example => "treecalc solve examples/poupard.tc --to 4";

    protected override Func<ParseResult, ExitCode> Define(Command command, Terminal terminal)
    {
        var file = new TcFileArgument(command);
        var to = new Option<string>("--to") { Description = "The last level to solve.", HelpName = "N", Required = true };
        var last = new Option<bool>("--last") { Description = "Write level N alone." };
        var table = new Option<string>("--table") { Description = "The table to write. The default is the first of the file.", HelpName = "NAME" };
        command.Options.Add(to);
        command.Options.Add(last);
        command.Options.Add(table);
        var forms = new TableOptions(command);
        return parsed =>
        {
            int level = WholeNumber.Read(parsed, to, -DifferenceSystem.MaxLevel, DifferenceSystem.MaxLevel)!.Value;
            TableOutput output = forms.Resolve(parsed, terminal);
            var system = new DifferenceSystem(file.ReadSyntax(parsed, terminal));
            string name = parsed.GetValue(table) ?? system.TableNames[0];
            Solution solution;
            using (ProgressLine progress = terminal.Progress("solve"))
            {
                solution = system.Solve(level, name, parsed.GetValue(last), progress);
            }

            if (solution.Kind != SolutionKind.Unique)
            {
                terminal.Error.WriteLine($"treecalc: {solution.Explanation}");
                return ExitCode.Negative;
            }

            output.Write(solution.Table.Entries.IsEmpty
                ? throw new InputException($"the domain of {name} has no cell {(parsed.GetValue(last) ? "at" : "up to")} level {level}")
                : TableView.Of(solution.Table) with { Facts = [("table", "solve"), ("name", name)] });
            return ExitCode.Done;
        };
    }
}
