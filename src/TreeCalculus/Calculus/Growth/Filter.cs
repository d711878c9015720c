namespace TreeCalculus.Calculus.Growth;

/// <summary>The <see cref="Facts"/> that must hold of one named node, and those that must not. The default lets all pass.</summary>
internal readonly record struct Filter(int Required, int Forbidden)
{
    public int Asked => Required | Forbidden;

    public bool Allows(int facts) => (facts & Asked) == Required;
}
