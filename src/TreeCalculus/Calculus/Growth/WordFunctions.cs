using System.Collections.Concurrent;
using TreeCalculus.Calculus.Algebra;

namespace TreeCalculus.Calculus.Growth;

/// <summary>The generating functions derived so far for one document, whose claims use the same words again and again.</summary>
internal sealed class WordFunctions
{
    // About 200 MB. Past it the store starts afresh, so that a long file does not run out of memory.
    private const long MostTerms = 3_000_000;

    private readonly ConcurrentDictionary<Word, TrigPolynomial> known = [];
    private long terms;

    public TrigPolynomial Of(Word word, CancellationToken cancellation)
    {
        if (!known.TryGetValue(word, out TrigPolynomial? function))
        {
            function = BackwardPass.Run(word, cancellation);
            if (Interlocked.Add(ref terms, function.Terms.Length) > MostTerms)
            {
                known.Clear();
                Interlocked.Exchange(ref terms, function.Terms.Length);
            }

            known[word] = function;
        }

        return function;
    }
}
