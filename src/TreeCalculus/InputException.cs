using TreeCalculus.Diagnostics;

namespace TreeCalculus;

/// <summary>
/// Input that cannot be used: it is malformed, has no meaning, or lies past a stated limit.
/// The message is written for the person who gave it, with <c>file:line:column</c> and a caret where there is a text.
/// </summary>
public sealed class InputException : Exception
{
    internal InputException(string cause, Exception? inner = null)
        : base(cause, inner) => Cause = cause;

    internal InputException(SourceSpan place, string cause)
        : base($"{place}: {cause}\n{place.Excerpt()}")
    {
        Cause = cause;
        Line = place.Line;
        Column = place.Column;
    }

    /// <summary>What is wrong, without the place.</summary>
    public string Cause { get; }

    /// <summary>The line of the fault, from 1, or null where the input is not a text.</summary>
    public int? Line { get; }

    /// <summary>The column of the fault, from 1, or null where the input is not a text.</summary>
    public int? Column { get; }
}
