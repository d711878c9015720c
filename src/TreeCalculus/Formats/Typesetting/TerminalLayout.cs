using TreeCalculus.Formats.Pictures;
using TreeCalculus.Formats.Trees;
using TreeCalculus.Language;

namespace TreeCalculus.Formats.Typesetting;

/// <summary>A display in characters, with the root at the bottom as in the other forms.</summary>
internal static class TerminalLayout
{
    private const int LineWidth = 110;
    private const string SubtreeSigns = "○□▽";

    public static void Write(TextWriter writer, Display display)
    {
        List<List<Block>> lines = [[]];
        foreach (Block term in display.Equation.Terms().Select(Of))
        {
            if (lines[^1].Count > 0 && lines[^1].Sum(block => block.Width) + term.Width > LineWidth)
            {
                lines.Add([]);
            }

            lines[^1].Add(term);
        }

        IEnumerable<string> paragraphs = lines.Select(line => string.Join('\n', Block.Row(line).Lines.Select(text => text.TrimEnd())));
        writer.WriteLine(string.Join("\n\n", paragraphs.Append(PlainNotation.Line(display.Provisos)).Where(text => text.Length > 0)));
    }

    private static Block Of(Notation notation) => Block.Row([.. notation.Items.Select(item => item switch
    {
        Drawn drawn => Of(drawn.Sketch),
        Fenced fenced => Fence(Of(fenced.Body), fenced.IsSquare ? "[⎡⎢⎣]⎤⎥⎦" : "(⎛⎜⎝)⎞⎟⎠"),
        Beside beside => new Block([.. beside.Lines.Select(PlainNotation.Line)], beside.Lines.Length - 1),
        Captioned captioned => Of(captioned.Body).Over(captioned.Lines.Select(PlainNotation.Line)),
        _ => new Block([PlainNotation.Line(item)], 0),
    })]);

    private static Block Fence(Block body, string signs)
    {
        int height = body.Lines.Length;
        int Piece(int row) => height == 1 ? 0 : row == 0 ? 1 : row < height - 1 ? 2 : 3;
        return body with { Lines = [.. body.Lines.Select((line, row) => $"{signs[Piece(row)]} {line.PadRight(body.Width)} {signs[4 + Piece(row)]}")] };
    }

    private static Block Of(Sketch sketch)
    {
        List<Sketch> nodes = [.. sketch.Nodes()];
        int IndexOf(Sketch node) => nodes.FindIndex(other => ReferenceEquals(other, node));
        int subtrees = 0;
        List<string> captions = nodes.ConvertAll(node => node.Kind switch
        {
            ShapeKind.ChainEnd => $"● {node.Label}",
            ShapeKind.Subtree => $"{SubtreeSigns[subtrees++ % 3]} {node.Label}".TrimEnd() + (node.Inside is { } guest ? $" ∋ {(guest.EndsChain ? "● " : "")}{guest.Label}" : ""),
            _ => node.Label?.ToString() ?? "│",
        });
        var layout = new TidyLayout(
            nodes.ConvertAll(node => Math.Max(0, nodes.FindIndex(parent => parent.Children.Any(child => ReferenceEquals(child, node))))),
            captions.ConvertAll(caption => caption.Length),
            gap: 3);
        char[][] rows = [.. Enumerable.Range(0, 2 * layout.Rows).Select(_ => new string(' ', layout.Width).ToCharArray())];
        rows[^1][layout.Centres[0]] = '│';
        foreach (var (i, node) in nodes.Index())
        {
            int row = 2 * (layout.Rows - 1 - layout.Depths[i]);
            captions[i].CopyTo(rows[row].AsSpan(layout.Centres[i] - (captions[i].Length / 2)));
            if (node.Children is [var first, var second])
            {
                var (fork, left, right) = (rows[row - 1], layout.Centres[IndexOf(first)], layout.Centres[IndexOf(second)]);
                fork.AsSpan(left..right).Fill('─');
                (fork[left], fork[layout.Centres[i]], fork[right]) = ('└', '┬', '┘');
            }
        }

        return new([.. rows.Select(row => new string(row))], rows.Length - 2);
    }

    /// <summary>Lines of text, of which the one at <paramref name="Baseline"/> continues the equation.</summary>
    private sealed record Block(ImmutableArray<string> Lines, int Baseline)
    {
        public int Width => Lines.Max(line => line.Length);

        public static Block Row(List<Block> blocks)
        {
            var (above, below) = (blocks.Max(block => block.Baseline), blocks.Max(block => block.Lines.Length - block.Baseline));
            return new(
                [.. Enumerable.Range(-above, above + below).Select(row =>
                    string.Concat(blocks.Select(block => (block.Lines.ElementAtOrDefault(block.Baseline + row) ?? "").PadRight(block.Width))))],
                above);
        }

        public Block Over(IEnumerable<string> captions)
        {
            List<string> all = [.. Lines.Select(line => line.PadRight(Width)), .. captions];
            int width = all.Max(line => line.Length);
            return this with { Lines = [.. all.Select(line => line.PadLeft((width + line.Length) / 2))] };
        }
    }
}
