using TreeCalculus.Fuzz;

namespace TreeCalculus.Tests;

public class FuzzTargetTests
{
    public static TheoryData<string> Names => new(Targets.Names);

    [Theory]
    [MemberData(nameof(Names))]
    public void Run_EverySeed_IsAccepted(string target)
    {
        string[] seeds = Directory.GetFiles(Repository.PathOf($"fuzz/seeds/{target}"));
        Assert.NotEmpty(seeds);
        Assert.All(seeds, seed => Assert.True(Targets.Run(target, new MemoryStream(File.ReadAllBytes(seed)))));
    }
}
