"""Where vertices are drawn. The same instance always gets the same picture."""

import math
import random
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np

from ..model.instance import Instance
from ..support import Floats, Ints, Mask

MAX_DRAWN_VERTICES = 2_000
MAX_DRAWN_ENDPOINTS = 150_000
PART_VERTICES = 250
PART_ENDPOINTS = 3_000
SPACING = 100.0

_MAX_STRESS_NODES = 400
_MAX_NUDGED_NODES = 100
_MAX_LINKS = 30_000
_MAX_UNTANGLED_NODES = 16
_UNTANGLING_TRIES = 8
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
    """Grow a set by its busiest neighbours, or else by the busiest of the other vertices."""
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
    # Laid out together, loose pieces would drift far off and squeeze the main one into a dot.
    pieces = sorted(graph.connected_components(), key=len, reverse=True)
    drawings = [_connected_layout(graph.subgraph(piece)) for piece in pieces]
    points = np.zeros((nodes, 2))
    for piece, drawing, corner in zip(pieces, drawings, _shelved(drawings), strict=True):
        points[piece] = drawing + corner
    centred: Floats = points[:n] - points[:n].mean(axis=0)
    return np.round(centred)


def _connected_layout(graph: Any) -> Floats:
    """Places for the vertices of a connected graph, with the top left corner at the origin."""
    n = graph.vcount()
    if n <= 2:
        return np.array([[0, 0], [1.5 * SPACING, 0]])[:n]
    if n <= _MAX_STRESS_NODES:
        points = _upright(np.array(graph.layout_kamada_kawai().coords))
    else:
        with _seeded(0):
            forced = graph.layout_fruchterman_reingold(niter=300, grid=True)
        points = _upright(_spread_evenly(np.array(forced.coords)))
    may_be_planar = n <= _MAX_UNTANGLED_NODES and graph.ecount() <= 3 * n - 6
    if may_be_planar and crossings(points, links := np.array(graph.get_edgelist())):
        return next((tried for tried in _untangled(graph) if not crossings(tried, links)), points)
    return points


def crossings(points: Floats, links: Ints) -> int:
    """Count the pairs of links that cross, and each vertex that all but lies on another's link."""
    start, along = points[links[:, 0]], points[links[:, 1]] - points[links[:, 0]]
    offsets = points - start[:, None]  # From each link's start to each vertex.
    side = np.sign(along[:, None, 0] * offsets[..., 1] - along[:, None, 1] * offsets[..., 0])
    is_end = (np.arange(len(points)) == links[..., None]).any(axis=1)
    side[is_end] = 0
    parts = side[:, links[:, 0]] * side[:, links[:, 1]] < 0
    squares = np.maximum((along**2).sum(axis=1, keepdims=True), 1e-9)
    share = np.einsum("lvd,ld->lv", offsets, along) / squares
    gaps = np.linalg.norm(offsets - share.clip(0, 1)[..., None] * along[:, None], axis=2)
    return int((parts & parts.T).sum() // 2 + (gaps[~is_end] < SPACING / 3).sum())


def _untangled(graph: Any) -> Iterator[Floats]:
    """Layouts by Davidson and Harel's method, which counts crossings among its costs."""
    for seed in range(_UNTANGLING_TRIES):
        with _seeded(seed):
            layout = graph.layout_davidson_harel(
                weight_border=0,
                weight_edge_lengths=0.005,
                weight_edge_crossings=20,
                weight_node_edge_dist=2,
            )
        yield _upright(np.array(layout.coords))


def _upright(points: Floats) -> Floats:
    """Turn a layout on its long side, and give it the usual spacing."""
    n = len(points)
    points = points - points.mean(axis=0)
    (xx, xy), (_, yy) = points.T @ points
    turn = math.atan2(2 * xy, xx - yy) / 2
    points = points @ [[math.cos(turn), -math.sin(turn)], [math.sin(turn), math.cos(turn)]]
    points *= 1.5 * SPACING * math.sqrt(n) / max(float(np.ptp(points[:, 0])), 1e-9)
    if n <= _MAX_NUDGED_NODES:
        _nudge_apart(points)
    points -= points.min(axis=0)
    return points


def _nudge_apart(points: Floats) -> None:
    """Vertices with much the same neighbours land on one another."""
    for _ in range(8):
        offsets = points[:, None] - points
        distances = np.maximum(np.linalg.norm(offsets, axis=2, keepdims=True), 1e-9)
        points += (offsets / distances * np.maximum(0.8 * SPACING - distances, 0) / 3).sum(axis=1)


@contextmanager
def _seeded(seed: int) -> Iterator[None]:
    import igraph

    with _igraph_random:
        igraph.set_random_number_generator(random.Random(seed))
        try:
            yield
        finally:
            igraph.set_random_number_generator(random)


def _spread_evenly(points: Floats) -> Floats:
    """Over a disc, each keeping its direction from the middle. Forces alone crowd a dense core."""
    points = points - np.median(points, axis=0)
    radius = np.maximum(np.linalg.norm(points, axis=1), 1e-9)
    rank = radius.argsort(kind="stable").argsort()
    spread: Floats = points * (np.sqrt(rank + 0.5) / radius)[:, None]
    return spread


def _shelved(drawings: list[Floats]) -> Iterator[tuple[float, float]]:
    """A corner for each drawing, in rows that together are roughly square."""
    sizes = np.array([drawing.max(axis=0) + SPACING for drawing in drawings])
    width = max(sizes[:, 0].max(), math.sqrt(sizes.prod(axis=1).sum()))
    left = top = bottom = 0.0
    for across, down in sizes.tolist():
        if left + across > width:
            left, top = 0.0, bottom
        yield left, top
        left, bottom = left + across, max(bottom, top + down)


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
