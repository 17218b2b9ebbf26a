"""The record of a run of Algorithm 1."""

from bisect import bisect_right
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..guarantees import UNCONSTRAINED
from ..library.result import Exports
from ..model.instance import names_of
from ..objectives import Objective
from ..run import State, check_temperature, state_of
from ..support import Floats, Mask
from .engine import noisy
from .grid import Grid


class Flip(NamedTuple):
    """At temperature p, the vertex joined A or left it."""

    p: float
    vertex: str
    joined: bool


@dataclass(frozen=True, eq=False, repr=False)
class Trace(Exports):
    """A run of Algorithm 1. `set`, `value`, `flips`, `state` and `bound` are the public part."""

    objective: Objective
    grid: Grid
    start: Mask
    steps: list[int]
    flipped: list[int]
    """Move k flips `flipped[k]` at the grid step `steps[k]`."""
    values: Floats
    """Row k holds f(A) and f(Ā) after k moves."""

    @cached_property
    def set(self) -> tuple[str, ...]:
        """The best of all the sets met and their complements."""
        return names_of(self.objective.vertices, self.best)

    @cached_property
    def value(self) -> float:
        return self.objective.value(self.best)

    @cached_property
    def flips(self) -> tuple[Flip, ...]:
        inside, flips = self.start.tolist(), []
        for step, vertex in zip(self.steps, self.flipped, strict=True):
            inside[vertex] = not inside[vertex]
            flips.append(Flip(self.grid.p(step), self.objective.vertices[vertex], inside[vertex]))
        return tuple(flips)

    def state(self, p: float) -> State:
        """The state after the local search at the last grid point not above p."""
        check_temperature("p", p, 0.5)
        step = self.grid.step_at(p)
        return state_of(self.objective, self.grid.p(step), self.x_at(step))

    def bound(self, p: float, opt: float) -> float | None:
        """This run's lower bound on Φ(p), given OPT or any feasible set's value in its place.

        None at p = 1/2, and for a sampled run, whose local optima are only approximate.
        """
        check_temperature("p", p, 0.5)
        return self.bounds([self.grid.step_at(p)], opt)[0]

    def bounds(self, steps: list[int], opt: float) -> list[float | None]:
        """Lemma B.1, chained over the stretches on which A stays the same."""
        if not self.objective.exact:
            return [None] * len(steps)
        knots = sorted({1, *self.steps})
        at_knot = [self.objective.extension(self.x_at(1))]

        def onward(knot: int, step: int) -> float:
            beta = float(self.values[self.moves_by(knots[knot]), 1])
            p, p0 = self.grid.p(step), self.grid.p(knots[knot])
            return UNCONSTRAINED.solve(p, p0, at_knot[knot], beta, opt)

        for knot, (_, following) in enumerate(pairwise(knots)):
            at_knot.append(onward(knot, following))
        return [onward(bisect_right(knots, step) - 1, step) if step else None for step in steps]

    @cached_property
    def ceiling(self) -> float:
        """An upper bound on OPT with no solver: Lemma 3.3 read backwards at a few steps."""
        certificates = []
        for step in {1, *map(self.grid.step_at, np.linspace(0.5, 1, 11).tolist())} - {0}:
            p, chosen = self.grid.p(step), self.set_after(self.moves_by(step))
            x = noisy(chosen, p)
            # At a local optimum dF/dp is the sum of the derivatives' sizes (Lemma 3.2).
            slope = float(np.abs(self.objective.gradient(x)).sum())
            complement = (2 * p - 1) * self.objective.value(~chosen)
            certificates.append((1 - p) * slope + 2 * self.objective.extension(x) + complement)
        return min(certificates) * (1 + 1e-13)

    @cached_property
    def found(self) -> tuple[int, bool]:
        """After how many moves the best value first appears, and whether in the complement."""
        moves, side = divmod(int(np.argmax(self.values >= self.values.max() * (1 - 1e-12))), 2)
        return moves, bool(side)

    @cached_property
    def best(self) -> Mask:
        moves, complement = self.found
        return self.set_after(moves) ^ complement

    def moves_by(self, step: int) -> int:
        """How many moves have been made when the local search at this step ends."""
        return bisect_right(self.steps, step)

    def set_after(self, moves: int) -> Mask:
        flipped = np.array(self.flipped[:moves], dtype=np.int64)
        odd: Mask = np.bincount(flipped, minlength=len(self.start)) % 2 == 1
        return self.start ^ odd

    def x_at(self, step: int) -> Floats:
        return noisy(self.set_after(self.moves_by(step)), self.grid.p(step))
