"""A search over runs for the one whose linear program gives the lowest ratio."""

import math
import time
from collections.abc import Callable, Iterator
from dataclasses import replace
from random import Random
from typing import TypeVar

from ..errors import InputError
from ..model.limits import checked_integer
from ..support import Progress, unwatched
from .case import WorstCase
from .changes import changed, fresh_plan, in_turn
from .families import Edges, Family
from .integer_weights import with_integer_weights
from .plan import Plan
from .program import Solution, solve

P = TypeVar("P")

MIN_VERTICES, MAX_VERTICES = 2, 16
DEFAULT_VERTICES, DEFAULT_SECONDS = 8, 10.0
_WARMTH = 5e-5
"""By about how much a change may raise the cost and still be taken."""
_PATIENCE = 25
"""How many changes in a row, for each vertex, may bring nothing before a walk is given up."""
_NOTABLE, _ROUNDING_LOSS, _HOPELESS = 2e-5, 5e-4, 2


def annealed(
    start: P,
    solved: Callable[[P], Solution | None],
    neighbour: Callable[[P], P],
    rng: Random,
    *,
    warmth: float,
    patience: int,
) -> Iterator[tuple[P, float]]:
    """Simulated annealing over plans. After each program, yields the best plan and its cost."""
    held, held_cost = start, math.inf
    best, lowest, trial, idle = held, math.inf, held, 0
    while idle < patience:
        solution = solved(trial)
        cost = solution.cost if solution else math.inf
        if cost <= held_cost + warmth * rng.expovariate(1):
            held, held_cost = trial, cost
        idle = 0 if cost < lowest - _NOTABLE else idle + 1
        if cost < lowest:
            best, lowest = trial, cost
        yield best, lowest
        trial = neighbour(held)


def walk(family: Family, plan: Plan, rule: str, rng: Random) -> Iterator[tuple[Plan, float]]:
    """One search over the runs of Algorithm 1."""
    return annealed(
        in_turn(plan, rule),
        lambda trial: solve(family, trial, rule),
        lambda held: changed(held, rng, rule),
        rng,
        warmth=_WARMTH,
        patience=_PATIENCE * plan.n,
    )


class Search:
    """A search for bad graphs, from one random run after another.

    The seed fixes every step, and time only ends it.
    """

    def __init__(self, vertices: int = DEFAULT_VERTICES, seed: int = 0) -> None:
        n = checked_integer(
            vertices, "The number of vertices", least=MIN_VERTICES, most=MAX_VERTICES
        )
        self.seed = checked_integer(seed, "The seed", least=0)
        self.programs = 0
        self.finds: list[tuple[int, WorstCase]] = []
        """Each instance that was worse than all before it, after how many programs."""
        self._family, self._lowest = Edges.complete(n), math.inf
        self._plans = self._walks(Random(self.seed))

    def _walks(self, rng: Random) -> Iterator[tuple[Plan, float]]:
        while True:
            yield from walk(self._family, fresh_plan(self._family.n, rng), "first", rng)

    @property
    def best(self) -> WorstCase:
        return self.finds[-1][1]

    def step(self) -> None:
        """Try one more run."""
        plan, cost = next(self._plans)
        self.programs += 1
        # A plan may have no integer weights. Until one has, every later plan is tried too.
        promising = cost < self._lowest - _NOTABLE if self.finds else cost != self._lowest
        if promising and cost < _HOPELESS:
            self._lowest = cost
            case = with_integer_weights(self._family, plan, "first", cost + _ROUNDING_LOSS)
            if case and (not self.finds or case.ratio < self.best.ratio):
                named = replace(case.instance, name=f"Worst case from seed {self.seed}")
                self.finds.append((self.programs, replace(case, instance=named)))

    def run(self, seconds: float, progress: Progress = unwatched) -> WorstCase:
        """Search for so long, and in any case until something is found."""
        if not 0 <= seconds < math.inf:
            raise InputError(f"The search needs a time of 0 seconds or more, not {seconds:g}.")
        began = time.monotonic()
        while (spent := time.monotonic() - began) < seconds or not self.finds:
            progress(spent / seconds if spent < seconds else 1.0)
            self.step()
        return self.best


def search(
    vertices: int = DEFAULT_VERTICES,
    *,
    seed: int = 0,
    seconds: float = DEFAULT_SECONDS,
    progress: Progress = unwatched,
) -> WorstCase:
    """The digraph with the lowest ratio that a search of this length finds for Algorithm 1.

    >>> found = search(4, seconds=0)
    >>> found.instance.vertices, found.ratio == found.value / found.opt
    (('0', '1', '2', '3'), True)
    """
    return Search(vertices, seed).run(seconds, progress)
