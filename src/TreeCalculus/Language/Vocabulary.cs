namespace TreeCalculus.Language;

/// <summary>The words that have a meaning of their own.</summary>
internal static class Vocabulary
{
    /// <summary>The largest label, 2n+1.</summary>
    public const string Max = "max";

    public static readonly string[] Statements = ["family", "claim", "map", "table", "rule", "include"];

    /// <summary>These start a condition, so no family takes their names. A table or a variable may.</summary>
    public static readonly string[] Atoms = ["eoc", "pom", "parent", "siblings", "ancestor", "leaf", "chain", "true"];

    /// <summary>Whether a word of a <c>.tc</c> file can name nothing. A formula has no keywords.</summary>
    public static bool IsKeyword(string word) =>
        word is "and" or "or" or "not" or "has" or "for" or "in" or "sum" or "onto" or "by" or "from" || Array.IndexOf(Statements, word) >= 0;

    /// <summary>The function that a word of a formula spells, in any case, or null.</summary>
    public static string? FunctionNamed(string word) => word.ToLowerInvariant() switch
    {
        "ln" => "log",
        "asin" => "arcsin",
        "atan" => "arctan",
        "asinh" or "arsinh" => "arcsinh",
        "atanh" or "artanh" => "arctanh",
        var name and ("sin" or "cos" or "tan" or "sec" or "csc" or "cot" or "sinh" or "cosh" or "tanh" or "sech" or "csch" or "coth"
            or "exp" or "log" or "sqrt" or "arcsin" or "arctan" or "arcsinh" or "arctanh") => name,
        _ => null,
    };
}
