"""F at symmetric points, as a function of one number for each orbit."""

from collections import defaultdict
from dataclasses import dataclass, replace
from typing import Self

import numpy as np
from scipy import sparse

from ..model.instance import Instance
from ..support import Floats, Mask
from .symmetrize import Orbits

_MIN_LOG = -80.0
"""Stands in for log 0 in derivatives, where a factor is divided out again."""


@dataclass(frozen=True, eq=False)
class Quotient:
    """Edges as counts of tails and heads in each orbit. Edges with equal counts are merged."""

    sizes: Floats
    tails: "sparse.csr_array[np.float64]"
    heads: "sparse.csr_array[np.float64]"
    disjoint: Mask
    weights: Floats

    @classmethod
    def of(cls, instance: Instance, orbits: Orbits) -> Self:
        orbit_of = {instance.index[v]: i for i, orbit in enumerate(orbits) for v in orbit}
        tails, heads = (
            [tuple(sorted(orbit_of[v] for v in side)) for side in sides.lists()]
            for sides in (instance.tails, instance.heads)
        )
        kinds = zip(tails, heads, (instance.overlap == 0).tolist(), strict=True)
        merged: dict[tuple[tuple[int, ...], tuple[int, ...], bool], float] = defaultdict(float)
        for kind, weight in zip(kinds, instance.weights.tolist(), strict=True):
            merged[kind] += weight
        return cls(
            np.array([len(orbit) for orbit in orbits], dtype=np.float64),
            _counts([kind[0] for kind in merged], len(orbits)),
            _counts([kind[1] for kind in merged], len(orbits)),
            np.array([kind[2] for kind in merged], dtype=np.bool_),
            np.array(list(merged.values()), dtype=np.float64),
        )

    def with_twins(self, orbit: int, copies: int) -> Self:
        """The quotient in which each vertex of the orbit is `copies` vertices on the same edges."""
        factor = np.where(np.arange(len(self.sizes)) == orbit, float(copies), 1.0)
        tails, heads = self.tails.copy(), self.heads.copy()
        for counts in (tails, heads):
            counts.data *= factor[counts.indices]
        return replace(self, sizes=self.sizes * factor, tails=tails, heads=heads)

    def values(self, points: Floats) -> Floats:
        """F at each column of `points`, which has a row for each orbit."""
        # Through logarithms, (1 − 1/k)^k keeps all its digits however large k is.
        with np.errstate(divide="ignore"):
            some_tail = -np.expm1(self.tails @ np.log1p(-points))
            some_head_out = -np.expm1(self.heads @ np.log(points))
        cut = np.where(
            self.disjoint[:, None], some_tail * some_head_out, some_tail + some_head_out - 1
        )
        return np.asarray(self.weights @ np.maximum(cut, 0), dtype=np.float64)

    def value(self, point: Floats) -> float:
        return float(self.values(point[:, None])[0])

    def gradient(self, point: Floats) -> Floats:
        """The derivative of F in each orbit's shared value."""
        with np.errstate(divide="ignore"):
            log_out, log_in = np.maximum([np.log1p(-point), np.log(point)], _MIN_LOG)
        no_tail, all_heads = np.exp(self.tails @ log_out), np.exp(self.heads @ log_in)
        gain = (self.weights * no_tail * (1 - self.disjoint * all_heads)) @ self.tails
        loss = (self.weights * all_heads * (1 - self.disjoint * no_tail)) @ self.heads
        return np.asarray(gain / np.exp(log_out) - loss / np.exp(log_in), dtype=np.float64)

    def in_units_of(self, unit: float) -> Self:
        return replace(self, weights=self.weights / unit)


def _counts(sides: list[tuple[int, ...]], orbits: int) -> "sparse.csr_array[np.float64]":
    rows = np.repeat(np.arange(len(sides)), [len(side) for side in sides])
    columns = np.array([orbit for side in sides for orbit in side], dtype=np.int64)
    return sparse.csr_array((np.ones(len(rows)), (rows, columns)), shape=(len(sides), orbits))
