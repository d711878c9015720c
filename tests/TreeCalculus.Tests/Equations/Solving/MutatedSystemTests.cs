using System.Text.RegularExpressions;
using TreeCalculus.Equations;

namespace TreeCalculus.Tests.Equations.Solving;

public partial class MutatedSystemTests
{
    private static readonly string[] Pieces =
        ["", "0", "-", "1000000000", "(", ")", ",", "n", "m", "j", "max", "or", "!=", "=", "/", "^", "\n", "\"", "f(n, m)", "f(0, 1)", "sum(1 for j in 1..n)", "²", "'"];

    [Theory]
    [InlineData("poupard.tc")]
    [InlineData("A236934.tc")]
    [InlineData("entringer.tc")]
    public void Solve_GivesAResultOrAMessage(string file)
    {
        string text = string.Join('\n', File.ReadLines(Repository.PathOf($"examples/{file}")).Where(line => !line.StartsWith('#')));
        string[] words = [.. Word().Matches(text).Select(match => match.Value)];
        var random = new Random(1);
        int solved = 0;
        for (int round = 0; round < 400; round++)
        {
            string[] mutated = [.. words];
            for (int changes = random.Next(1, 3); changes > 0; changes--)
            {
                mutated[random.Next(words.Length)] = random.GetItems(random.Next(2) == 0 ? Pieces : words, 1)[0];
            }

            Exception? fault = Record.Exception(() => DifferenceSystem.Parse(string.Concat(mutated)).Solve(3));
            Assert.True(fault is null or InputException, $"{string.Concat(mutated)}\n{fault}");
            solved += fault is null ? 1 : 0;
        }

        Assert.True(solved >= 10, "Too few texts got past the parser.");
    }

    [GeneratedRegex(@"\d+|\w+|[<>]=|\.\.|[\s\S]")]
    private static partial Regex Word();
}
