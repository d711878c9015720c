using TreeCalculus.Diagnostics;

namespace TreeCalculus.Language;

/// <summary>The checks that families and tables share.</summary>
internal static class Declarations
{
    public static void CheckDistinct(DocumentSyntax document)
    {
        var first = new Dictionary<string, SourceSpan>();
        foreach (StatementSyntax statement in document.Statements)
        {
            if (((statement as FamilySyntax)?.Name ?? (statement as TableSyntax)?.Name) is { } name && !first.TryAdd(name.Name, name.Span))
            {
                throw new InputException(name.Span, $"'{name.Name}' is already defined, at {first[name.Name]}");
            }
        }
    }

    /// <summary>The names of a family's parameters, or of a table's indices.</summary>
    public static string[] Variables(ImmutableArray<NameSyntax> variables)
    {
        var seen = new HashSet<string>();
        foreach (NameSyntax variable in variables)
        {
            string? fault = variable.Name == Vocabulary.Max ? "max stands for the largest label, and cannot be a variable"
                : !seen.Add(variable.Name) ? $"'{variable.Name}' is named twice"
                : seen.Count > SyntaxLimits.MaxParameters ? $"there are more than {SyntaxLimits.MaxParameters} variables here, which is the limit"
                : null;
            if (fault is not null)
            {
                throw new InputException(variable.Span, fault);
            }
        }

        return [.. variables.Select(variable => variable.Name)];
    }

    public static void CheckArity(string name, ImmutableArray<NameSyntax> variables, int given, SourceSpan place)
    {
        if (given != variables.Length)
        {
            string heading = $"{name}({string.Join(", ", variables.Select(variable => variable.Name))})";
            throw new InputException(place, $"{heading} takes {variables.Length} {(variables.Length == 1 ? "argument" : "arguments")}, not {given}");
        }
    }
}
