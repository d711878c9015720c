using System.Diagnostics;

namespace TreeCalculus.Tests.Support;

/// <summary>Runs another program. One that is not installed fails the test.</summary>
internal static class ChildProcess
{
    /// <summary>The built tool, to be run as <c>dotnet ToolAssembly ...</c>.</summary>
    public static string ToolAssembly { get; } = Path.Combine(AppContext.BaseDirectory, "treecalc.dll");

    public static Outcome Run(string program, IEnumerable<string> args, string input = "", string? folder = null)
    {
        using Process process = Process.Start(new ProcessStartInfo(program, args)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = folder ?? "",
        })!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> error = process.StandardError.ReadToEndAsync();
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        if (!process.WaitForExit(TimeSpan.FromMinutes(10)))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{program} did not end.");
        }

        return new Outcome(process.ExitCode, output.Result, error.Result);
    }
}
