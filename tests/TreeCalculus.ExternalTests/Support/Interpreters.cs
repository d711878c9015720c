namespace TreeCalculus.ExternalTests.Support;

/// <summary>Runs a script and gives what it prints. An error fails the test.</summary>
internal static class Interpreters
{
    public static string Gp(string script, ScratchFolder folder) =>
        ChildProcess.Run("gp", ["-q", "-f", "-s", "1G", "-D", "recover=0"], $"{script}\n", folder.Root).Succeeded();

    public static string Python(string script) => ChildProcess.Run("python3", ["-"], $"{script}\n").Succeeded();
}
