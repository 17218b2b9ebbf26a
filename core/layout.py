"""Where vertices are drawn. The same instance always gets the same picture."""

import math
import random
import threading

import numpy as np

from .arrays import Floats, Mask
from .instance import Instance

MAX_DRAWN_VERTICES = 2_000
MAX_DRAWN_ENDPOINTS = 150_000
PART_VERTICES = 250
PART_ENDPOINTS = 3_000
SPACING = 100.0

_MAX_STRESS_NODES = 400
_MAX_LINKS = 30_000
_igraph_random = threading.Lock()


def drawn_part(instance: Instance) -> Instance:
    """The whole instance if it can be drawn, and otherwise the part around its busiest vertex."""
    n, tails, heads = len(instance.vertices), instance.tails, instance.heads
    if n <= MAX_DRAWN_VERTICES:
        fitting = np.cumsum(instance.edge_sizes) <= MAX_DRAWN_ENDPOINTS
        return instance if fitting.all() else instance.part(np.ones(n, dtype=np.bool_), fitting)
    kept = _neighbourhood(instance)
    inside = (tails.count_in(~kept) == 0) & (heads.count_in(~kept) == 0)
    thinning = math.ceil(max(1, instance.edge_sizes[inside].sum()) / PART_ENDPOINTS)
    return instance.part(kept, inside & (np.cumsum(inside) % thinning == 0))


def _neighbourhood(instance: Instance) -> Mask:
    """Grow a set by its busiest neighbours, or by the busiest stranger when it has none."""
    n, sides = len(instance.vertices), (instance.tails, instance.heads)
    degree = np.bincount(np.concatenate([side.vertex for side in sides]), minlength=n)
    busiest, kept = np.argsort(-degree, kind="stable"), np.zeros(n, dtype=np.bool_)
    for size in range(1, PART_VERTICES + 10, 10):
        touched = (sides[0].count_in(kept) + sides[1].count_in(kept)) > 0
        near = np.zeros(n, dtype=np.bool_)
        for side in sides:
            near[side.vertex[touched[side.edge]]] = True
        waiting = busiest[~kept[busiest]]
        waiting = waiting[np.argsort(~near[waiting], kind="stable")]
        kept[waiting[: min(size, PART_VERTICES) - kept.sum()]] = True
    return kept


def coordinates(instance: Instance) -> Floats:
    """An (x, y) row for each vertex: its own position if it has one, or else a computed one."""
    if not instance.positions:
        return automatic_layout(instance)
    placed = np.array([instance.positions.get(v, (np.nan, np.nan)) for v in instance.vertices])
    missing = np.isnan(placed[:, 0])
    left, (right, bottom) = np.nanmin(placed[:, 0]), np.nanmax(placed, axis=0)
    per_row = max(int((right - left) / SPACING) + 1, math.isqrt(len(placed)))
    row, column = np.divmod(np.arange(missing.sum()), per_row)
    placed[missing] = np.column_stack([left + SPACING * column, bottom + SPACING * (row + 1)])
    return placed


def automatic_layout(instance: Instance) -> Floats:
    """A layout that ignores stored positions, lying on its long side, in whole screen units."""
    import igraph  # slow to import

    n = len(instance.vertices)
    if n < 2:
        return np.zeros((n, 2))
    nodes, links = _skeleton(instance)
    graph = igraph.Graph(nodes, links[:: len(links) // _MAX_LINKS + 1]).simplify()
    if nodes <= _MAX_STRESS_NODES:
        layout = graph.layout_kamada_kawai()
    else:
        with _igraph_random:
            igraph.set_random_number_generator(random.Random(0))
            try:
                layout = graph.layout_fruchterman_reingold(niter=300, grid=True)
            finally:
                igraph.set_random_number_generator(random)
    points: Floats = np.array(layout.coords)[:n]
    points -= points.mean(axis=0)
    (xx, xy), (_, yy) = points.T @ points
    turn = math.atan2(2 * xy, xx - yy) / 2
    points = points @ [[math.cos(turn), -math.sin(turn)], [math.sin(turn), math.cos(turn)]]
    width = max(float(np.ptp(points[:, 0])), 1e-9)
    return np.round(points * (1.5 * SPACING * math.sqrt(n) / width))


def _skeleton(instance: Instance) -> tuple[int, list[tuple[int, int]]]:
    """A plain graph in which each hyperedge is a star, around its own junction if there is room."""
    nodes, links = len(instance.vertices), []
    junctions = nodes + int((instance.edge_sizes > 2).sum()) <= _MAX_STRESS_NODES
    for tails, heads in zip(instance.tails.lists(), instance.heads.lists(), strict=True):
        members, centre = {*tails, *heads}, heads[0]
        if junctions and len(members) > 2:
            centre, nodes = nodes, nodes + 1
        links += [(centre, member) for member in sorted(members - {centre})]
    return nodes, links
