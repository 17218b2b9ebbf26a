"""The two algorithms, beside other solvers and beside the best known cuts."""

import statistics
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import dimod
import networkx as nx
import numpy as np
from dwave.samplers import SimulatedAnnealingSampler

from core import Constraint, Instance, anneal, anneal_matroid, load
from core.catalogue.generators import random_digraph, random_undirected
from core.support.text import duration

from .rows import Row, median_seconds

BEST_KNOWN = {"G1.txt": 11624, "G70.txt": 9591, "g05_60.0": 536, "pw01_100.0": 2019}
MATROID_GUIDE_SECONDS = {50: 0.5, 200: 3, 500: 30}


def _missing(name: str) -> Row:
    return Row(name, "not run: the file is not in the --data folder", "", "", None)


def beside_dwave(data: Path) -> Iterator[Row]:
    if (data / "Wiki-Vote.txt").exists():
        yield _race("Wiki-Vote", load(data / "Wiki-Vote.txt").instance)
    else:
        yield _missing("Wiki-Vote.txt")
    for weights, heaviest in (("weights 1 to 10", 10), ("all weights 1", 1)):
        graph = random_digraph(10_000, 100_000, seed=1, max_weight=heaviest)
        yield _race(f"10,000 vertices and 100,000 arcs, {weights}", graph)


def _race(name: str, graph: Instance) -> Row:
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
        f"{duration(ours)}, cut {value:g} ({value / peer_value:.1%})",
        f"D-Wave: {duration(peer)}, cut {peer_value:g}",
        "no slower, 99% of its cut",
        ours <= peer and value >= 0.99 * peer_value,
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


def under_a_matroid() -> Iterator[Row]:
    for n, guide in MATROID_GUIDE_SECONDS.items():
        graph = random_digraph(n, round(4.5 * n), seed=1)
        limit = Constraint.at_most(n // 5, graph.vertices)
        (seconds,) = median_seconds(partial(anneal_matroid, graph, limit), repeats=3)
        what = f"Algorithm 2, {n} vertices"
        yield Row(what, duration(seconds), "", f"about {guide:g} s", seconds <= guide)


def quality(data: Path) -> Iterator[Row]:
    for name, best in BEST_KNOWN.items():
        if not (data / name).exists():
            yield _missing(name)
            continue
        graph = load(data / name).instance
        value = anneal(graph).value
        share = f"{value:g} ({value / best:.1%})"
        yield Row(f"Algorithm 1's cut on {name}", share, f"best known: {best}", "", None)
