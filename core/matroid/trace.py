"""The record of a run of Algorithm 2."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from ..guarantees import MATROID
from ..library.result import Exports
from ..model.instance import names_of
from ..objectives import Objective
from ..run import State, check_temperature, state_of
from ..support import Ints, Mask
from .complementary import Solution, Threshold
from .point import Exchange, Matching, Move, Point
from .rounding import RoundingStep


@dataclass(frozen=True, eq=False)
class Stage:
    """One value of t. `point` and `phi` describe x after the local search.

    A long run has many, so `point`, `counts` and `matching` are rebuilt whenever they are read.
    """

    moves: list[Move]
    restore: Callable[[], Point]
    phi: float
    thresholds: list[Threshold]
    exchanges: Matching

    @property
    def point(self) -> Point:
        return self.restore()

    @property
    def counts(self) -> Ints:
        return self.point.counts

    @property
    def matching(self) -> list[Exchange]:
        return self.exchanges.edges()

    @cached_property
    def complementary(self) -> Solution:
        return max((threshold.solution for threshold in self.thresholds), key=lambda s: s.value)


@dataclass(frozen=True, eq=False, repr=False)
class MatroidTrace(Exports):
    """A run of Algorithm 2. `set`, `value`, `state` and `bound` are the public part."""

    objective: Objective
    stages: list[Stage]
    """Stage k is t = k/N."""
    peak: int
    """The stage of highest F, which is the one rounded."""
    rounding: list[RoundingStep]

    @property
    def total(self) -> int:
        """N, the number of sets."""
        return len(self.stages) - 1

    @cached_property
    def rounded(self) -> Solution:
        chosen = (self.rounding[-1] if self.rounding else self.stages[self.peak]).counts > 0
        return Solution(chosen, self.objective.value(chosen))

    @cached_property
    def best_check(self) -> int:
        """The first stage whose complementary check is the best of the run."""
        return max(range(len(self.stages)), key=lambda k: self.stages[k].complementary.value)

    @cached_property
    def complementary_wins(self) -> bool:
        return self.stages[self.best_check].complementary.value > self.rounded.value * (1 + 1e-12)

    @property
    def best(self) -> Mask:
        check = self.stages[self.best_check].complementary
        return (check if self.complementary_wins else self.rounded).chosen

    @cached_property
    def set(self) -> tuple[str, ...]:
        """The better of the rounded set and the best complementary set."""
        return names_of(self.objective.vertices, self.best)

    @cached_property
    def value(self) -> float:
        return self.objective.value(self.best)

    def step_at(self, t: float) -> int:
        check_temperature("t", t, 0)
        return math.floor(t * self.total + 1e-9)

    def state(self, t: float) -> State:
        """The state after the local search at the last grid point not above t."""
        step = self.step_at(t)
        return state_of(self.objective, step / self.total, self.stages[step].counts / self.total)

    def bound(self, t: float, opt: float) -> float | None:
        """This run's lower bound on Φ(t), given OPT or any feasible set's value in its place.

        None where (1 − t)N < n, and for a sampled run, whose local optima are only approximate.
        """
        return self.bounds([self.step_at(t)], opt)[0]

    def bounds(self, steps: list[int], opt: float) -> list[float | None]:
        """Lemma 4.5, chained with the complementary value that each stage really found."""
        last = self.total - len(self.objective.vertices) if self.objective.exact else -1
        chain = [self.stages[0].phi]
        for k in range(min(last, max(steps, default=0))):
            t, following = k / self.total, (k + 1) / self.total
            beta = self.stages[k].complementary.value
            chain.append(MATROID.solve(following, t, chain[-1], beta, opt))
        return [chain[step] if step <= last else None for step in steps]
