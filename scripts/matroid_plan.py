"""A run of Algorithm 2 written down before there are weights, and what it asks of a digraph.

A set may hold one vertex of each group. As t rises, the members of a group fill it in a fixed
order: the one of rank r, counted from 0, has x = 1 − r·t, kept between 0 and t. So x is known at
every t, and local optimality is linear in the weights.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, product

import numpy as np

from core.model.constraint import Constraint, Group
from core.support import Floats
from core.worst.program import Conditions

Set = frozenset[int]
Visit = tuple[int, Floats]
"""The rank that is giving way, and a point x that the run visits meanwhile."""


@dataclass(frozen=True)
class MatroidPlan:
    groups: tuple[tuple[int, ...], ...]
    """Each in the order of its ranks. A vertex with no limit is a group by itself."""
    opening: tuple[int, ...]
    """The vertices that the check at t = 0 adds, in order. That check ranges over all vertices."""
    decoy: Set
    """The local optimum in which the later checks end, once it lies in their threshold set."""
    optimum: Set

    @cached_property
    def n(self) -> int:
        return sum(map(len, self.groups))

    @cached_property
    def ranks(self) -> Floats:
        rank = {vertex: r for group in self.groups for r, vertex in enumerate(group)}
        return np.array([rank[vertex] for vertex in range(self.n)], dtype=np.float64)

    @cached_property
    def group_of(self) -> dict[int, Set]:
        return {vertex: frozenset(group) for group in self.groups for vertex in group}

    def x(self, t: float) -> Floats:
        return np.clip(1 - self.ranks * t, 0, t)

    def from_rank(self, rank: int) -> Set:
        """A threshold set: the vertices of this rank or a later one."""
        return frozenset(np.flatnonzero(self.ranks >= rank).tolist())

    def allows(self, chosen: Iterable[int]) -> bool:
        groups = [self.group_of[vertex] for vertex in chosen]
        return len(set(groups)) == len(groups)

    def constraint(self, names: Sequence[str]) -> Constraint:
        """The groups as a constraint.

        Each group is called by the first letter of its first member.
        """
        named = (tuple(names[v] for v in group) for group in self.groups if group[1:])
        return Constraint(tuple(Group(members, 1, members[0][0]) for members in named))


def conditions(plan: MatroidPlan, steps: int, detours: Iterable[Visit] = ()) -> Conditions:
    """Rows for the arcs of `Edges.complete`. They keep x a local optimum for every N ≥ `steps`.

    An exchange can leave x a few steps off the plan. From the `detours`, the search must lead back.
    """
    arcs, visits = _Arcs(plan.n), (*_corners(plan), *detours)
    ordered = (row for visit in visits for row in _in_order(plan, arcs, visit, steps))
    changes, met = _checks(plan)
    met.append(frozenset(group[0] for group in plan.groups))  # F only rises, to this set at t = 1.
    worse, better = zip(*changes, strict=True)
    return Conditions(
        np.vstack([*ordered, arcs.cuts(worse) - arcs.cuts(better)]),
        np.empty((0, len(arcs.tails))),
        arcs.cuts(met),
        arcs.cuts([plan.optimum])[0],
    )


class _Arcs:
    """Every arc on n vertices. Each method gives rows to multiply by their weights."""

    def __init__(self, n: int) -> None:
        self._n = n
        self.tails, self.heads = np.nonzero(~np.eye(n, dtype=np.bool_))
        self._leaves, self._enters = np.eye(n)[:, self.tails], np.eye(n)[:, self.heads]

    def cuts(self, sets: Sequence[Set]) -> Floats:
        x = np.array([[v in chosen for v in range(self._n)] for chosen in sets], dtype=np.float64)
        return x[:, self.tails] * (1 - x[:, self.heads])

    def gradient(self, x: Floats) -> Floats:
        gradient: Floats = self._leaves * (1 - x[self.heads]) - self._enters * x[self.tails]
        return gradient

    def between(self, u: int, v: int) -> Floats:
        both: Floats = self._leaves[u] * self._enters[v] + self._leaves[v] * self._enters[u]
        return both


def _corners(plan: MatroidPlan) -> Iterator[Visit]:
    """The points at which the run's path bends.

    The members of rank r give way from t = 1/(r + 1) to t = 1/r.

    The derivatives are linear in t there, so the two ends vouch for the whole stretch.
    """
    largest = max(map(len, plan.groups))
    for rank in range(1, largest + 1):
        for t in (1 / (rank + 1) if rank < largest else 0, 1 / rank):
            yield rank, plan.x(t)


def _in_order(plan: MatroidPlan, arcs: _Arcs, visit: Visit, steps: int) -> Iterator[Floats]:
    """The rows that make each group fill in the planned order.

    Negative where no vertex wants to fall, or to push out one of an earlier rank.
    """
    rank, slope = visit[0], arcs.gradient(visit[1])
    for group in plan.groups:
        yield from -slope[list(group[: rank + 1])]
        for (r, early), (s, late) in combinations(enumerate(group), 2):
            if r <= rank <= s:
                # A swap of 1/N also gains 1/N² of the weight between the two.
                yield slope[late] - slope[early] + arcs.between(early, late) / steps


def _checks(plan: MatroidPlan) -> tuple[list[tuple[Set, Set]], list[Set]]:
    """Pairs of sets in which the second must be worth more, and the sets that a check may return.

    Each threshold set is searched once, starting from the result for the next smaller one.
    """
    everything, held, changes = plan.from_rank(0), frozenset[int](), []
    for vertex in plan.opening:
        rivals = (near for near in _nearby(plan, held, everything) if len(near ^ held) == 1)
        changes += [(near, held | {vertex}) for near in (held, *rivals) if near != held | {vertex}]
        held |= {vertex}
    changes += [(near, held) for near in _nearby(plan, held, everything)]
    changes += [(near, plan.decoy) for near in _nearby(plan, plan.decoy, plan.from_rank(1))]
    # The smallest threshold set that holds the decoy has no other local optimum.
    small = plan.from_rank(int(min(plan.ranks[list(plan.decoy)], default=1)))
    for picks in product(*([None, *small.intersection(group)] for group in plan.groups)):
        if (chosen := frozenset(v for v in picks if v is not None)) != plan.decoy:
            changes.append((chosen, _towards(plan, chosen, plan.decoy)))
    return changes, [held, plan.decoy]


def _nearby(plan: MatroidPlan, chosen: Set, within: Set) -> Iterator[Set]:
    """The independent sets that one addition, removal or swap reaches."""
    for added, dropped in product([None, *(within - chosen)], [None, *chosen]):
        near = frozenset(v for v in (*chosen, added) if v not in (None, dropped) and v is not None)
        if near != chosen and plan.allows(near):
            yield near


def _towards(plan: MatroidPlan, chosen: Set, goal: Set) -> Set:
    """One step closer to the goal: a swap if there is one, else a removal, else an addition."""
    for vertex in sorted(goal - chosen):
        if chosen & plan.group_of[vertex]:
            return chosen - plan.group_of[vertex] | {vertex}
    return chosen - {min(chosen - goal)} if chosen - goal else chosen | {min(goal - chosen)}
