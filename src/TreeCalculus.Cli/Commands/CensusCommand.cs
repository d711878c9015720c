using System.CommandLine;
using TreeCalculus.Cli.Hosting;
using TreeCalculus.Formats;
using TreeCalculus.Formats.Tables;
using TreeCalculus.Formats.Trees;
using TreeCalculus.Trees;

namespace TreeCalculus.Cli.Commands;

internal sealed class CensusCommand : ToolCommand
{
    // Up to this n a census takes no time, so it can be taken to see whether its heat map fits.
    private const int QuickN = 6;

    public override string Name => "census";

    public override string Summary => "Count the trees with 2N+1 nodes by their statistics, by visiting every one.";

    public override string Example => "treecalc census 5 --by chain,height";

    protected override Func<ParseResult, ExitCode> Define(Command command, Terminal terminal)
    {
        var inputs = new Argument<string[]>("N") { Description = "The trees have 2N+1 nodes. With --merge: the files.", Arity = ArgumentArity.OneOrMore };
        command.Arguments.Add(inputs);
        Option<string> by = TreeOptions.Add(command, "--by", "NAMES", $"The statistics, joined by commas: {Statistic.BuiltInNames}. The default is eoc,pom.");
        Option<string> where = TreeOptions.AddWhere(command);
        Option<string> shard = TreeOptions.AddShard(command);
        Option[] countingOptions = [.. command.Options];
        var merge = new Option<bool>("--merge") { Description = "Add up the JSON files of all shards of one census." };
        command.Options.Add(merge);
        var forms = new TableOptions(command);
        return parsed =>
        {
            string[] given = parsed.GetRequiredValue(inputs);
            TableOutput output = forms.Resolve(parsed, terminal);
            CensusFile census = !parsed.GetValue(merge) ? Take(parsed, given, output)
                : Array.Find(countingOptions, option => parsed.GetResult(option) is not null) is { } extra
                    ? throw new InputException($"--merge does not go with {extra.Name}: the files say what was counted")
                    : CensusMerger.Merge(given.Select(terminal.Read));
            output.Write(census.ToView());
            return ExitCode.Done;
        };

        CensusFile Take(ParseResult parsed, string[] given, TableOutput output)
        {
            int n = given is [var size]
                ? (int)WholeNumber.Parse("N", size, 0, Tree.MaxN)
                : throw new InputException($"census takes one N, not '{string.Join(' ', given)}'; to add up files, use --merge");
            Statistic[] statistics = ReadStatistics(parsed.GetValue(by) ?? "eoc,pom");
            Shard part = TreeOptions.ReadShard(parsed, shard) ?? Shard.Whole;
            if (part.Count > 1 && output.Format != OutputFormat.Json)
            {
                terminal.Warn("--merge reads only JSON; to keep this shard, give --format json or -o NAME.json");
            }

            if (output.Format == OutputFormat.Svg && n > QuickN && statistics.SkipLast(2).Aggregate(1L, (levels, statistic) => levels * statistic.Most(n)) > HeatMapForm.MaxPanels)
            {
                throw new InputException($"a heat map has a panel for each value of {string.Join(", ", statistics.SkipLast(2))}, and this one may need more than the limit of {HeatMapForm.MaxPanels}; choose another --format");
            }

            using ProgressLine progress = terminal.Progress("census");
            return new CensusFile(n, parsed.GetValue(where), part, Census.Take(n, statistics, TreeOptions.ReadWhere(parsed, where, n, terminal), part, progress));
        }
    }

    private static Statistic[] ReadStatistics(string names)
    {
        Statistic[] statistics = Array.ConvertAll(names.Split(',', StringSplitOptions.TrimEntries), TreeOptions.StatisticNamed);
        return statistics.Distinct().Count() == statistics.Length ? statistics : throw new InputException($"--by {names} names a statistic twice");
    }
}
