using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace TreeCalculus.Arithmetic.Vectors;

/// <summary>The width of the kernels' vectors. A processor runs every width up to its own.</summary>
internal enum VectorWidth
{
    None = 0,
    Bits128 = 128,
    Bits256 = 256,
    Bits512 = 512,
}

internal static class Processor
{
    // Vector512.IsHardwareAccelerated is false where 512 bits lower the clock, yet these kernels still gain there.
    public static VectorWidth Width =>
        Avx512BW.IsSupported ? VectorWidth.Bits512
        : Avx2.IsSupported ? VectorWidth.Bits256
        : Vector128.IsHardwareAccelerated ? VectorWidth.Bits128
        : VectorWidth.None;
}
