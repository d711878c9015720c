namespace TreeCalculus.Tests.Support;

/// <summary>The checkout that the tests were built in.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    private static string FindRoot(DirectoryInfo? folder) =>
        folder is null ? throw new DirectoryNotFoundException("The tests must run inside a checkout.")
        : File.Exists(Path.Combine(folder.FullName, "TreeCalculus.slnx")) ? folder.FullName
        : FindRoot(folder.Parent);
}
