"""Annealing and its rivals on one instance: values, times and guarantees."""

import statistics
import time
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..guarantees import MATROID, UNCONSTRAINED, share_text
from ..matroid import anneal_matroid, default_steps
from ..model.instance import Instance, names_of
from ..model.limits import checked_integer
from ..objectives import objective_of
from ..support import Mask, Progress, unwatched
from ..unconstrained import anneal
from ..unconstrained.grid import default_delta
from ..unconstrained.trace import guarantee_for
from . import constrained, double_greedy, hyperplane, local
from .rival import Rival

RIVALS = [*local.RIVALS, *double_greedy.RIVALS, *hyperplane.RIVALS, *constrained.RIVALS]
"""In the order of the table. To add a rival, add its module at the end."""
ANNEALING = "Annealing"
MAX_REPEATS = 1_000
_MAX_VERTICES_AT_DEFAULT = 1_200
_VERTICES_TIMES_STEPS = 300_000


@dataclass(frozen=True)
class Entry:
    """One algorithm's results. `values` has one number a repeat if `randomised`, else just one.

    `seconds` is the median time of a run. `guarantee` is the share of OPT that is proven for the
    algorithm as it was run, if any, on the terms that `statement` gives.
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


def compare(
    instance: Instance, *, seed: int = 0, repeats: int = 20, progress: Progress = unwatched
) -> list[Entry]:
    """Annealing first, then its rivals. Under a constraint, annealing is Algorithm 2.

    >>> star = Instance.from_edges([("v", "c"), ("a", "v"), ("b", "v")])
    >>> {entry.name: entry.best for entry in compare(star)}["Local search"]
    2.0
    """
    return measure(instance, [annealing(instance), *rivals(instance)], seed, repeats, progress)


def rivals(instance: Instance) -> list[Rival]:
    return [rival for rival in RIVALS if rival.applies(instance)]


def annealing(instance: Instance) -> Rival:
    """Algorithm 1, or under a constraint Algorithm 2, with a smaller N on a large graph."""
    n = len(instance.vertices)
    steps = default_steps(n) if n <= _MAX_VERTICES_AT_DEFAULT else _VERTICES_TIMES_STEPS // n + 1

    def run(instance: Instance, *, seed: int, progress: Progress) -> Mask:
        if instance.constraint:
            return anneal_matroid(instance, steps=steps, progress=progress).best
        return anneal(instance, progress=progress).best

    if not instance.constraint:
        delta, papers = default_delta(n), share_text(UNCONSTRAINED.guarantee)
        terms = f" at δ = {delta:g}. The paper proves {papers} as δ → 0"
        guarantee = guarantee_for(objective_of(instance), delta)
        return Rival(ANNEALING, run, guarantee, terms, uses_extension=True)
    if steps >= n**4:
        terms = ", up to the error of the grid"
        return Rival(ANNEALING, run, MATROID.guarantee, terms, uses_extension=True)
    share = share_text(MATROID.guarantee)
    terms = f" at N = {steps:,}. The paper proves {share} of OPT only for N = n⁴"
    if steps < default_steps(n):
        terms += f". To save time, N is below its default of {default_steps(n):,}"
    return Rival(ANNEALING, run, None, terms)


def measure(
    instance: Instance,
    algorithms: Sequence[Rival],
    seed: int,
    repeats: int,
    progress: Progress = unwatched,
) -> list[Entry]:
    seed = checked_integer(seed, "The seed", least=0)
    repeats = checked_integer(repeats, "The number of repeats", least=1, most=MAX_REPEATS)
    seeds = np.random.SeedSequence(seed).generate_state(repeats).tolist()
    return [
        _measure(rival, instance, seeds, part_of(progress, rank, len(algorithms)))
        for rank, rival in enumerate(algorithms)
    ]


def part_of(progress: Progress, finished: int, parts: int) -> Progress:
    """The progress of one of several equal parts of a job."""
    return lambda share: progress((finished + share) / parts)


def _measure(rival: Rival, instance: Instance, seeds: list[int], progress: Progress) -> Entry:
    objective, seeds = objective_of(instance), seeds if rival.randomised else seeds[:1]
    if rival.uses_extension and not objective.exact:
        rival = rival._replace(guarantee=None, terms=", as F is only sampled")
    began = time.perf_counter()
    prepared = rival.prepare(instance, lambda _: progress(0.0))
    preparing = time.perf_counter() - began
    sets, seconds = [], []
    for repeat, seed in enumerate(seeds):
        began = time.perf_counter()
        report = part_of(progress, repeat, len(seeds))
        sets.append(rival.run(prepared, seed=seed, progress=report))
        seconds.append(time.perf_counter() - began)
    progress(1.0)
    values = tuple(map(objective.value, sets))
    return Entry(
        rival.name,
        values,
        names_of(instance.vertices, sets[values.index(max(values))]),
        preparing + statistics.median(seconds),
        rival.randomised,
        rival.guarantee,
        rival.statement,
    )
