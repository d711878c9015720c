using System.Runtime.CompilerServices;

namespace TreeCalculus.Series.Kernel;

/// <summary>The coefficients of a <see cref="Form"/> as rows of <see cref="Words"/>.</summary>
internal sealed class PackedForm
{
    public ulong[] Keys { get; private set; } = [];

    /// <summary>The words in use in each row, negated for a negative coefficient.</summary>
    public int[] Sizes { get; private set; } = [];

    public ulong[] Rows { get; private set; } = [];

    /// <summary>The distance between rows.</summary>
    public int Width { get; private set; }

    public static PackedForm Of(Form form)
    {
        int width = 1;
        foreach (BigInteger value in form.Values)
        {
            width = Math.Max(width, Words.CountOf(value));
        }

        var packed = new PackedForm();
        packed.Reset(form.Keys, width);
        for (int i = 0; i < form.Count; i++)
        {
            Words.Write(form.Values[i], packed.Row(i));
            packed.Measure(i, form.Values[i].Sign);
        }

        return packed;
    }

    /// <summary>Makes this the product of a form and a number, in the memory that it already has.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public unsafe void SetToProduct(PackedForm form, ReadOnlySpan<ulong> factor, int sign)
    {
        Reset(form.Keys, form.Width + factor.Length);
        fixed (ulong* target = Rows, source = form.Rows, words = factor)
        {
            for (int i = 0; i < Keys.Length; i++)
            {
                Words.AddProduct(target + (i * Width), source + (i * form.Width), Math.Abs(form.Sizes[i]), words, factor.Length);
                Measure(i, Math.Sign(form.Sizes[i]) * sign);
            }
        }
    }

    private Span<ulong> Row(int index) => Rows.AsSpan(index * Width, Width);

    private void Measure(int index, int sign) => Sizes[index] = sign * Words.Size(Row(index));

    private void Reset(ulong[] keys, int width)
    {
        (Keys, Width) = (keys, width);
        SeriesLimits.CheckBytes(8.0 * keys.Length * width);
        Sizes = Sizes.Length < keys.Length ? new int[keys.Length] : Sizes;
        Rows = Rows.Length < keys.Length * width ? new ulong[keys.Length * width] : Rows;
        Rows.AsSpan(0, keys.Length * width).Clear();
    }
}
