"""The two algorithms, beside other solvers and beside the best known cuts."""

import os
import random
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import dimod
import networkx as nx
import numpy as np
from dwave.samplers import SimulatedAnnealingSampler

from core import Constraint, Group, Instance, anneal, anneal_matroid, load
from core.catalogue.generators import random_digraph, random_undirected
from core.support import ROOT
from core.support.text import duration

from .rows import Row, median_seconds

BEST_KNOWN = {"G1.txt": 11624, "G70.txt": 9591, "g05_60.0": 536, "pw01_100.0": 2019}
WEIGHTS = {"weights 1 to 10": 10, "all weights 1": 1}


def _missing(name: str) -> Row:
    return Row(name, "not run: the file is not in the --data folder", "", "", None)


def rows(data: Path) -> Iterator[Row]:
    yield from beside_dwave(data)
    yield from whole_process()
    yield from beside_networkx()
    yield from on_hyperedges()
    yield from under_a_matroid(data)


def beside_dwave(data: Path) -> Iterator[Row]:
    if (data / "Wiki-Vote.txt").exists():
        yield _race("Wiki-Vote", load(data / "Wiki-Vote.txt").instance)
    else:
        yield _missing("Wiki-Vote.txt")
    for weights, heaviest in WEIGHTS.items():
        graph = random_digraph(10_000, 100_000, seed=1, max_weight=heaviest)
        # With equal weights Algorithm 1 stops on ties, which the peer walks across.
        share = 0.99 if heaviest > 1 else 0.985
        yield _race(f"10,000 vertices and 100,000 arcs, {weights}", graph, share)


def _race(name: str, graph: Instance, share: float = 0.99) -> Row:
    tails, heads, n = graph.tails.vertex, graph.heads.vertex, len(graph.vertices)
    # An arc's cut is x_tail − x_tail·x_head, and the sampler minimises.
    model = dimod.BinaryQuadraticModel.from_numpy_vectors(
        -np.bincount(tails, graph.weights, n), (tails, heads, graph.weights), 0, "BINARY"
    )
    theirs: list[float] = []

    def read() -> None:
        answer = SimulatedAnnealingSampler().sample(model, seed=len(theirs) + 1)
        theirs.append(-answer.first.energy)

    ours, peer = median_seconds(lambda: anneal(graph).value, read)
    value, peer_value = anneal(graph).value, statistics.median(theirs)
    return Row(
        f"Algorithm 1, {name}",
        f"{duration(ours)} ({peer / ours:.1f}× faster), cut {value:g} ({value / peer_value:.1%})",
        f"D-Wave: {duration(peer)}, cut {peer_value:g}",
        f"3× faster, {100 * share:g}% of its cut",
        3 * ours <= peer and value >= share * peer_value,
    )


def beside_networkx() -> Iterator[Row]:
    graph = random_undirected(100, 500, seed=1)
    twin = nx.Graph([(edge.tails[0], edge.tails[1]) for edge in graph.edges])
    theirs: list[float] = []
    ours, peer = median_seconds(
        lambda: anneal(graph).value,
        lambda: theirs.append(nx.approximation.one_exchange(twin, seed=len(theirs))[0]),
    )
    yield Row(
        "Algorithm 1, undirected, 100 vertices and 500 edges",
        f"{duration(ours)} ({peer / ours:.0f}× faster), cut {anneal(graph).value:g}",
        f"`one_exchange`: {duration(peer)}, cut {statistics.median(theirs):g}",
        "50× faster",
        peer >= 50 * ours,
    )


def whole_process() -> Iterator[Row]:
    """Both programs start cold but for their compiled modules, as after an installation."""
    graph = random_digraph(10_000, 100_000, seed=1)
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "arcs.txt"
        np.savetxt(file, np.column_stack([graph.tails.vertex, graph.heads.vertex]), fmt="%d")
        cached = {**os.environ, "PYTHONPYCACHEPREFIX": folder, "PYTHONDONTWRITEBYTECODE": ""}
        start = partial(subprocess.run, cwd=ROOT, env=cached, check=True, capture_output=True)
        programs = (
            partial(start, [sys.executable, "-m", "core", "run", file, "--opt-seconds", "0"]),
            partial(start, [sys.executable, Path(__file__).with_name("one_read.py"), file]),
        )
        median_seconds(*programs, repeats=1)
        ours, peer = median_seconds(*programs)
    yield Row(
        "`run --opt-seconds 0` on a file of 100,000 arcs, the whole process",
        f"{duration(ours)} ({ours / peer:.2f}×)",
        f"`np.loadtxt` and one D-Wave read: {duration(peer)}",
        "at most 1×",
        ours <= peer,
    )


def on_hyperedges() -> Iterator[Row]:
    rng = random.Random(1)
    fours = (rng.sample(range(10_000), 4) for _ in range(50_000))
    edges = [(tails, head, rng.randint(1, 10)) for head, *tails in fours]
    hypergraph = Instance.from_edges(edges, vertices=range(10_000))
    graph = random_digraph(10_000, 100_000, seed=1, max_weight=10)
    ours, peer = median_seconds(lambda: anneal(hypergraph).value, lambda: anneal(graph).value)
    yield Row(
        "Algorithm 1, 10,000 vertices and 50,000 hyperedges of four",
        f"{duration(ours)} ({ours / peer:.1f}×)",
        f"a graph with as many endpoints: {duration(peer)}",
        "at most 5×",
        ours <= 5 * peer,
    )


def under_a_matroid(data: Path | None = None) -> Iterator[Row]:
    for weights, heaviest in WEIGHTS.items():
        small, large = (
            random_digraph(n, 9 * n // 2, seed=1, max_weight=heaviest) for n in (50, 500)
        )
        yield _within(f"50 vertices, at most 10, {weights}", _at_most(10, small), 0.5, repeats=3)
        yield _beside_algorithm_1(f"500 vertices, at most 100, {weights}", _at_most(100, large), 10)
    if data:
        yield from _email(data / "email-Eu-core.txt")
        yield from _wiki_vote(data / "Wiki-Vote.txt")


def _at_most(limit: int, graph: Instance, steps: int | None = None) -> Callable[[], object]:
    return partial(anneal_matroid, graph, Constraint.at_most(limit, graph.vertices), steps=steps)


def _within(what: str, run: Callable[[], object], most: float, repeats: int) -> Row:
    (seconds,) = median_seconds(run, repeats=repeats)
    return Row(
        f"Algorithm 2, {what}", duration(seconds), "", f"at most {most:g} s", seconds <= most
    )


def _beside_algorithm_1(what: str, run: Callable[[], object], most: int) -> Row:
    arcs = random_digraph(10_000, 100_000, seed=1, max_weight=10)
    ours, peer = median_seconds(run, lambda: anneal(arcs).value)
    return Row(
        f"Algorithm 2, {what}",
        f"{duration(ours)} ({ours / peer:.1f}×)",
        f"Algorithm 1 on 100,000 arcs: {duration(peer)}",
        f"at most {most}×",
        ours <= most * peer,
    )


def _email(file: Path) -> Iterator[Row]:
    if not file.exists():
        yield _missing(file.name)
        return
    graph = load(file).instance
    yield _beside_algorithm_1("email-Eu-core, at most 10", _at_most(10, graph), 15)
    run = _one_from_each_of_40(graph)
    yield _beside_algorithm_1("email-Eu-core, one from each of 40 groups", run, 30)


def _one_from_each_of_40(graph: Instance, steps: int | None = None) -> Callable[[], object]:
    groups = (Group(tuple(v for v in graph.vertices if int(v) % 40 == k), 1) for k in range(40))
    return partial(anneal_matroid, graph, Constraint(tuple(groups)), steps=steps)


def _wiki_vote(file: Path) -> Iterator[Row]:
    if not file.exists():
        yield _missing(file.name)
        return
    graph = load(file).instance
    ours, peer = median_seconds(_one_from_each_of_40(graph, 200), _at_most(10, graph, 200))
    yield Row(
        "Algorithm 2, Wiki-Vote, 40 groups, N = 200",
        f"{duration(ours)} ({ours / peer:.1f}×)",
        f"at most 10: {duration(peer)}",
        "at most 3.5×",
        ours <= 3.5 * peer,
    )
    yield _within("Wiki-Vote, 40 groups", _one_from_each_of_40(graph), 60, repeats=1)
    yield _within("Wiki-Vote, at most 10", _at_most(10, graph), 8, repeats=1)


def quality(data: Path) -> Iterator[Row]:
    for name, best in BEST_KNOWN.items():
        if not (data / name).exists():
            yield _missing(name)
            continue
        graph = load(data / name).instance
        value = anneal(graph).value
        share = f"{value:g} ({value / best:.1%})"
        yield Row(f"Algorithm 1's cut on {name}", share, f"best known: {best}", "", None)
