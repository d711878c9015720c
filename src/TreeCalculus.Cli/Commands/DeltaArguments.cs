using System.CommandLine;
using TreeCalculus.Arithmetic;
using TreeCalculus.Arithmetic.Vectors;
using TreeCalculus.Cli.Hosting;
using TreeCalculus.Formats.Tables;
using TreeCalculus.Tables;

namespace TreeCalculus.Cli.Commands;

/// <summary>N and <c>--mod</c>, as <c>matrix</c>, <c>entry</c>, <c>triangle</c> and <c>tangent</c> take them.</summary>
internal sealed class DeltaArguments
{
    private readonly int mostExact;
    private readonly Argument<string> size;
    private readonly Option<string> modulus = new("--mod")
    {
        Description = "Give residues modulo P, any number from 2 to 2^62.",
        HelpName = "P",
    };

    public DeltaArguments(Command command, string meaning, int mostExact)
    {
        this.mostExact = mostExact;
        size = new("N") { Description = $"{meaning} At most {mostExact}, or {Residues.MaxN} with --mod." };
        command.Arguments.Add(size);
        command.Options.Add(modulus);
    }

    public int N(ParseResult parsed, int least = 1) => WholeNumber.Read(parsed, size, least, Modulus(parsed) is null ? mostExact : Residues.MaxN);

    public long? Modulus(ParseResult parsed) =>
        parsed.GetValue(modulus) is { } text ? WholeNumber.Parse(modulus.Name, text, 2, ModularAddition.MaxModulus) : null;

    public ExitCode Write(ParseResult parsed, TableOutput output, Func<DeltaTables, TableView> table)
    {
        using ProgressLine progress = output.Target.ProgressBeside(parsed.CommandResult.Command.Name);
        output.Write(table(new DeltaTables(Modulus(parsed), Processor.Width, progress)));
        return ExitCode.Done;
    }
}
