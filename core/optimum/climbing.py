"""Local search on f itself. It improves the sets that rounding finds, and some rivals use it."""

import math
from heapq import heappop, heappush

import numpy as np

from ..objectives import Cut
from ..support import Ints, Mask, Progress, unwatched
from .groups import Groups
from .moving_set import MovingSet

_MAX_FLIPS = 10_000
_MAX_VERTEX_VISITS = 20_000_000


def polished(cut: Cut, groups: Groups, chosen: Mask) -> Mask:
    """An independent set that is at least as good, for a bounded amount of work."""
    moving = MovingSet(cut, chosen)
    if not groups.members:
        return climb(moving, most=_MAX_FLIPS)
    most = min(_MAX_FLIPS, _MAX_VERTEX_VISITS / (groups.n + len(groups.sides.vertex)))
    return exchange(moving, groups, np.ones_like(chosen), most=most)


def climb(moving: MovingSet, progress: Progress = unwatched, most: float = math.inf) -> Mask:
    """Flip the first vertex that raises f, additions before drops, until none does.

    It stops early after `most` flips.
    """
    n = len(moving.chosen)

    def ranks(vertices: Ints) -> list[int]:
        gaining = vertices[moving.gains(vertices) > 0]
        ranked: list[int] = (gaining + n * moving.chosen[gaining]).tolist()
        return ranked

    queue, flips = sorted(ranks(np.arange(n))), 0
    waiting = set(queue)
    while queue and flips < most:
        rank = heappop(queue)
        waiting.remove(rank)
        if ranks(np.array([rank % n])) == [rank]:
            for other in set(ranks(moving.flip(rank % n))) - waiting:
                heappush(queue, other)
                waiting.add(other)
            flips += 1
            progress(flips / (flips + n))
    return moving.chosen


def exchange(
    moving: MovingSet,
    groups: Groups,
    ground: Mask,
    progress: Progress = unwatched,
    most: float = math.inf,
) -> Mask:
    """Add, drop or swap vertices of `ground` until no such move raises f, or `most` were tried."""
    chosen, tries = moving.chosen, 0

    def add_best(cost: float) -> bool:
        nonlocal tries
        tries += 1
        progress(tries / (tries + groups.n))
        gains = np.where(ground & groups.addable(chosen), moving.worth - moving.tie, -np.inf)
        worthwhile = bool(gains.max(initial=-np.inf) > cost)
        if worthwhile:
            moving.flip(int(gains.argmax()))
        return worthwhile

    def replace(vertex: int) -> bool:
        worth, tie = moving.worth[vertex], moving.tie[vertex]
        moving.flip(vertex)
        if worth < -tie or add_best(worth + tie):
            return True
        moving.flip(vertex)
        return False

    improved = True
    while improved:
        while tries < most and add_best(0.0):
            pass
        improved = sum(replace(v) for v in np.flatnonzero(chosen).tolist() if tries < most) > 0
    return chosen
