using System.Text;
using TreeCalculus.Arithmetic;
using TreeCalculus.Formats;
using TreeCalculus.Formats.Data;
using TreeCalculus.Formats.Tables;
using TreeCalculus.Tables;

namespace TreeCalculus.Tests.Formats.Data;

public class RoundTripTests
{
    private static readonly string[] IndexedForms = ["text", "csv", "json", "gp", "sage", "mathematica"];

    public static TheoryData<string> Forms => new(IndexedForms);

    public static MatrixTheoryData<string, string> CommandsAndForms => new(
        [
            "matrix 1", "matrix 2", "matrix 7", "matrix 5 --rows 3..4", "matrix 5 --rows 4..4", "matrix 6 --mod 2", "triangle 0", "triangle 6", "triangle 6 --trim",
            "tangent 1", "tangent 2", "tangent 20 --reduced", "census 4", "census 4 --by pom",
        ],
        [.. IndexedForms, "bfile"]);

    [Theory]
    [MemberData(nameof(Forms))]
    public void Parse_WhatWasWritten_GivesTheTableBack(string form)
    {
        var random = new Random(3);
        for (int trial = 0; trial < 120; trial++)
        {
            IndexedTable table = RandomTable(random, rank: 1 + (trial % 4), gaps: trial % 3 == 0);
            using var bytes = new MemoryStream();
            TableWriter.Write(TableView.Of(table), Enum.Parse<OutputFormat>(form, ignoreCase: true), bytes);
            string text = Encoding.UTF8.GetString(bytes.ToArray());
            IndexedTable back = TableReader.Parse(text);

            // Nested lists have no gaps, so they write zeros there.
            bool lists = form is "gp" or "sage" or "mathematica";
            Assert.True(table.IndexNames.SequenceEqual(back.IndexNames), text);
            Assert.True(table.Entries.SequenceEqual(back.Entries.Where(entry => !lists || !entry.Value.IsZero || table.Find(entry.Index.AsSpan()) is not null)), text);
        }
    }

    [Theory]
    [MemberData(nameof(CommandsAndForms))]
    public void Compare_ACommandsForms_AreEqual(string command, string form)
    {
        using var folder = new ScratchFolder();
        string text = folder.Write("text", Tool.Output(command.Split(' ')));
        Assert.StartsWith("equal: ", Tool.RunWithInput(Tool.Output([.. command.Split(' '), "--format", form]), "compare", "-", text).Succeeded(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("json")]
    public void Parse_Series_GivesItsCoefficients(string form) =>
        Assert.Equal(new Rational(1, 4), TableReader.Parse(Tool.Output("series", "cos(x+y)", "--order", "4", "--format", form))[2, 2]);

    [Theory]
    [InlineData("text")]
    [InlineData("json")]
    public void Parse_LabelledMargins_AreLeftOut(string form) => Assert.Equal(
        TableReader.Parse(Tool.Output("matrix", "4")).Entries,
        TableReader.Parse(Tool.Output("matrix", "4", "--margins", "--format", form)).Entries.AsEnumerable());

    private static IndexedTable RandomTable(Random random, int rank, bool gaps)
    {
        IEnumerable<ImmutableArray<int>> indices = [[]];
        for (int axis = 0; axis < rank; axis++)
        {
            var (first, count) = (random.Next(-2, 3), random.Next(1, 5));
            indices = [.. indices.SelectMany(_ => Enumerable.Range(first, count), (start, value) => start.Add(value))];
        }

        string[] names = ["n", "eoc", "k", "x"];
        return new(names[..rank], "value", indices.Where((_, position) => position == 0 || !gaps || random.Next(3) > 0).Select(index => new TableEntry(index, Value())));

        Rational Value() => random.Next(200) switch
        {
            0 => new Rational(-BigInteger.Pow(7, 5000), 3),
            < 20 => new Rational(random.Next(-9, 9), 7),
            < 100 => random.Next(3),
            _ => random.Next(-999, 999),
        };
    }
}
