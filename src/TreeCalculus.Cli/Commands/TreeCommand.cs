using System.CommandLine;
using System.Globalization;
using TreeCalculus.Cli.Hosting;
using TreeCalculus.Diagnostics;
using TreeCalculus.Formats;
using TreeCalculus.Formats.Trees;
using TreeCalculus.Trees;
using TreeCalculus.Trees.Notation;

namespace TreeCalculus.Cli.Commands;

internal sealed class TreeCommand : ToolCommand
{
    public override string Name => "tree";

    public override string Summary => "Show one tree: its statistics, minimal chain, rank, images under the bijections, and a picture.";

    public override string Example => "treecalc tree '1[2[3[7,8],4[5,9]],6]'";

    protected override Func<ParseResult, ExitCode> Define(Command command, Terminal terminal)
    {
        var input = new Argument<string>("TREE")
        {
            Description = "A tree in brackets, in Newick or as a parent list; a file of trees; - for standard input; or N, with --rank.",
        };
        command.Arguments.Add(input);
        Option<string> rank = TreeOptions.Add(command, "--rank", "R", "Take the tree with 2N+1 nodes that has this rank, from 0.");
        var permutation = new Option<bool>("--permutation") { Description = "TREE is an alternating permutation, such as 4,2,5,1,3." };
        command.Options.Add(permutation);
        var forms = new OutputOptions(command, OutputFormat.Text, OutputFormat.Json, OutputFormat.Newick, OutputFormat.Parents, OutputFormat.Svg, OutputFormat.Tikz);
        return parsed =>
        {
            Output output = forms.Resolve(parsed, terminal);
            string argument = parsed.GetRequiredValue(input);
            List<Tree> trees = (parsed.GetValue(rank), parsed.GetValue(permutation)) switch
            {
                (null, false) => TreeReader.ReadAll(Source(argument, terminal, $"is no tree; for a tree with n = {argument}, add --rank R")),
                (null, true) => TreeReader.ReadPermutations(Source(argument, terminal, "is one number; write a permutation with commas, such as 4,2,5,1,3")),
                (var text, false) => [Ranking.Unrank((int)WholeNumber.Parse("N", argument, 0, Ranking.MaxN), ReadRank(text))],
                _ => throw new InputException("--rank and --permutation do not go together"),
            };
            Write(output, trees, terminal);
            return ExitCode.Done;
        };
    }

    private static SourceText Source(string argument, Terminal terminal, string ifOneNumber)
    {
        if (argument is not ("" or "1") && argument.All(char.IsAsciiDigit))
        {
            throw new InputException($"'{argument}' {ifOneNumber}");
        }

        bool isNumbers = argument.All(c => char.IsAsciiDigit(c) || char.IsWhiteSpace(c));
        bool isTree = isNumbers || (argument.Any("[({,;".Contains) && !File.Exists(argument));
        return isTree ? new SourceText("<tree>", argument) : terminal.Read(argument);
    }

    private static BigInteger ReadRank(string text) =>
        BigInteger.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out BigInteger rank)
            ? rank
            : throw new InputException($"--rank must be a whole number, not '{text}'");

    private static void Write(Output output, List<Tree> trees, Terminal terminal)
    {
        switch (output.Format)
        {
            case OutputFormat.Text:
                output.WriteText(writer =>
                {
                    foreach (var (index, tree) in trees.Index())
                    {
                        writer.Write(index > 0 ? "\n" : "");
                        TreeReport.WriteText(writer, tree);
                    }
                });
                break;
            case OutputFormat.Json:
                if (trees.Exists(tree => tree.N > Ranking.MaxN))
                {
                    terminal.Warn($"the rank is left out: ranks are computed for n up to {Ranking.MaxN}");
                }

                output.WriteBytes(stream => trees.ForEach(tree => TreeReport.WriteJson(stream, tree)));
                break;
            default:
                new TreeListOutput(output, Statistic.Eoc).Write(trees);
                break;
        }
    }
}
