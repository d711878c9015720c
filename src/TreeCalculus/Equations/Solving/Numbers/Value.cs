using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TreeCalculus.Arithmetic;

namespace TreeCalculus.Equations.Solving.Numbers;

/// <summary>
/// The number in a cell. An integer is held as words that an <see cref="Accumulator"/> can add in place, which
/// <see cref="BigInteger"/> does not allow. The default value is a cell that is not known yet.
/// </summary>
internal readonly struct Value
{
    public static readonly Value Zero = new([]);

    private const int ObjectBytes = 40;
    private readonly StrongBox<Rational>? fraction;

    public Value(uint[] words) => Words = words;

    private Value(Rational fraction) => this.fraction = new(fraction);

    /// <summary>An integer in two's complement, lowest word first, and empty for 0. Null for a fraction.</summary>
    public uint[]? Words { get; }

    public bool IsKnown => Words is not null || fraction is not null;

    public bool IsZero => Words is { Length: 0 };

    /// <summary>About how much memory the number takes.</summary>
    public long Bytes => ObjectBytes + (Words is not null ? 4L * Words.Length : fraction!.Value.Numerator.GetByteCount() + fraction.Value.Denominator.GetByteCount());

    public static Value Of(Rational number)
    {
        if (!number.IsInteger || number.IsZero)
        {
            return number.IsZero ? Zero : new(number);
        }

        uint[] words = new uint[(number.Numerator.GetByteCount() + 3) / 4];
        words[^1] = number.Sign < 0 ? uint.MaxValue : 0;
        number.Numerator.TryWriteBytes(MemoryMarshal.AsBytes(words.AsSpan()), out _);
        return new(words);
    }

    public Rational ToRational() => Words is null ? fraction!.Value : new BigInteger(MemoryMarshal.AsBytes(Words.AsSpan()));
}
