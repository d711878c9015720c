using System.CommandLine;
using System.Globalization;
using TreeCalculus.Cli.Hosting;
using TreeCalculus.Formats.Trees;
using TreeCalculus.Trees;

namespace TreeCalculus.Cli.Commands;

internal sealed class SampleCommand : ToolCommand
{
    public override string Name => "sample";

    public override string Summary => "Draw uniform random trees with 2N+1 nodes, one a line.";

    public override string Example => "treecalc sample 10 --count 3 --seed 1 --eoc 7";

    protected override Func<ParseResult, ExitCode> Define(Command command, Terminal terminal)
    {
        Argument<string> size = TreeOptions.AddSize(command);
        Option<string> count = TreeOptions.Add(command, "--count", "C", "How many trees. The default is 1.");
        Option<string> seed = TreeOptions.Add(command, "--seed", "S", "The same seed gives the same trees on every platform. The default is a fresh one, which a terminal shows.");
        Option<string> eoc = TreeOptions.Add(command, "--eoc", "M", "Only trees whose minimal chain ends at M.");
        Option<string> pom = TreeOptions.Add(command, "--pom", "K", "Only trees in which K is the parent of the maximum leaf.");
        Func<ParseResult, TreeListOutput> resolve = TreeListOutput.Define(command, terminal);
        return parsed =>
        {
            int n = WholeNumber.Read(parsed, size, 0, Tree.MaxN);
            int wanted = WholeNumber.Read(parsed, count, 0, int.MaxValue) ?? 1;
            TreeListOutput output = resolve(parsed);
            TreeSheet.CheckSize(output.Format, n, wanted);
            int? m = WholeNumber.Read(parsed, eoc, 1, (2 * n) + 1);
            int? k = WholeNumber.Read(parsed, pom, 1, (2 * n) + 1);
            ulong? given = parsed.GetValue(seed) is { } text ? ReadSeed(text) : null;
            ulong taken = given ?? (ulong)Random.Shared.NextInt64();
            IEnumerable<Tree> trees = TreeSampler.Sample(n, taken, m, k).Take(wanted);
            if (given is null)
            {
                // Before the trees, since a closed pipe or Ctrl-C may end the run.
                terminal.Remark($"to repeat this run, add --seed {taken}");
            }

            output.Write(trees);
            return ExitCode.Done;
        };
    }

    private static ulong ReadSeed(string text) => ulong.TryParse(text, CultureInfo.InvariantCulture, out ulong seed)
        ? seed
        : throw new InputException($"--seed must be a whole number from 0 to {ulong.MaxValue}, not '{text}'");
}
