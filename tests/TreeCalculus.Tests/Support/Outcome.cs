namespace TreeCalculus.Tests.Support;

/// <summary>What a finished program left: its exit code, standard output and standard error.</summary>
internal sealed record Outcome(int Code, string Output, string Error)
{
    public string Succeeded()
    {
        Assert.True(Code == 0, $"Exit code {Code}.\n{Error}\n{Output}");
        return Output;
    }

    public string Refused()
    {
        Assert.True(Code == 2, $"Exit code {Code}.\n{Error}\n{Output}");
        Assert.Empty(Output);
        return Error;
    }
}
