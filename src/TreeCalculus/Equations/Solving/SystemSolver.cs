using TreeCalculus.Equations.Solving.Rules;
using TreeCalculus.Tables;

namespace TreeCalculus.Equations.Solving;

/// <summary>Solves all tables of a system together, one level after another, and collects one of them.</summary>
internal static class SystemSolver
{
    public static Solution Solve(Table[] tables, Rule[] rules, Table wanted, int from, int to, IProgress<double>? progress, CancellationToken cancellation)
    {
        int first = FirstLevel(tables, rules);

        // Levels mostly grow, so a last level that is too large can be refused before any work.
        long lastSize = CheckedSize(new Level(tables, to, cancellation), rules, wanted, cancellation);
        History[] histories = Array.ConvertAll(tables, table => new History(table, rules, first));
        var forecast = new MemoryForecast(tables, rules, histories, wanted, first, from, to, cancellation);
        if (from < to)
        {
            forecast.CheckEntries();
        }

        var equations = new EquationList();
        var entries = new List<TableEntry>();
        long resultBytes = 0;
        for (int number = first; number <= to; number++)
        {
            cancellation.ThrowIfCancellationRequested();
            var level = new Level(tables, number, cancellation);
            var writer = new EquationWriter(rules, histories, level, equations, cancellation);
            long bytesLeft = SolveLimits.MaxBytesHeld - resultBytes - histories.Sum(history => history.Bytes);
            bytesLeft -= writer.Write(bytesLeft);
            var solver = new LevelSolver(level, equations, cancellation);
            if (!solver.Solve(bytesLeft))
            {
                return Result(solver.Conflict is null ? SolutionKind.Undetermined : SolutionKind.Conflicting, number, new FailureReport(level, equations, writer, solver).Write());
            }

            foreach (Table table in tables)
            {
                SolvedLevel solved = level.Of(table);
                histories[table.Number].Add(solved);
                if (table == wanted && number >= from)
                {
                    resultBytes += solved.Bytes + ((long)SolveLimits.BytesPerEntry * solved.Values.Length);
                    entries.AddRange(resultBytes <= SolveLimits.MaxBytesHeld ? Entries(solved) : throw SolveLimits.OutOfMemory(number));
                }
            }

            forecast.Observe(level);
            progress?.Report((number - first + 1.0) / (to - first + 1) * Math.Min(1, (level.Layouts[wanted.Number].Size + 1.0) / (lastSize + 1)));
        }

        return Result(SolutionKind.Unique, null, null);

        Solution Result(SolutionKind kind, int? level, string? explanation) => new(kind, new IndexedTable(wanted.Indices, "value", entries), level, explanation);
    }

    private static long CheckedSize(Level level, Rule[] rules, Table wanted, CancellationToken cancellation)
    {
        EquationWriter.CheckSize(rules, level, cancellation);
        return level.Layouts[wanted.Number].Size;
    }

    private static IEnumerable<TableEntry> Entries(SolvedLevel level) =>
        level.Layout.Cells().Select(cell => new TableEntry(cell.Index, level.Values[cell.Number].ToRational()));

    // A rule that starts before every table is applied there too: f(0) = 1 for a table that starts at 1 is a conflict.
    private static int FirstLevel(Table[] tables, Rule[] rules)
    {
        long first = long.MaxValue;
        foreach (var (region, place) in tables.Select(table => (table.Region, table.Syntax.Span)).Concat(rules.Select(rule => (rule.Region, rule.Span))))
        {
            if (region.FirstLevel != long.MinValue && (first = Math.Min(first, region.FirstLevel)) < -DifferenceSystem.MaxLevel)
            {
                throw new InputException(place, $"this starts below level -{DifferenceSystem.MaxLevel}, which is the limit");
            }
        }

        return (int)first;
    }
}
