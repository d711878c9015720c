using System.CommandLine;
using TreeCalculus.Cli.Hosting;
using TreeCalculus.Formats;
using TreeCalculus.Formats.Typesetting;
using TreeCalculus.Language;

namespace TreeCalculus.Cli.Commands;

internal sealed class DrawCommand : ToolCommand
{
    public override string Name => "draw";

    public override string Summary => "Draw a family as the paper does, or a claim as an equation between such pictures.";

    public override string Example => "treecalc draw examples/section3.tc B1";

    protected override Func<ParseResult, ExitCode> Define(Command command, Terminal terminal)
    {
        var file = new TcFileArgument(command);
        var name = new Argument<string>("F") { Description = "A family, by name or with arguments as in 'F(n, m+1, k)'; or the name of a claim or map." };
        command.Arguments.Add(name);
        var forms = new OutputOptions(command, OutputFormat.Text, OutputFormat.Svg, OutputFormat.Tikz);
        return parsed =>
        {
            Output output = forms.Resolve(parsed, terminal);
            DocumentSyntax document = file.ReadSyntax(parsed, terminal);
            output.WriteText(writer => Drawing.Write(writer, document, parsed.GetRequiredValue(name), output.Format));
            return ExitCode.Done;
        };
    }
}
