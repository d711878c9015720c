using System.CommandLine;
using TreeCalculus.Cli.Hosting;
using TreeCalculus.Formats;
using TreeCalculus.Formats.Trees;
using TreeCalculus.Trees;

namespace TreeCalculus.Cli.Commands;

/// <summary>Where a list of trees goes: into lines, or onto a sheet.</summary>
internal sealed class TreeListOutput(Output output, Statistic statistic)
{
    public OutputFormat Format => output.Format;

    /// <summary>Adds the options, and returns how to read them.</summary>
    public static Func<ParseResult, TreeListOutput> Define(Command command, Terminal terminal)
    {
        var forms = new OutputOptions(command, OutputFormat.Text, OutputFormat.Newick, OutputFormat.Parents, OutputFormat.Findstat, OutputFormat.Svg, OutputFormat.Tikz);
        Option<string> statistic = TreeOptions.Add(command, "--statistic", "NAME", $"The value in a findstat line: {Statistic.BuiltInNames}. The default is eoc.");
        return parsed => (forms.Resolve(parsed, terminal), parsed.GetValue(statistic)) switch
        {
            (var output, null) => new(output, Statistic.Eoc),
            ({ Format: OutputFormat.Findstat } output, var name) => new(output, TreeOptions.StatisticNamed(name)),
            _ => throw new InputException("--statistic goes with --format findstat"),
        };
    }

    public void Write(IEnumerable<Tree> trees)
    {
        if (TreeSheet.IsPicture(Format))
        {
            output.WriteText(writer => TreeSheet.Write(writer, trees, Format));
            return;
        }

        WriteLines(lines =>
        {
            foreach (Tree tree in trees)
            {
                lines.Write(tree.View);
            }
        });
    }

    public void Write(TreeListing listing)
    {
        if (TreeSheet.IsPicture(Format))
        {
            Write(listing.Copies());
            return;
        }

        WriteLines(lines =>
        {
            listing.Searching = lines.Flush;
            while (listing.MoveNext())
            {
                lines.Write(listing.Current);
            }
        });
    }

    private void WriteLines(Action<TreeLines> write) => output.WriteBytes(stream =>
    {
        var lines = new TreeLines(stream, Format, statistic);
        write(lines);
        lines.Flush();
    });
}
