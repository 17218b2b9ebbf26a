"""An instance, with what the real algorithm makes of it."""

from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import accumulate
from operator import xor

from ..errors import SubannealError
from ..matroid import MatroidRun, anneal_matroid
from ..model.instance import Instance, mask_of, names_of
from ..optimum.enumeration import MAX_ENUMERATED_VERTICES, best_of_all
from ..optimum.groups import Groups
from ..run import Run
from ..support import Progress, unwatched
from ..unconstrained import anneal
from .exact import bits, cut_function, exact_run
from .finer_grids import same_on_finer_grids
from .matroid_replay import replay
from .plan import Move

_MAX_WALKED = 40
"""On more vertices the literal loop is slow. The proof for every smaller δ covers its steps too."""


@dataclass(frozen=True)
class WorstCase:
    """An instance with the value that the algorithm returns on it, and its optimum.

    The algorithm, at its default step, returns `value`, and `optimal_set` is worth `opt`.

    It is Algorithm 2 if the instance has a constraint, and otherwise Algorithm 1 from ∅.
    `instance`, `value`, `opt`, `ratio` and `optimal_set` are the public part.
    """

    instance: Instance
    value: float
    opt: float
    optimal_set: tuple[str, ...]
    rule: str = field(repr=False)
    flips: tuple[Move, ...] = field(repr=False)
    """Those of Algorithm 1. Algorithm 2 makes none, and has no use for the rule."""
    proven: bool = field(repr=False)
    """Whether every set was tried. If not, the true ratio can only be lower."""
    run: Run = field(repr=False, compare=False)

    @property
    def ratio(self) -> float:
        return self.value / self.opt if self.opt else 1.0


def evaluate_case(
    instance: Instance, rule: str = "first", known: tuple[str, ...] = ()
) -> WorstCase:
    """Run the real algorithm on an instance, and find the optimum to compare it with.

    `known` stands in for the optimal set where there are too many sets to try.
    """
    run = anneal_matroid(instance) if instance.constraint else anneal(instance, rule=rule)
    proven = len(instance.vertices) <= MAX_ENUMERATED_VERTICES
    best = best_of_all(instance, Groups(instance)) if proven else mask_of(instance.vertices, known)
    opt, optimal_set = run.objective.value(best), names_of(instance.vertices, best)
    flips = () if run.constrained else tuple(run.search_moves)
    return WorstCase(instance, run.value, opt, optimal_set, rule, flips, proven, run)


def in_percent(case: WorstCase) -> WorstCase:
    """The same case, with its weights scaled so that every value is a percentage of OPT."""
    scaled = replace(case.instance, weights=case.instance.weights * (100 / case.opt))
    return evaluate_case(scaled, case.rule, case.optimal_set)


def verified(case: WorstCase, progress: Progress = unwatched) -> Fraction:
    """The ratio once more, from a second program in exact arithmetic, which must agree."""
    if isinstance(case.run, MatroidRun):
        return _share_of_opt(case, Fraction(replay(case.instance, case.run, progress)))
    function = cut_function(case.instance)
    if function.n > _MAX_WALKED and holds_for_smaller_steps(case):
        met = accumulate((1 << vertex for _, vertex in case.flips), xor, initial=0)
        return _share_of_opt(case, function.best_side(met))
    run = exact_run(function, case.rule, progress)
    if tuple(run.flips) != case.flips:
        raise SubannealError("In exact arithmetic, this instance gives another run.")
    return _share_of_opt(case, run.value)


def holds_for_smaller_steps(case: WorstCase) -> bool:
    """Whether it is proven that every δ up to the default gives Algorithm 1 the same flips."""
    in_scope = case.run.algorithm == 1 and case.rule == "first"
    return in_scope and same_on_finer_grids(case.instance, case.flips)


def luckiest_ratio(case: WorstCase) -> Fraction:
    """The most that any strictly improving run from ∅ gets, whatever its rule and vertex order."""
    return _share_of_opt(case, exact_run(cut_function(case.instance), "any").value)


def _share_of_opt(case: WorstCase, value: Fraction) -> Fraction:
    optimal_set = bits([case.instance.index[name] for name in case.optimal_set])
    opt = cut_function(case.instance).value(optimal_set)
    return value / opt if opt else Fraction(1)
