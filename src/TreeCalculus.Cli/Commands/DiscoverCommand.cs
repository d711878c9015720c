using System.CommandLine;
using TreeCalculus.Calculus;
using TreeCalculus.Calculus.Discovery;
using TreeCalculus.Cli.Hosting;
using TreeCalculus.Formats;

namespace TreeCalculus.Cli.Commands;

internal sealed class DiscoverCommand : ToolCommand
{
    public override string Name => "discover";

    public override string Summary => "Find the difference equations that a family obeys, proved for all n, as claims.";

    public override string Example => "treecalc discover examples/delta.tc T";

    protected override Func<ParseResult, ExitCode> Define(Command command, Terminal terminal)
    {
        var file = new TcFileArgument(command);
        var family = new Argument<string>("F") { Description = "A family's name." };
        var order = new Option<string>("--order") { Description = $"The highest order to try; a step of n counts 2 (default {Discoverer.DefaultOrder}).", HelpName = "D" };
        command.Arguments.Add(family);
        command.Options.Add(order);
        var forms = new OutputOptions(command, OutputFormat.Text);
        return parsed =>
        {
            int highest = WholeNumber.Read(parsed, order, 1, Limits.DiscoveryOrder) ?? Discoverer.DefaultOrder;
            Output output = forms.Resolve(parsed, terminal);
            string claims = file.Read(parsed, terminal).Family(parsed.GetRequiredValue(family)).Discover(highest);
            output.WriteText(writer => writer.Write(claims));
            return ExitCode.Done;
        };
    }
}
