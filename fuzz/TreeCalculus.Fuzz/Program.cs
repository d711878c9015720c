using SharpFuzz;
using TreeCalculus.Fuzz;

// TARGET runs under afl-fuzz. TARGET FILE... runs those inputs once, and shows each fault.
if (args is not [var name, .. var files] || !Targets.Names.Contains(name))
{
    Console.Error.WriteLine($"usage: TreeCalculus.Fuzz {string.Join('|', Targets.Names)} [FILE...]");
    return 2;
}

if (files.Length == 0)
{
    Fuzzer.OutOfProcess.Run(input => Targets.Run(name, input));
    return 0;
}

int faults = 0;
foreach (string file in files)
{
    try
    {
        using FileStream input = File.OpenRead(file);
        Targets.Run(name, input);
    }
    catch (Exception fault)
    {
        Console.WriteLine($"{file}\n{fault}\n");
        faults++;
    }
}

return faults > 0 ? 1 : 0;
