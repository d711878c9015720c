using TreeCalculus.Calculus;
using TreeCalculus.Formats.Pictures;
using TreeCalculus.Formats.Typesetting;
using TreeCalculus.Language;
using TreeCalculus.Paper;
using TreeCalculus.Paper.Steps;

namespace TreeCalculus.Formats.Reports;

/// <summary>Makes a report from verdicts. One builder makes one section.</summary>
internal sealed class ReportBuilder
{
    private const string ForAllN = "for all n";
    private const string PaperTitle = "Tree Calculus for Bivariable Difference Equations";

    // By their text, since several of the paper's files declare the same family.
    private readonly OrderedDictionary<string, Notation> definitions = [];

    public static Report OfFile(TcDocument document, IEnumerable<Judgement> judgements)
    {
        var builder = new ReportBuilder();
        ReportSection section = builder.Section(null, [.. judgements.Select(judgement => builder.Of(judgement.Name, judgement, document))]);
        return new(Path.GetFileName(document.Syntax.Source.Name), "The claims and maps of this file, as treecalc judges them.", [section]);
    }

    public static Report OfPaper(IEnumerable<StatementResult> results) => new(
        PaperTitle,
        "Statements of the paper by Dominique Foata and Guo-Niu Han, as treecalc judges them. A misprint appears twice: as printed, and as corrected.",
        [.. results.GroupBy(result => result.Statement.Section).Select(section =>
        {
            var builder = new ReportBuilder();
            return builder.Section($"{section.Key}. {PaperCatalog.SectionTitles[section.Key]}", [.. section.Select(builder.Of)]);
        })]);

    private ReportSection Section(string? title, ImmutableArray<Entry> entries) => new(title, [.. definitions.Values.DistinctBy(PlainNotation.Line)], entries);

    private Entry Of(StatementResult result)
    {
        PaperStatement statement = result.Statement;
        ImmutableArray<Entry> grounds = [.. result.Grounds.Where(ground => !ground.IsPremise).Select(Of)];

        // A statement that is one identity shows it directly.
        Entry entry = grounds is [{ Display: not null } only] && only.Verdict == result.Verdict ? only : new("", null, "") { Grounds = grounds };
        return entry with
        {
            Name = statement.Name,
            Verdict = result.Verdict,
            Details = result.Verdict == Verdict.Proved ? ForAllN : result.Details,
            Warning = result.IsAsExpected ? null
                : result.Verdict == statement.Expected ? "Unexpected: a step of the proof is refuted."
                : $"Unexpected: this should be {VerdictWords.Of(statement.Expected)}.",

            // The description of a false reading only repeats its misprint.
            Remarks = statement.Expected == Verdict.Refuted ? [] : [.. new[] { statement.Description, statement.Argument }.OfType<string>()],
            Misprint = statement.Misprint,
            Premises = [.. result.Grounds.Where(ground => ground.IsPremise).Select(ground => ground.Name)],
            Proof = [.. result.Proof.Select(Of)],
        };
    }

    private Entry Of(StepResult step) => step switch
    {
        { Judgement: { Statement: not null } judgement, Document: { } document } => Of(step.Name, judgement, document),
        { Sum: { } sum } =>
            new("closed form", step.Verdict, step.Verdict == Verdict.Proved ? ForAllN : step.Details) { Display = SeriesNotation.Identity(sum) },
        _ => new(step.Name, step.Verdict, step.Details),
    };

    private Entry Of(string name, Judgement judgement, TcDocument document)
    {
        var entry = new Entry(Prose.Abridged(name), judgement.Verdict, judgement.Details) { Judgement = judgement };
        if (!Display.Fits(judgement.Statement!))
        {
            return entry with { Source = Prose.Abridged(judgement.Statement!.Span.Text) };
        }

        FamilySet families = document.Catalog.Syntax;
        var display = Display.Of(families, judgement.Statement!);
        foreach (FamilySyntax family in display.Named.Where(family => !definitions.ContainsKey(family.Span.Text)))
        {
            var call = FamilyCall.Of(family);
            definitions[family.Span.Text] = Picture.Fits(families, call) ? Display.Of(families, call).Equation : new Words(Prose.Abridged(family.Span.Text));
        }

        return entry with { Display = display };
    }
}
