namespace TreeCalculus.Arithmetic.Vectors;

/// <summary>Unsigned 16-bit lanes that wrap around: what <see cref="DecimalKernel"/> needs of a vector.</summary>
internal unsafe interface IShortLanes<TSelf>
    where TSelf : struct, IShortLanes<TSelf>
{
    static abstract int Count { get; }

    static abstract TSelf All(ushort value);

    static abstract TSelf Load(ushort* source);

    static abstract void Store(TSelf value, ushort* target);

    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator -(TSelf left, TSelf right);

    static abstract TSelf operator *(TSelf left, TSelf right);

    static abstract TSelf operator <<(TSelf value, int bits);

    static abstract TSelf operator >>(TSelf value, int bits);

    /// <summary>The upper 16 bits of each product.</summary>
    static abstract TSelf MultiplyHigh(TSelf left, TSelf right);

    static abstract bool AnyGreater(TSelf left, TSelf right);

    /// <summary>The lanes of both in turn: even[0], odd[0], even[1], odd[1], ...</summary>
    static abstract void Interleave(TSelf even, TSelf odd, out TSelf first, out TSelf second);
}
