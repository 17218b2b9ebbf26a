"""The record of a run of Algorithm 1."""

from bisect import bisect_right
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..guarantees import UNCONSTRAINED, proven_share
from ..objectives import Cut, Objective
from ..run import Run
from ..support import Floats, Mask
from ..support.text import counted
from .engine import noisy
from .grid import Grid, default_delta


class Flip(NamedTuple):
    """One move of Algorithm 1, as listed in `Trace.flips`.

    Attributes
    ----------
    p : float
        The temperature at which it happened.
    vertex : str
        The vertex that moved.
    joined : bool
        Whether it joined the set A, or left it.

    Examples
    --------
    >>> import subanneal
    >>> subanneal.anneal(subanneal.Instance.from_edges([("a", "b")]), delta=0.25).flips
    (Flip(p=0.75, vertex='a', joined=True),)
    """

    p: float
    vertex: str
    joined: bool


def guarantee_for(objective: Objective, delta: float) -> float | None:
    """The share of OPT that is proven for Algorithm 1 with this step. None if F is sampled."""
    if not objective.exact:
        return None
    size = int(objective.instance.edge_sizes.max(initial=0)) if isinstance(objective, Cut) else None
    return proven_share(delta, len(objective.vertices), size)


@dataclass(frozen=True, eq=False, repr=False)
class UnconstrainedRun(Run):
    """A run of Algorithm 1, kept as its start and its flips."""

    algorithm, symbol, lowest, proof, constrained = 1, "p", 0.5, UNCONSTRAINED, False

    objective: Objective
    grid: Grid
    start: Mask
    steps: list[int]
    flipped: list[int]
    """Move k flips `flipped[k]` at the grid step `steps[k]`."""
    values: Floats
    """Row k holds f(A) and f(Ā) after k moves."""

    @cached_property
    def flips(self) -> tuple[Flip, ...]:
        inside, flips = self.start.tolist(), []
        for step, vertex in zip(self.steps, self.flipped, strict=True):
            inside[vertex] = not inside[vertex]
            flips.append(Flip(self.grid.p(step), self.objective.vertices[vertex], inside[vertex]))
        return tuple(flips)

    def _step_at(self, temperature: float) -> int:
        return self.grid.step_at(temperature)

    def temperature_at(self, step: int) -> float:
        return self.grid.p(step)

    @property
    def last_step(self) -> int:
        return self.grid.last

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
    def upper_bound(self) -> float:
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

    def best_values(self, steps: list[int]) -> list[float]:
        best = np.maximum.accumulate(self.values.max(axis=1))
        return [float(best[self.moves_by(step)]) for step in steps]

    @property
    def search_moves(self) -> list[tuple[int, int]]:
        return list(zip(self.steps, self.flipped, strict=True))

    @property
    def key_steps(self) -> list[int]:
        return sorted({step - back for step in self.steps for back in (0, 1)})

    @property
    def settings_text(self) -> str:
        return f"δ = {self.grid.delta:g}, {counted(len(self.flipped), 'flip')}"

    @property
    def found_text(self) -> str:
        moves, complement = self.found
        which = "as the complement of A" if complement else "as A"
        if not moves:
            return f"{which} at the start"
        p = self.grid.p(self.steps[moves - 1])
        return f"{which} after flip {moves:,}, at p = {p:.{self.grid.decimals}f}"

    @property
    def has_papers_step(self) -> bool:
        n = len(self.start)
        return self.grid.delta <= max(default_delta(n), 1 / max(n, 1) ** 3)

    @property
    def guarantee(self) -> float | None:
        return guarantee_for(self.objective, self.grid.delta)

    @property
    def caveat(self) -> str:
        if self.has_papers_step or not self.objective.exact:
            return super().caveat
        return "$δ$ is above the paper’s $1/n^3$: the bound is no guarantee."

    @property
    def stored_bytes(self) -> int:
        return 32 * len(self.steps)
