namespace TreeCalculus.Arithmetic;

/// <summary>Numbers that are held so that writing them costs little.</summary>
internal interface IPrintingAddition<T> : IAddition<T>
{
    /// <summary>Writes a number in ASCII and returns its length. It needs room for the expected digits and 256 bytes more.</summary>
    int Print(T value, Span<byte> text);

    Magnitude Estimate(T value);
}
