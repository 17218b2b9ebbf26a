"""The record of a run of Algorithm 2."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise

import numpy as np

from ..guarantees import MATROID
from ..objectives import Objective
from ..run import Run
from ..support import Floats, Ints, Mask
from ..support.text import number
from .complementary import Solution, Threshold
from .disjoint import arranged
from .laminar import LaminarPoint
from .point import NOTHING, UNPLACED, Exchange, Matching, Move, Point, Sets
from .rounding import RoundingStep


@dataclass(frozen=True, eq=False)
class Stage:
    """What happens at one value of t. `point` and `phi` describe x after the local search.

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

    def arranged(self) -> tuple[Sets, Matching]:
        """The N sets, and the exchanges, each with the row of its own set."""
        point = self.point
        if isinstance(point, LaminarPoint) and UNPLACED in self.exchanges.rows:
            return arranged(point, self.exchanges)
        return point.sets(), self.exchanges

    @property
    def moved(self) -> list[int]:
        """The vertices that the local search moves, once for each move."""
        return [end for move in self.moves for end in (move.up, move.down) if end != NOTHING]

    @cached_property
    def complementary(self) -> Solution:
        return max((threshold.solution for threshold in self.thresholds), key=lambda s: s.value)


@dataclass(frozen=True, eq=False, repr=False)
class MatroidRun(Run):
    """A run of Algorithm 2, kept as one stage for each value of t."""

    algorithm, symbol, lowest, proof, constrained = 2, "t", 0.0, MATROID, True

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

    def _step_at(self, temperature: float) -> int:
        return math.floor(temperature * self.total + 1e-9)

    def temperature_at(self, step: int) -> float:
        return step / self.total

    @property
    def last_step(self) -> int:
        return self.total

    def x_at(self, step: int) -> Floats:
        return self.stages[step].counts / self.total

    def bounds(self, steps: list[int], opt: float) -> list[float | None]:
        """Lemma 4.5 step by step, with what each stage really met. It holds at every N."""
        if not self.objective.exact:
            return [None] * len(steps)
        chain = [self.stages[0].phi]
        for k in range(max(steps, default=0)):
            beta, (colours, loss) = self.stages[k].complementary.value, self._exchange_terms[k]
            chain.append(
                chain[k] + (opt - 2 * chain[k] - 2 * beta * k / self.total) / colours - loss
            )
        return [chain[step] for step in steps]

    @cached_property
    def _exchange_terms(self) -> list[tuple[int, float]]:
        """For each exchange, the colours that Lemma D.2 needs, and the loss in Lemma D.1.

        König's theorem needs as many colours as the exchange graph's largest degree. With fewer
        than two, a higher bound at one step would give a lower one at the next. The loss is by
        how much F rose less than the matching's weight promised.
        """
        terms = []
        for k, (stage, following) in enumerate(pairwise(self.stages)):
            counts, matching, after = stage.counts, stage.exchanges, following.phi
            if following.moves:
                after = self.objective.extension(_exchanged(counts, matching) / self.total)
            promised = stage.phi + float(matching.weights.sum()) / self.total
            saturated = int(np.count_nonzero(counts == k))
            terms.append((max(self.total - k, saturated, 2), max(promised - after, 0)))
        return terms

    def best_values(self, steps: list[int]) -> list[float]:
        best = list(accumulate((stage.complementary.value for stage in self.stages), max))
        best[-1] = self.value  # The rounding comes after the last stage.
        return [best[step] for step in steps]

    @property
    def search_moves(self) -> list[tuple[int, int]]:
        return [(step, v) for step, stage in enumerate(self.stages) for v in stage.moved]

    @property
    def key_steps(self) -> list[int]:
        return [self.peak]

    @property
    def settings_text(self) -> str:
        return f"N = {self.total}"

    @property
    def found_text(self) -> str:
        if self.complementary_wins:
            return f"by the complementary check at t = {number(self.best_check / self.total)}"
        return f"by rounding x at t = {number(self.peak / self.total)}"

    @property
    def has_papers_step(self) -> bool:
        return self.total >= len(self.objective.vertices) ** 4

    @property
    def stored_bytes(self) -> int:
        return len(self.objective.vertices) * self.total


def _exchanged(counts: Ints, matching: Matching) -> Ints:
    dropped, n = matching.dropped[matching.dropped != NOTHING], len(counts)
    return counts + np.bincount(matching.added, minlength=n) - np.bincount(dropped, minlength=n)
