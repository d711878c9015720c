using System.CommandLine;
using TreeCalculus.Calculus.ClosedForms;
using TreeCalculus.Cli.Hosting;
using TreeCalculus.Formats;
using TreeCalculus.Formats.Calculus;

namespace TreeCalculus.Cli.Commands;

internal sealed class GfCommand : ToolCommand
{
    public override string Name => "gf";

    public override string Summary => "Derive a family's generating function in closed form, for each order of its labels.";

    public override string Example => "treecalc gf examples/delta.tc T";

    protected override Func<ParseResult, ExitCode> Define(Command command, Terminal terminal)
    {
        var file = new TcFileArgument(command);
        var family = new Argument<string>("F") { Description = "A family's name, or the family at some arguments, as in 'T(n, 2n, k)'." };
        var domain = new Option<string>("--for") { Description = "Only the regions that meet this domain, such as 'k < m'.", HelpName = "DOMAIN" };
        command.Arguments.Add(family);
        command.Options.Add(domain);
        var forms = new OutputOptions(command, RegionWriter.Forms);
        return parsed =>
        {
            Output output = forms.Resolve(parsed, terminal);
            var (call, regions) = Regions.Of(file.Read(parsed, terminal).Catalog, parsed.GetRequiredValue(family), parsed.GetValue(domain));
            if (output.Format == OutputFormat.Json)
            {
                output.WriteBytes(stream => RegionWriter.WriteJson(call, regions, stream));
            }
            else
            {
                output.WriteText(writer => RegionWriter.Write(call, regions, parsed.GetValue(domain) is not null, output.Format, writer));
            }

            return ExitCode.Done;
        };
    }
}
