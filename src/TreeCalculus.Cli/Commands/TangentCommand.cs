using System.CommandLine;
using TreeCalculus.Cli.Hosting;
using TreeCalculus.Tables;

namespace TreeCalculus.Cli.Commands;

internal sealed class TangentCommand : ToolCommand
{
    public override string Name => "tangent";

    public override string Summary => "The tangent numbers T_1, T_3, ..., T_(2N-1): OEIS A000182.";

    public override string Example => "treecalc tangent 10 --reduced --format bfile";

    protected override Func<ParseResult, ExitCode> Define(Command command, Terminal terminal)
    {
        var arguments = new DeltaArguments(command, "How many.", TangentNumbers.MaxCount);
        var reduced = new Option<bool>("--reduced") { Description = "Divide T_(2n-1) by 2^(n-1), which counts the trees: OEIS A002105." };
        command.Options.Add(reduced);
        var options = new TableOptions(command);
        return parsed =>
        {
            int n = arguments.N(parsed);
            return arguments.Write(parsed, options.Resolve(parsed, terminal), tables => tables.Tangent(n, parsed.GetValue(reduced)));
        };
    }
}
