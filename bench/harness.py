"""What a case in cases/ uses to name programs, time them and judge the result."""
import hashlib
import os
import shlex
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PEERS = ROOT / "bench" / "peers"
GNU_TIME = "gtime" if sys.platform == "darwin" else "time"

# A program is not repeated once its runs have taken this long together.
ENOUGH_SECONDS = 10


class Failure(Exception):
    """A program failed or gave the wrong output, so its time means nothing."""


@dataclass
class Timing:
    seconds: float
    cpu_seconds: float
    megabytes: float


@dataclass
class Program:
    """A command line, which runs in the project's root."""
    label: str
    argv: list
    stdin: str = ""
    exit_code: int = 0

    def __str__(self):
        return shlex.join(map(str, self.argv))

    def piped(self):
        """The same with its output sent through a pipe to cat."""
        return Program(f"{self.label} | cat", ["bash", "-o", "pipefail", "-c", f"{self} | cat"], self.stdin, self.exit_code)

    def run(self, consume=None):
        """Runs once. The output goes to /dev/null, or piece by piece to consume."""
        with tempfile.TemporaryFile() as stdin, tempfile.TemporaryFile() as stderr, tempfile.NamedTemporaryFile() as peak:
            stdin.write(self.stdin.encode())
            stdin.seek(0)
            start = time.perf_counter()
            # A child of this process starts with our own peak memory as its own, so GNU time stands between.
            process = subprocess.Popen([GNU_TIME, "-q", "-f", "%M", "-o", peak.name, *map(str, self.argv)], cwd=ROOT, stdin=stdin, stderr=stderr,
                                       stdout=subprocess.PIPE if consume else subprocess.DEVNULL)
            if consume:
                with process.stdout:
                    while piece := process.stdout.read(1 << 20):
                        consume(piece)
            _, status, usage = os.wait4(process.pid, 0)
            seconds = time.perf_counter() - start
            process.returncode = os.waitstatus_to_exitcode(status)
            if process.returncode != self.exit_code:
                stderr.seek(0)
                raise Failure(f"{self.label} ended with {process.returncode}: {stderr.read(2000).decode(errors='replace')}")
            return Timing(seconds, usage.ru_utime + usage.ru_stime, int(peak.read()) * 1024 / 1e6)

    def output(self):
        pieces = []
        self.run(pieces.append)
        return b"".join(pieces).decode()

    def digest(self):
        digest = hashlib.sha256()
        self.run(digest.update)
        return digest.hexdigest()

    def output_size(self):
        sizes = []
        self.run(lambda piece: sizes.append(len(piece)))
        return sum(sizes)


class Bench:
    def __init__(self, tool, scratch, runs):
        self.tool_path, self.scratch, self.runs = tool, scratch, runs
        self.met = self.missed = 0

    def tool(self, *args, stdin="", exit_code=0):
        label = shlex.join(["treecalc", *map(str, args)]).replace(f"{self.scratch}/", "")
        return Program(label, [self.tool_path, *args], stdin, exit_code)

    def c(self, source, *args, libraries=()):
        """A program in peers/, compiled for this machine."""
        binary = self.scratch / Path(source).stem
        if not binary.exists():
            subprocess.run(["cc", "-O3", "-march=native", "-o", binary, PEERS / source, *(f"-l{name}" for name in libraries)], check=True)
        return Program(" ".join(map(str, [source, *args])), [binary, *args])

    def gp(self, code, source=None):
        """One line of PARI/GP, run after a file in peers/ if one is given. An error in it is a failure."""
        argv = ["gp", "-q", "-f", "-D", "recover=0", "-s", "2G", *([PEERS / source] if source else [])]
        return Program(f"gp: {code}", argv, f"{code}\nquit\n")

    def shell(self, script, label=None):
        """A bash script. str(program) is a program's quoted command line."""
        return Program(label or script, ["bash", "-o", "pipefail", "-c", script])

    def file(self, name, text):
        """Writes a scratch file and returns its path."""
        (self.scratch / name).write_text(text)
        return self.scratch / name

    def measure(self, program, *, check=None, seconds=None, megabytes=None):
        """Times one program. check(output) must be true; seconds and megabytes are targets."""
        if check and not check(program.output()):
            raise Failure(f"the output of {program.label} is wrong")
        timing, = self._time(program)
        self._limits(timing, seconds, megabytes)
        return timing

    def compare(self, ours, peer, *, same=None, faster=None, within=None, seconds=None, megabytes=None):
        """Times two programs in turn, once their outputs prove equal: byte for byte, or by same(ours, theirs) on the texts.

        The targets: ours is at least `faster` times as fast, or takes at most `within` times as long.
        """
        if not (same(ours.output(), peer.output()) if same else ours.digest() == peer.digest()):
            raise Failure(f"the outputs of {ours.label} and {peer.label} differ")
        mine, theirs = self._time(ours, peer)
        ratio = mine.seconds / theirs.seconds
        print(f"  outputs agree; {1 / ratio:.2f} times as fast as the peer, {ratio:.2f} times its time")
        if faster:
            self.target(f"at least {faster} times as fast", 1 / ratio >= faster)
        if within:
            self.target(f"at most {within} times the peer's time", ratio <= within)
        self._limits(mine, seconds, megabytes)
        return mine, theirs

    def scaling(self, small, large, *, within=None, megabytes=None):
        """Compares the time for a byte of output at two sizes. The target: the large takes at most `within` times the small's."""
        sizes = [small.output_size(), large.output_size()]
        timings = self._time(small, large)
        costs = [1e9 * timing.seconds / size for timing, size in zip(timings, sizes)]
        print(f"  {sizes[0]:,} and {sizes[1]:,} bytes; {costs[0]:.3g} and {costs[1]:.3g} ns a byte, a ratio of {costs[1] / costs[0]:.2f}")
        if within:
            self.target(f"at most {within} times the time a byte", costs[1] <= within * costs[0])
        self._limits(timings[1], None, megabytes)
        return timings

    def target(self, text, is_met):
        self.met += bool(is_met)
        self.missed += not is_met
        print(f"  target, {text}: {'met' if is_met else 'MISSED'}", flush=True)

    def _limits(self, timing, seconds, megabytes):
        if seconds:
            self.target(f"under {seconds} s", timing.seconds < seconds)
        if megabytes:
            self.target(f"under {megabytes} MB", timing.megabytes < megabytes)

    def _time(self, *programs):
        # Taking turns spreads a change in the machine's load over all the programs.
        samples = [[] for _ in programs]
        for _ in range(self.runs):
            for program, runs in zip(programs, samples):
                if sum(run.seconds for run in runs) < ENOUGH_SECONDS:
                    runs.append(program.run())
        timings = [Timing(statistics.median(run.seconds for run in runs), statistics.median(run.cpu_seconds for run in runs),
                          max(run.megabytes for run in runs)) for runs in samples]
        for program, timing, runs in zip(programs, timings, samples):
            print(f"  {timing.seconds:8.3f} s {timing.cpu_seconds:8.3f} s CPU {timing.megabytes:6.0f} MB  x{len(runs)}  {program.label}", flush=True)
        return timings
