using System.CommandLine;
using TreeCalculus.Cli.Hosting;
using TreeCalculus.Diagnostics;
using TreeCalculus.Formats;
using TreeCalculus.Formats.Series;
using TreeCalculus.Language;
using TreeCalculus.Series;
using TreeCalculus.Series.Expansion;

namespace TreeCalculus.Cli.Commands;

internal sealed class SeriesCommand : ToolCommand
{
    public override string Name => "series";

    public override string Summary => "Expand a formula as a power series, with exact coefficients.";

    public override string Example => "treecalc series 'cos((x-y)/sqrt(2))/cos((x+y)/sqrt(2))' --order 6 --egf";

    protected override Func<ParseResult, ExitCode> Define(Command command, Terminal terminal)
    {
        var formula = new Argument<string>("EXPR") { Description = "The formula, in up to eight variables; - reads it from standard input." };
        var order = new Option<string>("--order") { Description = "The highest total degree.", HelpName = "D" };
        var egf = new Option<bool>("--egf") { Description = "Multiply each coefficient by the factorials of its exponents." };
        var coefficient = new Option<string>("--coefficient")
        {
            Description = "Only the coefficient with these exponents, one for each variable in alphabetical order.",
            HelpName = "I,J,...",
        };
        command.Arguments.Add(formula);
        command.Options.Add(order);
        command.Options.Add(egf);
        command.Options.Add(coefficient);
        var output = new TableOptions(command, new OutputOptions(command, SeriesWriter.Forms));
        return parsed =>
        {
            TableOutput target = output.Resolve(parsed, terminal);
            string text = parsed.GetRequiredValue(formula);
            var expander = new Expander(text == "-" ? terminal.Read(text) : new SourceText("<formula>", text), CancellationToken.None);
            ImmutableArray<int>? only = parsed.GetValue(coefficient) is { } list ? ReadExponents(list, expander.Variables) : null;
            SeriesWriter.Check(target.Format, expander.Variables, only is not null);

            ExpandedFormula expanded = expander.Expand(OrderOf(WholeNumber.Read(parsed, order, 0, SeriesLimits.MaxOrder), only?.Sum()));
            Write(new SeriesView(expanded.Series, parsed.GetValue(egf), only), target);
            if (expanded.OnlyChecked is { } divisor)
            {
                terminal.Warn($"the terms are exact; as '{Spelling.Shorten(divisor.Text)}' has no constant term, "
                    + $"it is only checked, through degree {expanded.CheckedThrough}, that the formula is a power series");
            }

            return ExitCode.Done;
        };
    }

    private static int OrderOf(int? order, int? degree) => degree > order
        ? throw new InputException($"that coefficient has degree {degree}, past --order {order}; leave --order out")
        : degree ?? order ?? throw new InputException("say how far to expand with --order D, or pick one term with --coefficient");

    private static ImmutableArray<int> ReadExponents(string list, ImmutableArray<string> variables)
    {
        ImmutableArray<int> exponents = [.. list.Split(',').Select(item => (int)WholeNumber.Parse("an exponent of --coefficient", item, 0, SeriesLimits.MaxOrder))];
        return exponents.Length == variables.Length ? exponents
            : variables.IsEmpty ? throw new InputException("this formula has no variable; use --order 0 instead of --coefficient")
            : throw new InputException($"--coefficient needs one exponent for each variable ({string.Join(", ", variables)}), but has {exponents.Length}");
    }

    private static void Write(SeriesView view, TableOutput target)
    {
        if (target.Format == OutputFormat.Bfile)
        {
            target.Write(SeriesWriter.AsIntegerTable(view));
        }
        else
        {
            target.Target.WriteBytes(stream => SeriesWriter.Write(view, target.Format, stream));
        }
    }
}
