"""How narrow the relaxations leave OPT on public graphs, and how long they take."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from core import Constraint, Instance, Optimum, load
from core.optimum import Search
from core.report import opt_text
from core.support.text import duration

from .rows import Row, median_seconds

CASES = (
    ("email-Eu-core.txt", None),
    ("email-Eu-core.txt", 200),
    ("Wiki-Vote.txt", None),
    ("Wiki-Vote.txt", 10),
    ("G1.txt", None),
    ("G1.txt", 200),
)
TARGET_SECONDS = 2


def rows(data: Path) -> Iterator[Row]:
    for name, limit in CASES:
        what = f"Bounds on OPT for {name}" + (f" with at most {limit}" if limit else "")
        if not (data / name).exists():
            yield Row(what, "not run: the file is missing", "", "", None)
            continue
        graph = load(data / name).instance
        if limit:
            graph = graph.with_constraint(Constraint.at_most(limit, graph.vertices))
        ends = opt_text(_relaxed(graph))
        (seconds,) = median_seconds(partial(_relaxed, graph))
        first_bound = f"cheap bound: {Search(graph).optimum.upper:g}"
        took, met = f"{ends}, in {duration(seconds)}", seconds <= TARGET_SECONDS
        yield Row(what, took, first_bound, f"at most {TARGET_SECONDS} s", met)


def _relaxed(graph: Instance) -> Optimum:
    search = Search(graph)
    search.tighten_bounds()
    return search.optimum
