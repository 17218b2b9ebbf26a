"""Annealing and its rivals on one instance: values, times and guarantees."""

import statistics
import time
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import compress

import numpy as np

from ..guarantees import MATROID, UNCONSTRAINED, share_text
from ..matroid import anneal_matroid, default_steps
from ..model.instance import Instance, names_of
from ..model.limits import checked_integer
from ..objectives import OracleInstance, objective_of
from ..optimum.values import spare_calls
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
_SAMPLED = ", as F is only sampled"


@dataclass(frozen=True)
class Entry:
    """One algorithm's results. `values` has one number a repeat if `randomised`, else just one.
    A budget of calls may allow fewer repeats than were asked for.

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
    nodes: tuple[Hashable, ...] = ()
    """`best_set`, as the caller's own objects."""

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
    n, objective = len(instance.vertices), objective_of(instance)
    steps = default_steps(n) if n <= _MAX_VERTICES_AT_DEFAULT else _VERTICES_TIMES_STEPS // n + 1

    def run(instance: Instance, *, seed: int, progress: Progress) -> Mask:
        if not instance.constraint:
            return anneal(instance, progress=progress).best
        return anneal_matroid(
            instance, steps=steps if objective.exact else None, progress=progress
        ).best

    if not objective.exact:
        is_greedy = objective.budget.is_limited and not instance.constraint
        return Rival(ANNEALING, run, None, _SAMPLED + ". It starts from the greedy set" * is_greedy)
    if not instance.constraint:
        delta, papers = default_delta(n), share_text(UNCONSTRAINED.guarantee)
        terms = f" at δ = {delta:g}. The paper proves {papers} as δ → 0"
        guarantee = guarantee_for(objective, delta)
        return Rival(ANNEALING, run, guarantee, terms)
    if steps >= n**4:
        terms = ", up to the error of the grid"
        return Rival(ANNEALING, run, MATROID.guarantee, terms)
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
    shares = zip(algorithms, _with_own_budgets(instance, len(algorithms)), strict=True)
    return [
        _measure(rival, own, seeds, part_of(progress, rank, len(algorithms)))
        for rank, (rival, own) in enumerate(shares)
    ]


def _with_own_budgets(instance: Instance, algorithms: int) -> Iterator[Instance]:
    """The instance for each algorithm in turn. On a function, each gets the calls of one run.

    But `max_calls` holds for all together. The first may take half, and the others share the rest.
    """
    if not isinstance(instance, OracleInstance):
        yield from [instance] * algorithms
        return
    oracle, before = instance.oracle, instance.oracle.calls
    for rank in range(algorithms):
        parts = algorithms - rank if rank else 2
        share = oracle.max_calls and (oracle.max_calls - oracle.calls + before) // parts
        yield replace(instance, objective=oracle.prepared(unwatched, share))


def part_of(progress: Progress, finished: int, parts: int) -> Progress:
    """The progress of one of several equal parts of a job."""
    return lambda share: progress((finished + share) / parts)


def _measure(rival: Rival, instance: Instance, seeds: list[int], progress: Progress) -> Entry:
    objective, seeds = objective_of(instance), seeds if rival.randomised else seeds[:1]
    if rival.uses_extension and not objective.exact:
        rival = rival._replace(guarantee=None, terms=_SAMPLED)
    began = time.perf_counter()
    prepared = rival.prepare(instance, lambda _: progress(0.0))
    preparing = time.perf_counter() - began
    sets: list[Mask] = []
    values, seconds = [], []
    for repeat, seed in enumerate(seeds):
        began = time.perf_counter()
        report = part_of(progress, repeat, len(seeds))
        chosen = rival.run(prepared, seed=seed, progress=report)
        if not (objective.budget.ran_out and sets):
            seconds.append(time.perf_counter() - began)
            sets.append(chosen)
            values.append(objective.value(chosen))
        if objective.budget.ran_out and not repeat and rival.name != ANNEALING:
            rival = rival._replace(guarantee=None, terms=", as the budget of calls cut it short")
        if objective.budget.ran_out or spare_calls(objective) <= 0:
            break
    progress(1.0)
    best = sets[values.index(max(values))]
    return Entry(
        rival.name,
        tuple(values),
        names_of(instance.vertices, best),
        preparing + statistics.median(seconds),
        rival.randomised,
        rival.guarantee,
        rival.statement,
        tuple(compress(instance.nodes, best)),
    )
