"""The constraint, as the bounds on OPT use it."""

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..errors import InputError
from ..model.collecting import Ends
from ..model.constraint import inner_first
from ..model.instance import Instance
from ..support import Floats, Ints, Mask


class Level(NamedTuple):
    """Disjoint groups, as pairs of a member and its group, sorted by group."""

    vertex: Ints
    group: Ints


class Groups:
    """The constraint by vertex number, smallest group first."""

    def __init__(self, instance: Instance) -> None:
        constraint = instance.constraint
        self.n = len(instance.vertices)
        self.exact = bool(constraint and constraint.exact)
        self.groups = inner_first(constraint)
        self.sides = Ends.pack([tuple(instance.index[v] for v in g.members) for g in self.groups])
        self.limits = np.array([min(g.limit, self.n + 1) for g in self.groups], dtype=np.int64)
        self.members = [np.array(members, dtype=np.int64) for members in self.sides.lists()]

    def allow(self, chosen: Mask) -> bool:
        held = self.sides.count_in(chosen)
        return bool((held == self.limits if self.exact else held <= self.limits).all())

    def has_at_most(self, sets: float) -> bool:
        """Whether no more sets than these stay within the limits. It counts without listing."""
        if self.rank > math.log2(max(sets, 1)):
            return False
        # For each outermost group so far, named by a member: in how many ways it holds 0, 1, 2, …
        ways, outermost = {vertex: np.ones(2) for vertex in range(self.n)}, np.arange(self.n)
        for members, limit in zip(self.members, self.limits.tolist(), strict=True):
            product = np.ones(1)
            for part in np.unique(outermost[members]).tolist():
                product = np.convolve(product, ways.pop(part))[: limit + 1]
            if len(members):
                ways[members.item(0)], outermost[members] = product, members[0]
        return math.prod(float(part.sum()) for part in ways.values()) <= sets

    def some_feasible_set(self) -> Mask:
        chosen, decided = np.zeros((2, self.n), dtype=np.bool_)
        if not self.exact:
            return chosen
        for group, members in zip(self.groups, self.members, strict=True):
            missing, spare = group.limit - int(chosen[members].sum()), members[~decided[members]]
            if not 0 <= missing <= len(spare):
                raise InputError(
                    f"No set holds exactly {group.limit} of group {group.label} "
                    "and meets the other limits."
                )
            chosen[spare[:missing]] = decided[members] = True
        return chosen

    @cached_property
    def levels(self) -> list[Level]:
        """The groups in layers of disjoint ones, each layer before those around it."""
        around, height = np.zeros(self.n, dtype=np.int64), np.zeros(len(self.members), np.int64)
        for group, members in enumerate(self.members):
            height[group] = around[members] = around[members].max(initial=0) + 1
        layers = (height[self.sides.edge] == level for level in np.unique(height))
        return [Level(self.sides.vertex[layer], self.sides.edge[layer]) for layer in layers]

    @cached_property
    def rank(self) -> int:
        """The size of the largest independent sets."""
        return int(self.heaviest(np.ones(self.n)).sum())

    @property
    def is_uniform(self) -> bool:
        """Whether the groups come to no more than “at most `rank` vertices”."""
        return bool((self.limits >= np.minimum(self.sides.sizes, self.rank)).all())

    def room(self, chosen: Mask) -> Ints:
        """How many more vertices each group may take."""
        return self.limits - self.sides.count_in(chosen)

    def addable(self, chosen: Mask) -> Mask:
        free = ~chosen
        free[self.sides.vertex[(self.room(chosen) <= 0)[self.sides.edge]]] = False
        return free

    def heaviest(self, worth: Floats, room: Ints | None = None) -> Mask:
        """The independent set of greatest worth: each group keeps the heaviest members that fit."""
        kept, room = worth > 0, self.limits if room is None else room
        for level in self.levels:
            vertex, group = (column[kept[level.vertex]] for column in level)
            vertex = vertex[np.lexsort((vertex, -worth[vertex], group))]
            rank = np.arange(len(group)) - np.searchsorted(group, group)
            kept[vertex[rank >= room[group]]] = False
        return kept

    def heaviest_total(self, worth: Floats) -> float:
        return float(worth[self.heaviest(worth)].sum())
