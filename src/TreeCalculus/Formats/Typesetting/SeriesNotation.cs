using System.Text.RegularExpressions;
using TreeCalculus.Diagnostics;
using TreeCalculus.Language;

namespace TreeCalculus.Formats.Typesetting;

/// <summary>Sets an exponential generating function that the paper's steps spell as <c>sum of All(n) u^(2n+1)/(2n+1)!</c>.</summary>
internal static partial class SeriesNotation
{
    public static Display Identity(string series, string closedForm) => new(
        Notation.Of(Sum(series), Sign.Relation("="), Formulas.ClosedForm(ExpressionParser.Parse(new SourceText("<formula>", closedForm)))),
        Series().IsMatch(series) ? new Words("summed over the points where no exponent is negative") : Notation.Of(),
        []);

    private static Notation Sum(string text)
    {
        if (Series().Match(text) is not { Success: true, Groups: var parts })
        {
            return Prose.Of(text);
        }

        IEnumerable<Notation> powers = parts["variable"].Captures.Zip(parts["exponent"].Captures, (variable, typed) =>
        {
            Notation exponent = Formulas.Compact(ExpressionParser.Parse(new SourceText("<exponent>", typed.Value)));
            return new Fraction(Notation.Of(new Letters(variable.Value), new Script(exponent, IsRaised: true)), Notation.Of(Notation.Bracketed(exponent), new Upright("!")));
        });
        CallSyntax term = ExpressionParser.ParseCall(new SourceText("<term>", parts["term"].Value));
        Notation coefficient = Notation.Of(Symbols.Name(term.Name), Notation.Bracketed(Notation.Join(Notation.Comma, term.Arguments.Select(Formulas.Compact))));
        return Notation.Join(new Gap(Gap.Thin), [new Sign("∑"), coefficient, .. powers]);
    }

    [GeneratedRegex(@"^sum of (?<term>\w+\([^()]*\))( (?<variable>\w)\^\((?<exponent>[^()]+)\)/\([^()]+\)!)+$")]
    private static partial Regex Series();
}
