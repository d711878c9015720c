using System.Text;
using TreeCalculus.Arithmetic;
using TreeCalculus.Formats;
using TreeCalculus.Formats.Tables;
using TreeCalculus.Tables;

namespace TreeCalculus.Tests.Support;

/// <summary>Tables of every shape that the forms must write.</summary>
internal static class SampleTables
{
    public static IndexedTable Scalar { get; } = new([], "value", [new([], 42)]);

    public static IndexedTable Sequence { get; } = new(["n"], "value", [new([-1], -3), new([0], new Rational(1, 2)), new([2], 1000)]);

    public static IndexedTable Sparse { get; } = new(["eoc", "pom"], "count", [new([2, 3], 1), new([3, 1], 10), new([4, 2], 0)]);

    public static IndexedTable Levels { get; } = new(["n", "m", "k"], "value", [new([1, 1, 1], 5), new([2, 0, 1], 1), new([2, 1, 1], -2), new([2, 1, 2], 30)]);

    public static IndexedTable Empty { get; } = new(["m", "k"], "value", []);

    public static string Write(TableView table, OutputFormat form)
    {
        using var stream = new MemoryStream();
        TableWriter.Write(table, form, stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    public static string Write(IndexedTable table, OutputFormat form) => Write(TableView.Of(table), form);
}
