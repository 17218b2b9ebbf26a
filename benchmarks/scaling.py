"""Time and memory at ten times the size."""

import tracemalloc
from collections.abc import Callable, Iterator
from functools import partial

from core import Instance, anneal
from core.catalogue.generators import random_digraph, random_hypergraph
from core.formats import read
from core.support.text import duration

from .files import TIMED_FORMATS, example_file
from .rows import Row, median_seconds

MAX_TIME, MAX_MEMORY = 15, 12


def _peak_bytes(work: Callable[[], object]) -> int:
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def _tenfold(what: str, small: Callable[[], object], large: Callable[[], object]) -> Row:
    small()  # imports and caches
    before, after = median_seconds(small, large)
    time, memory = after / before, _peak_bytes(large) / _peak_bytes(small)
    return Row(
        f"Ten times the size: {what}",
        f"{time:.1f}× the time, {memory:.1f}× the memory",
        f"{duration(before)}, then {duration(after)}",
        f"{MAX_TIME}×, {MAX_MEMORY}×",
        time <= MAX_TIME and memory <= MAX_MEMORY,
    )


def algorithm_1() -> Iterator[Row]:
    families: dict[str, Callable[..., Instance]] = {
        "graphs": random_digraph,
        "hypergraphs": random_hypergraph,
    }
    for kind, make in families.items():
        small, large = (partial(anneal, make(n, 5 * n, seed=1)) for n in (1_000, 10_000))
        yield _tenfold(f"Algorithm 1 on {kind}", small, large)


def readers() -> Iterator[Row]:
    for format, label in TIMED_FORMATS.items():
        # Only its name tells an hMETIS file of pairs from a table.
        reader = partial(read, filename="pairs.hgr" if format == "hmetis" else "")
        small, large = (partial(reader, example_file(format, arcs)) for arcs in (4_000, 40_000))
        if (detected := small().format) != format:
            raise RuntimeError(f"The example of {format} was read as {detected}.")
        yield _tenfold(f"reading {label}", small, large)
