using System.CommandLine;
using TreeCalculus.Cli.Commands;
using TreeCalculus.Cli.Hosting;

namespace TreeCalculus.Cli;

/// <summary>Runs one command line, and turns every failure into one message and an exit code.</summary>
internal static class Application
{
    private const string Description = "Exact tables, generating functions and proofs for Foata and Han's Tree Calculus.";

    public static ExitCode Run(string[] args, Terminal terminal)
    {
        try
        {
            return Dispatch(args, terminal);
        }
        catch (IOException fault) when (Terminal.IsClosedPipe(fault))
        {
            return ExitCode.Done;
        }
        catch (Exception fault) when (fault is InputException or IOException)
        {
            return Report(fault.Message, ExitCode.BadInput);
        }
        catch (OutOfMemoryException)
        {
            return Report("there is not enough memory for this input", ExitCode.BadInput);
        }
        catch (Exception fault)
        {
            return Report($"FAULT OF THE TOOL. Do not trust this run's output, and please report it.\n{fault}", ExitCode.Fault);
        }

        ExitCode Report(string message, ExitCode code)
        {
            terminal.Error.WriteLine($"treecalc: {message}");
            return code;
        }
    }

    private static ExitCode Dispatch(string[] args, Terminal terminal)
    {
        // Building only the command that is asked for keeps the others' code out of the start-up time.
        ToolCommand[] asked = Array.FindAll(CommandList.All, command => args.Length > 0 && command.Name == args[0]);
        var root = new RootCommand(Description);
        foreach (ToolCommand command in asked.Length > 0 ? asked : CommandList.All)
        {
            root.Subcommands.Add(command.Build(terminal));
        }

        // An argument that starts with @ is the user's text, not a file of further arguments.
        ParseResult parsed = root.Parse(args.Length > 0 ? args : ["--help"], new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            string help = asked.Length > 0 ? $"treecalc {args[0]} --help" : "treecalc --help";
            string cause = asked.Length > 0 ? parsed.Errors[0].Message : $"there is no command '{args[0]}'.";
            throw new InputException($"{cause} See '{help}'.");
        }

        using TextWriter output = Output.TextOn(terminal.Output);
        return (ExitCode)parsed.Invoke(new InvocationConfiguration
        {
            Output = output,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
        });
    }
}
