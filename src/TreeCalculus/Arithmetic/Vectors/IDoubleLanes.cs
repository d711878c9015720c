namespace TreeCalculus.Arithmetic.Vectors;

/// <summary>Lanes of doubles: what <see cref="ProductKernel"/> needs of a vector.</summary>
internal unsafe interface IDoubleLanes<TSelf>
    where TSelf : struct, IDoubleLanes<TSelf>
{
    static abstract int Count { get; }

    static abstract TSelf All(double value);

    static abstract TSelf Load(double* source);

    static abstract void Store(TSelf value, double* target);

    static abstract TSelf operator +(TSelf left, TSelf right);

    /// <summary>left × right + addend, fused or not.</summary>
    static abstract TSelf MultiplyAdd(TSelf left, TSelf right, TSelf addend);

    /// <summary>The last lane of <paramref name="before"/>, then all but the last of <paramref name="value"/>.</summary>
    static abstract TSelf ShiftUp(TSelf before, TSelf value);
}
