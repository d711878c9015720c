using System.CommandLine;
using TreeCalculus.Calculus;
using TreeCalculus.Cli.Hosting;
using TreeCalculus.Language;

namespace TreeCalculus.Cli.Commands;

/// <summary>The FILE of every command that reads a <c>.tc</c> file.</summary>
internal sealed class TcFileArgument
{
    private readonly Argument<string> file = new("FILE") { Description = "A .tc file, or - for standard input." };

    public TcFileArgument(Command command) => command.Arguments.Add(file);

    public TcDocument Read(ParseResult parsed, Terminal terminal) => TcDocument.Of(terminal.Read(parsed.GetRequiredValue(file)));

    /// <summary>For a command that counts nothing, and so is not bound by the prover's limits.</summary>
    public DocumentSyntax ReadSyntax(ParseResult parsed, Terminal terminal) => DocumentParser.Parse(terminal.Read(parsed.GetRequiredValue(file)));
}
