namespace TreeCalculus.Trees.Notation;

/// <summary>The ways to write a tree on one line.</summary>
internal enum TreeNotation
{
    Brackets,
    Newick,
    Parents,
}
