namespace TreeCalculus.Arithmetic;

/// <summary>
/// The two operations that the Poupard triangle and M_n are made of, for one way of holding numbers.
/// A result may reuse the storage of the number that it replaces, and that may be one of the operands.
/// </summary>
internal interface IAddition<T>
{
    /// <summary>A new number, 0 or 1, that shares storage with no other.</summary>
    T Create(int value);

    /// <summary>Promises that no number used until the next call has, or gets, more digits than this.</summary>
    void Expect(int digits);

    /// <summary>result = a + b.</summary>
    void Add(ref T result, T a, T b);

    /// <summary>result = start + 2 (a - b), which must not be negative.</summary>
    void AddTwiceDifference(ref T result, T start, T a, T b);
}
