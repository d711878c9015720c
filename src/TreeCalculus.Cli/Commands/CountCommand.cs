using System.CommandLine;
using TreeCalculus.Calculus;
using TreeCalculus.Cli.Hosting;
using TreeCalculus.Formats.Tables;

namespace TreeCalculus.Cli.Commands;

internal sealed class CountCommand : ToolCommand
{
    public override string Name => "count";

    public override string Summary => "Count the trees of a family exactly, at one point or as a table.";

    public override string Example => "treecalc count examples/delta.tc 'T(50, 20, 7)'";

    protected override Func<ParseResult, ExitCode> Define(Command command, Terminal terminal)
    {
        var file = new TcFileArgument(command);
        var call = new Argument<string>("CALL") { Description = "A family with its arguments. Names left free, as in 'T(5, m, k)', give a table." };
        var to = new Option<string>("--to") { Description = "Where the size is left free too, its last value.", HelpName = "N" };
        command.Arguments.Add(call);
        command.Options.Add(to);
        var forms = new TableOptions(command);
        return parsed =>
        {
            int? last = WholeNumber.Read(parsed, to, 0, Limits.TableSize);
            TableOutput output = forms.Resolve(parsed, terminal);
            output.Write(TableView.Of(file.Read(parsed, terminal).Count(parsed.GetRequiredValue(call), last)) with { Facts = [("table", "count")] });
            return ExitCode.Done;
        };
    }
}
