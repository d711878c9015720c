using TreeCalculus.Diagnostics;

namespace TreeCalculus.Series.Expansion;

/// <summary>The working order is too low to show the lowest term of a divisor, or of the base of a root.</summary>
internal sealed class UndecidedException(SourceSpan place, int order) : Exception
{
    /// <summary>What to tell the user if no higher order can be tried.</summary>
    public InputException Refusal => new(
        place,
        $"a divisor, or the base of a root, must not be zero, and no nonzero term of this one is found through degree {order}");
}
