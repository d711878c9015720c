using System.Runtime.CompilerServices;
using TreeCalculus.Arithmetic;

namespace TreeCalculus.Formats.Tables;

/// <summary>A row of a recurrence's numbers, which is filled anew for each row of the table.</summary>
internal sealed class PrintedRow<T, TAddition>(TAddition numbers, int capacity) : INumberRow
    where TAddition : struct, IPrintingAddition<T>
{
    private readonly T[] cells = new T[capacity];

    public int Count { get; private set; }

    public int MostCharacters { get; private set; }

    /// <summary>Starts a row, and returns its cells to be filled.</summary>
    public Span<T> Start(int count, int mostCharacters)
    {
        (Count, MostCharacters) = (count, mostCharacters);
        return cells.AsSpan(0, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Write(int index, Span<byte> text) => numbers.Print(cells[index], text);

    public Magnitude? Estimate(int index) => numbers.Estimate(cells[index]);
}
