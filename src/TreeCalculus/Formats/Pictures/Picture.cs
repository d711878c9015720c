using TreeCalculus.Language;

namespace TreeCalculus.Formats.Pictures;

/// <summary>A family as it is drawn. A tree belongs to it if it has every label that is shown, and meets all four parts.</summary>
/// <param name="Sketches">The tree contains each.</param>
/// <param name="Choices">It is in some picture of each list.</param>
/// <param name="Exclusions">It is in none of these.</param>
/// <param name="Notes">The conditions that stay text.</param>
internal sealed record Picture(
    ImmutableArray<Sketch> Sketches, ImmutableArray<ImmutableArray<Picture>> Choices, ImmutableArray<Picture> Exclusions, ImmutableArray<Clause> Notes)
{
    /// <summary>The most atoms, nodes of shapes and connectives in a family that is drawn, once written out.</summary>
    public const int MaxParts = 300;

    /// <summary>The most characters in one label, argument or family name of a picture.</summary>
    public const int MaxLabelLength = 60;

    public bool IsAllText => Sketches.IsEmpty && Choices.IsEmpty && Exclusions.IsEmpty;

    /// <summary>The picture of a family that <see cref="Fits"/>.</summary>
    /// <param name="families">Those that it may refer to.</param>
    /// <param name="call">The family and its arguments.</param>
    /// <param name="drawStatistics">Whether an eoc or a pom that touches no shape is drawn too. In an equation the paper leaves it to the text.</param>
    public static Picture Of(FamilySet families, FamilyCall call, bool drawStatistics) =>
        PictureBuilder.Build(Expansion.Of(families, call), call.Max, drawStatistics);

    public static bool Fits(FamilySet families, FamilyCall call) =>
        Parts(families, call.Family).Take(MaxParts + 1).Count() <= MaxParts
        && Expansion.Labels(families, call).Concat(call.Arguments).Select(label => label.ToString())
            .Concat(Parts(families, call.Family).OfType<MemberSyntax>().Select(member => member.Span.Text))
            .Append(call.Family.Name.Name)
            .All(text => text.Length <= MaxLabelLength);

    private static IEnumerable<object> Parts(FamilySet families, FamilySyntax family) => family.Condition.Parts().SelectMany(part => part switch
    {
        HasSyntax has => has.Shape.Parts(),
        MemberSyntax member => Parts(families, families.Find(member.Family)).Prepend(member),
        _ => [part],
    });
}
