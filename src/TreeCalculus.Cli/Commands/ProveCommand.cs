using System.CommandLine;
using TreeCalculus.Calculus;
using TreeCalculus.Cli.Hosting;
using TreeCalculus.Formats;
using TreeCalculus.Formats.Calculus;
using TreeCalculus.Formats.Reports;
using TreeCalculus.Language;

namespace TreeCalculus.Cli.Commands;

internal sealed class ProveCommand : ToolCommand
{
    public override string Name => "prove";

    public override string Summary => "Prove every claim and map of a file for all n, or give the smallest counterexample.";

    public override string Example => "treecalc prove examples/delta.tc";

    protected override Func<ParseResult, ExitCode> Define(Command command, Terminal terminal)
    {
        var file = new TcFileArgument(command);
        var explain = new Option<bool>("--explain") { Description = "Show each statement's cells and their generating functions." };
        var check = new Option<string>("--check") { Description = $"Also test each verdict on all trees up to this n (default {ProofOptions.DefaultCheck}).", HelpName = "N" };
        var noCheck = new Option<bool>("--no-check") { Description = "Leave that test out." };
        command.Options.Add(explain);
        command.Options.Add(check);
        command.Options.Add(noCheck);
        var forms = new OutputOptions(command, OutputFormat.Text, OutputFormat.Json, OutputFormat.Html, OutputFormat.Latex);
        return parsed =>
        {
            int through = WholeNumber.Read(parsed, check, 0, ProofOptions.LargestCheck) ?? ProofOptions.DefaultCheck;
            Output output = forms.Resolve(parsed, terminal);
            TcDocument document = file.Read(parsed, terminal);
            string[] names = [.. document.Statements.Select(statement => SyntaxWalk.NameOf(statement)!)];
            if (names.Length == 0)
            {
                throw new InputException($"{document.Syntax.Source.Name} has no claim or map to prove");
            }

            var verdicts = new HashSet<Verdict>();
            IEnumerable<Judgement> judgements = document.Prove(new ProofOptions { CheckThrough = parsed.GetValue(noCheck) ? null : through }).Select(judgement =>
            {
                verdicts.Add(judgement.Verdict);
                return judgement;
            });
            if (output.Format == OutputFormat.Json)
            {
                output.WriteBytes(stream => JudgementWriter.WriteJson([.. judgements], parsed.GetValue(explain), stream));
            }
            else if (output.Format is OutputFormat.Html or OutputFormat.Latex)
            {
                output.WriteText(writer => ReportBuilder.OfFile(document, judgements).Write(writer, output.Format));
            }
            else
            {
                output.WriteText(writer => JudgementWriter.WriteText(judgements, names, parsed.GetValue(explain), writer));
            }

            return verdicts.Contains(Verdict.Refuted) ? ExitCode.Negative : verdicts.Contains(Verdict.Checked) ? ExitCode.OnlyChecked : ExitCode.Done;
        };
    }
}
