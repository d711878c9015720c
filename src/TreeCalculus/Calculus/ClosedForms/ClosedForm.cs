using TreeCalculus.Arithmetic;
using TreeCalculus.Calculus.Algebra;
using TreeCalculus.Language;

namespace TreeCalculus.Calculus.ClosedForms;

/// <summary>Writes the function of a word for a reader: a trigonometric polynomial over powers of cosines.</summary>
internal static class ClosedForm
{
    // The other ways to write a numerator multiply it out. For a long one that takes long, and nobody reads the result.
    private const int MostTermsToRewrite = 200;
    private const int HighestDegreeToRewrite = 16;
    private const int MostGapsToSeparate = 4;

    /// <summary>Names for the gaps of a word, in alphabetical order, and unlike the given names as far as that is easy.</summary>
    public static string[] VariableNames(int count, IEnumerable<string> taken)
    {
        string[] Numbered(char letter) => [.. Enumerable.Range(1, count).Select(gap => $"{letter}{gap}")];
        string[] letters = count > 4 ? Numbered('t') : [.. (count == 4 ? "wxyz" : "xyz").Take(count).Select(letter => $"{letter}")];
        return new[] { letters, Numbered('t') }.FirstOrDefault(names => !names.Intersect(taken).Any()) ?? Numbered('u');
    }

    /// <summary>The shortest form found.</summary>
    /// <param name="function">Its variable j is the sum of the gaps from the j-th on.</param>
    /// <param name="names">The gaps.</param>
    public static ExpressionSyntax Of(TrigPolynomial function, IReadOnlyList<string> names)
    {
        ImmutableArray<int>[] Angles(Func<int, int, bool> takes) =>
            [.. names.Select((_, variable) => names.Select((_, gap) => takes(variable, gap) ? 1 : 0).ToImmutableArray())];
        ImmutableArray<int>[] suffixes = Angles((variable, gap) => gap >= variable);
        Wave[] cosines = [.. suffixes.Select((angle, variable) => new Wave(WaveKind.Cosine, angle, function.PoleOrder(variable)))];
        TrigPolynomial numerator = cosines.Index().Aggregate(function, (product, cosine) => product * TrigPolynomial.Of(cosine.Index, cosine: cosine.Item.Exponent));

        List<List<WaveTerm>> forms = [WaveSum.InPowers(numerator, suffixes)];
        if (forms[0].Count <= MostTermsToRewrite && forms[0].TrueForAll(term => term.Waves.Sum(wave => wave.Exponent) <= HighestDegreeToRewrite))
        {
            forms.Add(WaveSum.InMultipleAngles(forms[0], suffixes));
            if (names.Count <= MostGapsToSeparate)
            {
                ImmutableArray<int>[] gaps = Angles((variable, gap) => gap == variable);
                List<WaveTerm> inGaps = WaveSum.InPowers(numerator.Substitute(Angle.SuffixSums(names.Count)).Numerator, gaps);
                forms.AddRange(WaveSum.InMultipleAngles(inGaps, gaps), inGaps, WaveSum.InSingleWaves(forms[1]));
                forms.AddRange([.. forms.Select(WaveSum.WithPlainPowers)]);
            }
        }

        ImmutableArray<ExpressionSyntax> denominator = [.. cosines.Where(cosine => cosine.Exponent > 0).Select(cosine => cosine.ToExpression(names))];
        ExpressionSyntax[] written = [.. forms.Select(terms => Quotient(terms, denominator, names))];
        return written.Length == 1 ? written[0] : written.MinBy(form => ExpressionPrinter.Print(form, Dialect.Text).Length)!;
    }

    // What all terms share stands in front of them.
    private static ExpressionSyntax Quotient(List<WaveTerm> terms, ImmutableArray<ExpressionSyntax> denominator, IReadOnlyList<string> names)
    {
        if (terms.Count == 0)
        {
            return Build.Number(0);
        }

        var content = new Rational(
            terms.Gcd(term => term.Coefficient.Numerator) * (terms.Exists(term => term.Coefficient.Sign > 0) ? 1 : -1),
            terms.Lcm(term => term.Coefficient.Denominator));
        bool allHaveRoot = terms.TrueForAll(term => term.HasRootOfTwo);
        Wave[] shared = [.. terms[0].Waves.Where(wave => terms.TrueForAll(term => term.Waves.Any(other => other.Key == wave.Key)))];

        var written = new Dictionary<string, ExpressionSyntax>();
        ImmutableArray<ExpressionSyntax> Factors(bool root, IEnumerable<Wave> waves) =>
        [
            .. root ? [Build.RootOfTwo] : Array.Empty<ExpressionSyntax>(),
            .. waves.Select(wave => written.TryGetValue(wave.Key, out var known) ? known : written[wave.Key] = wave.ToExpression(names)),
        ];

        ImmutableArray<ExpressionSyntax> front = Factors(allHaveRoot, shared);
        WaveTerm leading = terms.Find(term => term.Coefficient.Sign == content.Sign)!;
        ExpressionSyntax sum = Build.Sum(terms.OrderBy(term => !ReferenceEquals(term, leading)).Select(term =>
            Build.Product((term.Coefficient / content).Numerator, Factors(term.HasRootOfTwo && !allHaveRoot, term.Waves.Where(wave => shared.All(other => other.Key != wave.Key))))));
        return Build.Product(content.Numerator, terms.Count == 1 ? front : front.Add(sum), content.IsInteger ? denominator : denominator.Insert(0, Build.Number(content.Denominator)));
    }
}
