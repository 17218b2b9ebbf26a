"""The semidefinite relaxation of Goemans and Williamson, over the edges on two vertices.

With a sign y_v for each vertex and a reference y₀, the arcs' cut is c + yᵀCy. If diag(λ) − C is
positive semidefinite, that is at most c + Σλ. A solution of low rank only suggests λ. Under a
constraint, the terms of its multipliers have the same form, and become part of c and C.
"""

import math
import sys

import numpy as np
from scipy import sparse

from ..objectives import Cut
from ..support import Floats, Mask, Progress, unwatched
from .definite import is_positive_definite, top_eigenvalue
from .groups import Groups
from .interval import UpperBound
from .matrices import Matrix, blocks, diagonal, power_above
from .multipliers import Multipliers

RANK = 16
_WORK = 60_000_000
_STEPS = range(40, 501)
_STEPS_A_CHECK = 25
_CLOSE_ENOUGH = 1e-6
_MARGINS = (1, 8, 64, 512)


class Semidefinite:
    """A unit vector for each vertex that has an arc, and last the reference's."""

    def __init__(
        self, cut: Cut, progress: Progress = unwatched, groups: Groups | None = None
    ) -> None:
        self._unit = power_above(cut.arcs.data.max(initial=0))
        arcs: Matrix = cut.arcs.copy()
        # The floor keeps squares from underflowing, and heavier arcs can only raise the bound.
        arcs.data = np.maximum(arcs.data / self._unit, 1e-100)
        out, into = arcs.sum(axis=1), arcs.sum(axis=0)
        self._joined: Mask = out + into > 0
        coupling = (arcs + arcs.T)[self._joined][:, self._joined]
        surplus = sparse.csr_array((out - into)[None, self._joined])
        self._constant = float(out.sum()) / 4
        self._matrix = blocks([[-coupling, surplus.T], [surplus, None]]) / 8
        self._degrees: Floats = np.maximum(abs(self._matrix).sum(axis=1), 1e-101)
        self._cancelled = 0.0
        """The size of the multipliers' terms, which mostly cancel but leave their rounding."""
        multipliers = Multipliers(groups, self._joined) if groups and groups.members else None
        self._vectors = self._ascend(multipliers, progress)
        if multipliers:
            self._charge(multipliers)

    def _charge(self, multipliers: Multipliers) -> None:
        """Add the multipliers to the objective. A vertex is in the set when (1 + y₀y_v)/2 is 1."""
        paid, tolls = float(multipliers.tolls.sum()), sparse.csr_array(multipliers.tolls[None])
        self._constant += multipliers.allowance - paid / 2
        self._cancelled = multipliers.allowance + paid
        self._matrix -= blocks([[None, tolls.T], [tolls, None]]) / 4
        self._degrees += np.append(multipliers.tolls, paid) / 4

    def _ascend(self, multipliers: Multipliers | None, progress: Progress) -> Floats:
        """Projected gradient steps with momentum, each vertex scaled by its degree."""
        size = len(self._degrees)
        scaled = (diagonal(1 / self._degrees) @ self._matrix).tocsr()
        steps = min(max(_WORK // (scaled.nnz + 10 * size), _STEPS[0]), _STEPS[-1])
        vectors = last = _unit_rows(np.random.default_rng(0).standard_normal((size, RANK)))
        reached = -math.inf
        for step in range(steps):
            ahead = vectors + step / (step + 4) * (vectors - last)
            wished = 1.01 * ahead + scaled @ ahead
            if multipliers:
                wished[-1] = vectors[-1]  # The tolls are measured from a reference that stays.
                multipliers.steer(wished, self._degrees)
            last, vectors = vectors, _unit_rows(wished)
            if step % _STEPS_A_CHECK == 0:
                progress(step / steps)
                before, reached = reached, float(self._prices(vectors).sum())
                if abs(reached - before) <= _CLOSE_ENOUGH * self._constant:
                    break
        return vectors

    def _prices(self, vectors: Floats) -> Floats:
        prices: Floats = np.einsum("ij,ij->i", self._matrix @ vectors, vectors)
        return prices

    @property
    def value(self) -> float:
        """What the vectors reach. No upper bound from this relaxation can be lower."""
        return (self._constant + float(self._prices(self._vectors).sum())) * self._unit

    def upper_bound(self) -> UpperBound | None:
        """Raise each λ by a share of its degree, until a factorisation confirms the bound."""
        prices, scale = self._prices(self._vectors), diagonal(self._degrees**-0.5)
        shortfall = (scale @ (self._matrix - diagonal(prices)) @ scale).tocsr()
        estimate, doubt = top_eigenvalue(shortfall)
        for margin in _MARGINS:
            share = max(estimate, 0) + margin * max(doubt, _CLOSE_ENOUGH)
            confirmed = is_positive_definite(diagonal(np.full(len(prices), share)) - shortfall)
            if confirmed is not False:
                total = self._constant + float((prices + share * self._degrees).sum())
                rounding = 8 * sys.float_info.epsilon * (self._matrix.nnz + len(prices))
                total += rounding * (total + self._cancelled)
                return UpperBound(total * self._unit, numerical=confirmed is None)
        return None

    def hyperplane(self, rng: np.random.Generator) -> Mask:
        """The vertices on the reference's side of a random hyperplane."""
        sides = self._vectors @ rng.standard_normal(RANK) > 0
        chosen = np.zeros(len(self._joined), dtype=np.bool_)
        chosen[self._joined] = sides[:-1] == sides[-1]
        return chosen


def _unit_rows(vectors: Floats) -> Floats:
    vectors /= np.sqrt(np.einsum("ij,ij->i", vectors, vectors))[:, None]
    return vectors
