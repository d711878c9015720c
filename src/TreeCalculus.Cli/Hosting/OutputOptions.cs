using System.CommandLine;
using TreeCalculus.Formats;

namespace TreeCalculus.Cli.Hosting;

/// <summary><c>--format</c> and <c>-o</c> of one command. The first of its forms is the default.</summary>
internal sealed class OutputOptions
{
    private readonly OutputFormat[] forms;
    private readonly Option<string> format;
    private readonly Option<string> path = new("--output", "-o")
    {
        Description = "Write this file, in the form that its ending names. It is replaced only once it is whole.",
        HelpName = "FILE",
    };

    public OutputOptions(Command command, params OutputFormat[] forms)
    {
        this.forms = forms;
        format = new("--format") { Description = $"The form of the output: {FormList}.", HelpName = "FORM" };
        command.Options.Add(format);
        command.Options.Add(path);
    }

    private string FormList => string.Join(", ", Array.ConvertAll(forms, NameOf));

    /// <summary>Call this before the work, so that a wrong form or folder is refused at once.</summary>
    public Output Resolve(ParseResult parsed, Terminal terminal)
    {
        string? file = parsed.GetValue(path) is { } given and not ("-" or "/dev/stdout") ? given : null;
        if (file is not null)
        {
            ReplacedFile.CheckWritable(file);
        }

        return new Output(Choose(parsed.GetValue(format), file), file, terminal);
    }

    private static string NameOf(OutputFormat form) => form.ToString().ToLowerInvariant();

    private static OutputFormat[] FormsOfEnding(string file) => Path.GetExtension(file).ToLowerInvariant() switch
    {
        ".csv" => [OutputFormat.Csv],
        ".json" => [OutputFormat.Json],
        ".b" or ".bfile" => [OutputFormat.Bfile],
        ".tex" => [OutputFormat.Latex, OutputFormat.Tikz],
        ".tikz" => [OutputFormat.Tikz],
        ".gp" => [OutputFormat.Gp],
        ".sage" or ".py" => [OutputFormat.Sage],
        ".m" or ".wl" => [OutputFormat.Mathematica],
        ".svg" => [OutputFormat.Svg],
        ".html" or ".htm" => [OutputFormat.Html],
        ".nwk" or ".newick" => [OutputFormat.Newick],
        ".txt" when IsOeisName(Path.GetFileNameWithoutExtension(file)) => [OutputFormat.Bfile],
        _ => [],
    };

    private static bool IsOeisName(string name) => name is ['b', _, _, _, _, _, _] && !name.AsSpan(1).ContainsAnyExceptInRange('0', '9');

    private OutputFormat Choose(string? name, string? file)
    {
        if (name is not null)
        {
            int index = Array.FindIndex(forms, form => NameOf(form).Equals(name, StringComparison.OrdinalIgnoreCase));
            return index >= 0 ? forms[index] : throw new InputException($"--format {name} is not a form of this command, which writes {FormList}");
        }

        // Text under such a name would pass for a broken picture or workbook.
        if (Path.GetExtension(file)?.ToLowerInvariant() is ".png" or ".jpg" or ".jpeg" or ".gif" or ".pdf" or ".eps" or ".xlsx" or ".xls" or ".docx" or ".gz" or ".zip")
        {
            throw new InputException($"the name {file} asks for a form that treecalc does not write; this command writes {FormList}");
        }

        if (file is null || FormsOfEnding(file) is not { Length: > 0 } named)
        {
            return forms[0];
        }

        int match = Array.FindIndex(named, form => Array.IndexOf(forms, form) >= 0);
        return match >= 0
            ? named[match]
            : throw new InputException($"the name {file} asks for {NameOf(named[0])}, but this command writes {FormList}; choose one with --format");
    }
}
