using TreeCalculus.Arithmetic.Vectors;

namespace TreeCalculus.Tests.Support;

internal static class Widths
{
    /// <summary>Every vector width that this processor runs: on one with AVX-512, all four.</summary>
    public static TheoryData<int> Supported => [.. Enum.GetValues<VectorWidth>().Where(width => width <= Processor.Width).Select(width => (int)width)];
}
