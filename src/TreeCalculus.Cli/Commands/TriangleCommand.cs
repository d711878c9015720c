using System.CommandLine;
using TreeCalculus.Cli.Hosting;
using TreeCalculus.Tables;

namespace TreeCalculus.Cli.Commands;

internal sealed class TriangleCommand : ToolCommand
{
    public override string Name => "triangle";

    public override string Summary => "Rows 0 to N of the Poupard triangle: the trees counted by eoc alone.";

    public override string Example => "treecalc triangle 4";

    protected override Func<ParseResult, ExitCode> Define(Command command, Terminal terminal)
    {
        var arguments = new DeltaArguments(command, "The last row.", PoupardTriangle.MaxN);
        var trim = new Option<bool>("--trim") { Description = "Drop row 0 and the zeros at the ends, which gives OEIS A008301." };
        command.Options.Add(trim);
        var options = new TableOptions(command);
        return parsed =>
        {
            int n = arguments.N(parsed, least: parsed.GetValue(trim) ? 1 : 0);
            return arguments.Write(parsed, options.Resolve(parsed, terminal), tables => tables.Triangle(n, parsed.GetValue(trim)));
        };
    }
}
