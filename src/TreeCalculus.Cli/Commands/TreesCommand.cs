using System.CommandLine;
using TreeCalculus.Cli.Hosting;
using TreeCalculus.Formats.Trees;
using TreeCalculus.Trees;

namespace TreeCalculus.Cli.Commands;

internal sealed class TreesCommand : ToolCommand
{
    public override string Name => "trees";

    public override string Summary => "List the trees with 2N+1 nodes, one a line, in rank order.";

    public override string Example => "treecalc trees 3 --limit 5";

    protected override Func<ParseResult, ExitCode> Define(Command command, Terminal terminal)
    {
        Argument<string> size = TreeOptions.AddSize(command);
        Option<string> where = TreeOptions.AddWhere(command);
        Option<string> limit = TreeOptions.Add(command, "--limit", "L", "Stop after listing L trees.");
        Option<string> shard = TreeOptions.AddShard(command);
        Func<ParseResult, TreeListOutput> resolve = TreeListOutput.Define(command, terminal);
        return parsed =>
        {
            int n = WholeNumber.Read(parsed, size, 0, Tree.MaxN);
            TreeListOutput output = resolve(parsed);
            TreeSheet.CheckSize(output.Format, n);
            output.Write(new TreeListing(n, TreeOptions.ReadShard(parsed, shard), TreeOptions.ReadWhere(parsed, where, n, terminal), TreeOptions.ReadCount(parsed, limit)));
            return ExitCode.Done;
        };
    }
}
