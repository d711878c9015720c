namespace TreeCalculus.Trees;

/// <summary>A named whole number that every tree has.</summary>
public sealed class Statistic
{
    private readonly Func<TreeView, int> measure;

    /// <summary>A statistic of your own. A census calls <paramref name="measure"/> from several threads at once.</summary>
    public Statistic(string name, Func<TreeView, int> measure)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(measure);
        Name = name;
        this.measure = measure;
    }

    /// <inheritdoc cref="Tree.Eoc"/>
    public static Statistic Eoc { get; } = new("eoc", tree => tree.Eoc);

    /// <inheritdoc cref="Tree.Pom"/>
    public static Statistic Pom { get; } = new("pom", tree => tree.Pom);

    /// <inheritdoc cref="Tree.ChainLength"/>
    public static Statistic Chain { get; } = new("chain", tree => tree.ChainLength);

    /// <inheritdoc cref="Tree.Height"/>
    public static Statistic Height { get; } = new("height", tree => tree.Height);

    /// <inheritdoc cref="Tree.SiblingOfMaximum"/>
    public static Statistic Sibling { get; } = new("sibling", tree => tree.SiblingOfMaximum);

    /// <summary>The name of its index in a census.</summary>
    public string Name { get; }

    /// <summary>Those that the command line knows by name.</summary>
    internal static Statistic[] BuiltIn { get; } = [Eoc, Pom, Chain, Height, Sibling];

    internal static string BuiltInNames => string.Join(", ", BuiltIn.Select(statistic => statistic.Name));

    /// <summary>Its value on one tree.</summary>
    public int Of(TreeView tree) => measure(tree);

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>No tree with n ≥ 1 exceeds this. For the built-in statistics only.</summary>
    internal int Most(int n) => this == Chain || this == Height ? n : 2 * n;

    internal static Statistic? Named(string name) => Array.Find(BuiltIn, statistic => statistic.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
