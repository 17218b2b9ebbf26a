"""Annealing and its rivals on one instance: values, times and guarantees."""

import math
import statistics
import time
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple, Protocol

import numpy as np

from ..matroid import anneal_matroid
from ..model.instance import Instance, names_of
from ..model.limits import whole
from ..objectives import Cut
from ..support.arrays import Mask, Progress, unwatched
from ..unconstrained import anneal
from .constrained import CONTINUOUS_STEPS, greedy, measured_continuous_greedy
from .double_greedy import deterministic_double_greedy, randomised_double_greedy
from .local import fixed_temperature_search, local_search, random_set

MAX_REPEATS = 1_000


@dataclass(frozen=True)
class Entry:
    """One algorithm's results. `values` has one number a repeat if `randomised`, else just one.

    `seconds` is the median time of a run. `guarantee` is a share of OPT for any nonnegative
    submodular function, on the terms that `statement` gives.
    """

    name: str
    values: tuple[float, ...]
    best_set: tuple[str, ...]
    seconds: float
    randomised: bool
    guarantee: float | None
    statement: str

    @property
    def best(self) -> float:
        return max(self.values)

    @property
    def mean(self) -> float:
        return statistics.fmean(self.values)


class _Algorithm(Protocol):
    def __call__(self, instance: Instance, *, seed: int, progress: Progress) -> Mask: ...


class _Contender(NamedTuple):
    name: str
    run: _Algorithm
    guarantee: float | None
    statement: str
    randomised: bool = False


def _algorithm_1(instance: Instance, *, seed: int, progress: Progress) -> Mask:
    return anneal(instance, progress=progress).best


def _algorithm_2(instance: Instance, *, seed: int, progress: Progress) -> Mask:
    return anneal_matroid(instance, progress=progress).best


_UNCONSTRAINED = (
    _Contender("Annealing", _algorithm_1, 0.41, "0.41 of OPT, up to the error of the grid."),
    _Contender("Random set", random_set, 1 / 4, "1/4 of OPT in expectation.", randomised=True),
    _Contender("Local search", local_search, 1 / 3, "1/3 of OPT."),
    _Contender(
        "Search at p = 2/3",
        fixed_temperature_search,
        2 / 5,
        "2/5 of OPT in expectation.",
        randomised=True,
    ),
    _Contender("Deterministic double greedy", deterministic_double_greedy, 1 / 3, "1/3 of OPT."),
    _Contender(
        "Randomised double greedy",
        randomised_double_greedy,
        1 / 2,
        "1/2 of OPT in expectation.",
        randomised=True,
    ),
)
_CONSTRAINED = (
    _Contender(
        "Annealing",
        _algorithm_2,
        0.325,
        "0.325 of OPT, up to the error of the grid. The proof takes n⁴ steps; this run does not.",
    ),
    _Contender("Greedy", greedy, None, "None: a cut function is not monotone."),
    _Contender(
        "Measured continuous greedy",
        measured_continuous_greedy,
        1 / math.e,
        f"1/e of OPT, up to the error of taking only {CONTINUOUS_STEPS} steps.",
    ),
)


def compare(
    instance: Instance, *, seed: int = 0, repeats: int = 20, progress: Progress = unwatched
) -> list[Entry]:
    """Annealing first, then its rivals. Algorithm 2's limits apply under a constraint.

    >>> star = Instance.from_edges([("v", "c"), ("a", "v"), ("b", "v")])
    >>> {entry.name: entry.best for entry in compare(star)}["Local search"]
    2.0
    """
    seed = whole(seed, "The seed", least=0)
    repeats = whole(repeats, "The number of repeats", least=1, most=MAX_REPEATS)
    contenders = _CONSTRAINED if instance.constraint else _UNCONSTRAINED
    seeds = np.random.SeedSequence(seed).generate_state(repeats).tolist()

    def report(finished: int, share: float) -> None:
        progress((finished + share) / len(contenders))

    return [
        _measure(contender, instance, seeds, partial(report, rank))
        for rank, contender in enumerate(contenders)
    ]


def _measure(
    contender: _Contender, instance: Instance, seeds: list[int], progress: Progress
) -> Entry:
    cut, seeds = Cut(instance), seeds if contender.randomised else seeds[:1]

    def report(finished: int, share: float) -> None:
        progress((finished + share) / len(seeds))

    sets, seconds = [], []
    for repeat, seed in enumerate(seeds):
        began = time.perf_counter()
        sets.append(contender.run(instance, seed=seed, progress=partial(report, repeat)))
        seconds.append(time.perf_counter() - began)
    progress(1.0)
    values = tuple(map(cut.value, sets))
    return Entry(
        contender.name,
        values,
        names_of(instance.vertices, sets[values.index(max(values))]),
        statistics.median(seconds),
        contender.randomised,
        contender.guarantee,
        contender.statement,
    )
