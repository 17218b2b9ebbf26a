"""Annealing against each rival over many seeded instances of one family."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..catalogue.generators import (
    planted_cut,
    random_digraph,
    random_hypergraph,
    random_undirected,
    tournament,
)
from ..model.constraint import Constraint
from ..model.instance import Instance
from ..support import Floats, Progress, unwatched
from .compare import compare, part_of

MIN_SERIES_VERTICES = 8
_TIE = 1e-9


class Family(NamedTuple):
    label: str
    make: Callable[[int, int], Instance]
    """Takes the number of vertices and a seed."""
    edges: str


FAMILIES = {
    "digraph": Family(
        "Random digraphs",
        lambda n, seed: random_digraph(n, 3 * n, seed=seed, max_weight=9),
        "three arcs to a vertex, weighing 1 to 9",
    ),
    "undirected": Family(
        "Undirected graphs",
        lambda n, seed: random_undirected(n, 3 * n, seed=seed),
        "three edges to a vertex",
    ),
    "planted": Family(
        "Planted cuts",
        lambda n, seed: planted_cut(n, 3 * n, seed=seed, share=0.5),
        "three arcs to a vertex, half of them leaving a hidden set",
    ),
    "hypergraph": Family(
        "Random hypergraphs",
        lambda n, seed: random_hypergraph(n, 3 * n, seed=seed, max_weight=9),
        "three hyperedges to a vertex, weighing 1 to 9",
    ),
    "tournament": Family(
        "Tournaments", lambda n, seed: tournament(n, seed=seed), "one arc between every two of them"
    ),
}


class Tally(NamedTuple):
    """How annealing fared against one rival. `lead` is its total over the rival's, less 1."""

    rival: str
    wins: int
    ties: int
    losses: int
    lead: float


@dataclass(frozen=True, eq=False)
class Series:
    """Each algorithm's value on each graph, with a row for each seed and annealing first."""

    seeds: range
    names: tuple[str, ...]
    values: Floats

    @property
    def hardest(self) -> int:
        """The seed on which annealing gets the least share of the best value found."""
        best = self.values.max(axis=1)
        return self.seeds[int((self.values[:, 0] / np.where(best > 0, best, 1)).argmin())]

    def tallies(self) -> list[Tally]:
        ours, found = self.values[:, 0], []
        for name, theirs in zip(self.names[1:], self.values.T[1:], strict=True):
            wins = int((ours > theirs * (1 + _TIE)).sum())
            losses = int((theirs > ours * (1 + _TIE)).sum())
            lead = float(ours.sum() / theirs.sum()) - 1 if theirs.any() else 0.0
            found.append(Tally(name, wins, len(ours) - wins - losses, losses, lead))
        return found


def member(family: str, vertices: int, seed: int, limit: int | None = None) -> Instance:
    instance = FAMILIES[family].make(vertices, seed)
    if limit is None:
        return instance
    return instance.with_constraint(Constraint.at_most(limit, instance.vertices))


def series(
    family: str,
    vertices: int,
    seeds: range,
    limit: int | None = None,
    progress: Progress = unwatched,
) -> Series:
    """Each randomised rival runs once on each instance, as annealing does."""
    rows = []
    for rank, seed in enumerate(seeds):
        instance = member(family, vertices, seed, limit)
        report = part_of(progress, rank, len(seeds))
        entries = compare(instance, seed=seed, repeats=1, progress=report)
        rows.append([entry.best for entry in entries])
    return Series(seeds, tuple(entry.name for entry in entries), np.array(rows))
