using System.CommandLine;
using TreeCalculus.Cli.Hosting;
using TreeCalculus.Tables;

namespace TreeCalculus.Cli.Commands;

internal sealed class EntryCommand : ToolCommand
{
    public override string Name => "entry";

    public override string Summary => "f_N(M, K): one entry of M_N, without the rest of the matrix.";

    public override string Example => "treecalc entry 50 40 20";

    protected override Func<ParseResult, ExitCode> Define(Command command, Terminal terminal)
    {
        var arguments = new DeltaArguments(command, "The trees have 2N+1 nodes.", TangentNumbers.MaxCount);
        var row = new Argument<string>("M") { Description = "The row, eoc, from 1 to 2N." };
        var column = new Argument<string>("K") { Description = "The column, pom, from 1 to 2N." };
        command.Arguments.Add(row);
        command.Arguments.Add(column);
        var options = new TableOptions(command);
        return parsed =>
        {
            int n = arguments.N(parsed);
            int m = WholeNumber.Read(parsed, row, 1, 2 * n);
            int k = WholeNumber.Read(parsed, column, 1, 2 * n);
            return arguments.Write(parsed, options.Resolve(parsed, terminal), tables => tables.Entry(n, m, k));
        };
    }
}
