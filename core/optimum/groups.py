"""The constraint, as the bounds on OPT use it."""

import numpy as np

from ..errors import InputError
from ..model.constraint import inner_first
from ..model.instance import Instance, Sides
from ..support.arrays import Floats, Mask


class Groups:
    """The constraint by vertex number, smallest group first."""

    def __init__(self, instance: Instance) -> None:
        constraint = instance.constraint
        self.n = len(instance.vertices)
        self.exact = bool(constraint and constraint.exact)
        self.groups = inner_first(constraint)
        self.sides = Sides.pack([tuple(instance.index[v] for v in g.members) for g in self.groups])
        self.limits = np.array([min(g.limit, self.n + 1) for g in self.groups], dtype=np.int64)
        self.members = [np.array(members, dtype=np.int64) for members in self.sides.lists()]

    def allow(self, chosen: Mask) -> bool:
        held = self.sides.count_in(chosen)
        return bool((held == self.limits if self.exact else held <= self.limits).all())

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

    def heaviest_total(self, worth: Floats) -> float:
        """The greatest total worth of an independent set, by the greedy rule."""
        worth = worth.copy()
        for members, limit in zip(self.members, self.limits, strict=True):
            worth[members[np.argsort(-worth[members])[limit:]]] = 0
        return float(worth.sum())
