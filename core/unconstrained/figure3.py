"""The 17/35 graph of Figure 3, and the bad run of Theorem C.1 as a verified replay."""

from collections.abc import Iterable, Sequence
from fractions import Fraction

import numpy as np

from ..errors import InputError
from ..model.instance import Instance, mask_of
from ..objectives import Cut
from ..support.text import braced
from .grid import Grid, default_delta
from .trace import UnconstrainedRun

BAD_START = ("1", "3", "5", "7")
BAD_MOVES = tuple((0.75, vertex) for vertex in ("5", "2", "1", "6"))


def bad_run(figure_3: Instance) -> UnconstrainedRun:
    """Hold A = {1, 3, 5, 7} until p = 3/4, then cross to B = {2, 3, 6, 7} through ties."""
    return replay(figure_3, BAD_START, BAD_MOVES)


def replay(
    graph: Instance, start: Iterable[str], moves: Sequence[tuple[float, str]]
) -> UnconstrainedRun:
    """Follow given flips `(p, vertex)` on a small graph, checking them in exact fractions.

    No flip may lower F, and the set held after each step must be a local optimum.
    """
    cut, grid = Cut(graph), Grid(default_delta(len(graph.vertices)))
    if not cut.is_graph:
        raise InputError("Only runs on graphs can be replayed, not on hypergraphs.")
    arcs = cut.arcs.tocoo()
    named = [
        (graph.vertices[u], graph.vertices[v], Fraction(w))
        for u, v, w in zip(arcs.row.tolist(), arcs.col.tolist(), arcs.data.tolist(), strict=True)
    ]

    def gain(held: frozenset[str], vertex: str, step: int) -> Fraction:
        def extension(chosen: frozenset[str]) -> Fraction:
            p = Fraction(grid.p(step))
            x = {v: p if v in chosen else 1 - p for v in graph.vertices}
            return sum((w * x[u] * (1 - x[v]) for u, v, w in named), Fraction())

        return extension(held ^ {vertex}) - extension(held)

    def check_held(held: frozenset[str], first: int, last: int) -> None:
        # Derivatives are linear in p, so the two ends vouch for the steps between.
        for step in (first, last) if first <= last else ():
            if any(gain(held, vertex, step) > 0 for vertex in graph.vertices):
                raise InputError(
                    f"{braced(sorted(held))} is not a local optimum at p = {grid.p(step):g}."
                )

    sets, steps = [frozenset(start)], [1]
    for p, vertex in moves:
        step = grid.step_at(p)
        check_held(sets[-1], steps[-1], step - 1)
        if gain(sets[-1], vertex, step) < 0:
            raise InputError(f"Flipping {vertex} at p = {p:g} lowers F.")
        sets.append(sets[-1] ^ {vertex})
        steps.append(step)
    check_held(sets[-1], steps[-1], grid.last)
    masks = [mask_of(graph.vertices, chosen) for chosen in sets]
    values = np.array([(cut.value(mask), cut.value(~mask)) for mask in masks])
    flipped = [graph.index[vertex] for _, vertex in moves]
    return UnconstrainedRun(cut, grid, masks[0], steps[1:], flipped, values)
