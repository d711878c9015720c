using TreeCalculus.Arithmetic;

namespace TreeCalculus.Formats.Tables;

/// <summary>A grid reduced to a bounded number of squares, each the mean of a block of cells.</summary>
internal sealed class HeatPanel
{
    /// <param name="grid">Its rows are read once.</param>
    /// <param name="caption">The level that it shows, if any.</param>
    /// <param name="mostSquares">Along one side.</param>
    public HeatPanel(Grid grid, string caption, int mostSquares)
    {
        (Rows, Columns, Caption) = (grid.RowAxis, grid.ColumnAxis, caption);
        (BlockHeight, BlockWidth) = (Pieces(Rows.Count, mostSquares), Pieces(Columns.Count, mostSquares));
        var (height, width) = (Pieces(Rows.Count, BlockHeight), Pieces(Columns.Count, BlockWidth));
        var sums = new Magnitude[height, width];
        int[,] counts = new int[height, width];
        int position = 0;
        foreach (INumberRow row in grid.Rows)
        {
            int y = position++ / BlockHeight;
            for (int i = 0; i < row.Count; i++)
            {
                if (row.Estimate(i) is { } value)
                {
                    sums[y, i / BlockWidth] += value;
                    counts[y, i / BlockWidth]++;
                }
            }
        }

        Squares = [.. Enumerable.Range(0, height).Select(y => Enumerable.Range(0, width)
            .Select(x => counts[y, x] == 0 ? (Magnitude?)null : sums[y, x] * (1.0 / counts[y, x])).ToArray())];
        Scale = new([.. Squares.SelectMany(row => row).OfType<Magnitude>()]);
    }

    public Axis Rows { get; }

    public Axis Columns { get; }

    public string Caption { get; }

    public int BlockHeight { get; }

    public int BlockWidth { get; }

    /// <summary>By rows; null where the block has no entry.</summary>
    public Magnitude?[][] Squares { get; }

    public ColourScale Scale { get; }

    private static int Pieces(int length, int size) => ((length - 1) / size) + 1;
}
