"""solve."""
from harness import ROOT

EXAMPLES = ROOT / "examples"


def last(bench, file, n):
    return bench.tool("solve", EXAMPLES / file, "--to", n, "--last", "--format", "csv")


def same_numbers(entries, rows):
    """Whether the last column of a csv with a header holds the numbers of a bare csv."""
    return [line.rpartition(",")[2] for line in entries.splitlines()[1:]] == rows.replace(",", " ").split()


def beside_gp(bench, number, n, **targets):
    bench.compare(last(bench, f"definitions/definition-1.{number}.tc", n), bench.gp(f"printcsv(delta({n}))", "tables.gp"), same=same_numbers, **targets)


def case_definition(bench):
    """Definition 1.1 to level 100, beside a PARI/GP loop written for it."""
    beside_gp(bench, 1, 100, faster=1)


def case_corners(bench):
    """Definition 1.9, which starts from two corners, beside the same loop."""
    beside_gp(bench, 9, 100)


def case_tenfold(bench):
    """Definition 1.1 to level 215, which has ten times the cells up to level 100."""
    beside_gp(bench, 1, 215, faster=1)


def case_elimination(bench):
    """A236934, whose every row needs elimination, to level 100 and to ten times the cells."""
    for n in (100, 316):
        bench.measure(last(bench, "A236934.tc", n))
