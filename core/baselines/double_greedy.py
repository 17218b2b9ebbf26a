"""Double greedy, from Buchbinder, Feldman, Naor and Schwartz, "A Tight Linear Time
(1/2)-Approximation for Unconstrained Submodular Maximization".
"""

import math
from collections.abc import Callable

import numpy as np

from ..model.instance import Instance
from ..support import Mask, Progress, unwatched

_VERTICES_PER_REPORT = 1024

_Incidence = dict[int, tuple[int, int]]
"""For each edge at a vertex: 1 or 0 for being a tail of it, and the same for being a head."""


def deterministic_double_greedy(
    instance: Instance, *, seed: int = 0, progress: Progress = unwatched
) -> Mask:
    """Add the vertex if that gains at least as much as dropping it. OPT/3."""
    return _double_greedy(instance, lambda a, b: a >= b, progress)


def randomised_double_greedy(
    instance: Instance, *, seed: int = 0, progress: Progress = unwatched
) -> Mask:
    """Add or drop with odds in proportion to the positive gains. OPT/2 in expectation."""
    rng = np.random.default_rng(seed)

    def adds(a: float, b: float) -> bool:
        a, b = max(a, 0), max(b, 0)
        return b == 0 or rng.random() < a / (a + b)

    return _double_greedy(instance, adds, progress)


def _double_greedy(
    instance: Instance, adds: Callable[[float, float], bool], progress: Progress
) -> Mask:
    """X grows from ∅ and Y shrinks from everything; each vertex joins X or leaves Y."""
    chosen = np.zeros(len(instance.vertices), dtype=np.bool_)
    growing, shrinking = _EdgeCounts(instance, chosen), _EdgeCounts(instance, ~chosen)
    for vertex, edges in enumerate(_incidences(instance)):
        if vertex % _VERTICES_PER_REPORT == 0:
            progress(vertex / len(chosen))
        if adds(growing.gain(edges, +1), shrinking.gain(edges, -1)):
            growing.move(edges, +1)
            chosen[vertex] = True
        else:
            shrinking.move(edges, -1)
    return chosen


class _EdgeCounts:
    """A set, as each edge sees it. A vertex joins (+1) or leaves (−1) in the time of its degree."""

    def __init__(self, instance: Instance, chosen: Mask) -> None:
        self._weights: list[float] = instance.weights.tolist()
        self._tails_in: list[int] = instance.tails.count_in(chosen).tolist()
        self._heads_out: list[int] = instance.heads.count_in(~chosen).tolist()

    def gain(self, edges: _Incidence, sign: int) -> float:
        changes = []
        for edge, (is_tail, is_head) in edges.items():
            tails_in, heads_out = self._tails_in[edge], self._heads_out[edge]
            before = tails_in > 0 and heads_out > 0
            after = tails_in + sign * is_tail > 0 and heads_out - sign * is_head > 0
            changes.append(self._weights[edge] * (after - before))
        return math.fsum(changes)

    def move(self, edges: _Incidence, sign: int) -> None:
        for edge, (is_tail, is_head) in edges.items():
            self._tails_in[edge] += sign * is_tail
            self._heads_out[edge] -= sign * is_head


def _incidences(instance: Instance) -> list[_Incidence]:
    found: list[_Incidence] = [{} for _ in instance.vertices]
    tails, heads = instance.tails, instance.heads
    for vertex, edge in zip(tails.vertex.tolist(), tails.edge.tolist(), strict=True):
        found[vertex][edge] = (1, 0)
    for vertex, edge in zip(heads.vertex.tolist(), heads.edge.tolist(), strict=True):
        found[vertex][edge] = (1, 1) if edge in found[vertex] else (0, 1)
    return found
