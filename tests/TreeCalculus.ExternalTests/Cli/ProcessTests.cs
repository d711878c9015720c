namespace TreeCalculus.ExternalTests.Cli;

/// <summary>The tool as a process under bash: pipes, signals, redirections and files that fail.</summary>
public class ProcessTests
{
    [Fact]
    public void ClosedPipe_EndsTheToolQuietly() =>
        Assert.Equal("0,0,0 0\n", Bash("timeout 60 treecalc matrix 3000 --rows 1..6000 --format csv | head -c 5; echo \" ${PIPESTATUS[0]}\""));

    [Fact]
    public void SlowReaderOfANonBlockingPipe_GetsEverything() => Assert.Equal("same\n", Bash("""
        unblocked() { python3 -c 'import os, sys; os.set_blocking(1, False); os.execvp(sys.argv[1], sys.argv[1:])' "$@"; }
        unblocked treecalc matrix 60 | { sleep 2; cat; } | cmp - <(treecalc matrix 60) && echo same
        """));

    [Fact]
    public void Redirections_KeepWhatOthersWrite() => Assert.Equal("a\n1\nb\n2\n4\nc\n", Bash("""
        { echo a; treecalc entry 1 2 1; echo b; } > log
        treecalc entry 3 2 4 >> log
        treecalc entry 3 3 4 -o /dev/stdout >> log
        echo c >> log
        cat log
        """));

    [Theory]
    [InlineData("INT", 130)]
    [InlineData("TERM", 143)]
    [InlineData("HUP", 129)]
    public void Signal_LeavesTheOldFileAndNoPartialOne(string signal, int code) => Assert.Equal($"{code}\nm.csv\nold\n", Bash($"""
        echo old > m.csv
        env --default-signal treecalc matrix 3000 --rows 6000 -o m.csv &
        for i in $(seq 600); do sleep 0.1; ls .treecalc-* &> /dev/null && sleep 0.2 && ls .treecalc-* &> /dev/null && break; done
        kill -{signal} $!
        wait $! 2> /dev/null
        echo $?; ls -A; cat m.csv
        """));

    [Theory]
    [InlineData("matrix 30 > /dev/full", "cannot write to standard output: No space left on device")]
    [InlineData("trees 3 > /dev/full", "cannot write to standard output: No space left on device")]
    [InlineData("--help > /dev/full", "cannot write to standard output: No space left on device")]
    [InlineData("matrix 30 -o /dev/full", "cannot write '/dev/full': No space left on device")]
    public void FullDisk_GivesOneMessage(string line, string message) => Assert.Equal($"treecalc: {message}\n2\n", Bash($"treecalc {line}; echo $?"));

    [Fact]
    public void FailureHalfway_LeavesTheOldFile() => Assert.Equal("treecalc: cannot write 'm.csv': File too large\n2\nm.csv\nold\n", Bash("""
        echo old > m.csv
        trap '' XFSZ
        ulimit -f 1000
        # The runtime would otherwise map its code through a file, which the limit forbids.
        DOTNET_EnableWriteXorExecute=0 treecalc matrix 100 -o m.csv
        echo $?; ls -A; cat m.csv
        """));

    [Fact]
    public void UnwritablePath_IsRefused() => Assert.Equal(
        "treecalc: cannot write 'kept.csv': permission denied\n2\ntreecalc: cannot write 'shut/m.csv': permission denied\n2\nold\n",
        Bash("""
        echo old > kept.csv; mkdir shut; chmod a-w kept.csv shut
        # Root may write anywhere, unless it gives that up.
        plain=$([ "$(id -u)" = 0 ] && echo setpriv --inh-caps=-dac_override --bounding-set=-dac_override)
        for file in kept.csv shut/m.csv; do $plain treecalc matrix 2 -o $file; echo $?; done
        cat kept.csv
        """));

    [Fact]
    public void Link_StaysAndItsFileKeepsItsMode() => Assert.Equal("data/real\n600\n4\n2\n", Bash("""
        mkdir data; echo old > data/real; chmod 600 data/real
        ln -s data/real link; ln -s new data/dangling
        treecalc entry 3 3 4 -o link
        treecalc entry 3 2 4 -o data/dangling
        readlink link; stat -c %a data/real; cat data/real data/new
        """));

    [Fact]
    public void PipesAndDevices_AreWrittenInPlace() => Assert.Equal("4\nfifo\n2\n0\n", Bash("""
        mkfifo pipe
        timeout 60 cat pipe & treecalc entry 3 3 4 -o pipe; wait
        stat -c %F pipe
        treecalc entry 3 2 4 -o >(cat); wait $!
        treecalc entry 3 2 4 -o /dev/null; echo $?
        """));

    private static string Bash(string script)
    {
        using var folder = new ScratchFolder();
        string setUp = $"exec 2>&1; export LC_ALL=C PATH='{AppContext.BaseDirectory}':$PATH\n";
        return ChildProcess.Run("bash", ["-c", setUp + script], folder: folder.Root).Succeeded();
    }
}
