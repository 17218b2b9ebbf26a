"""An instance, with what the real algorithm makes of it."""

from dataclasses import dataclass, field
from fractions import Fraction

from ..errors import SubannealError
from ..model.instance import Instance, mask_of, names_of
from ..optimum.enumeration import MAX_ENUMERATED_VERTICES, best_of_all
from ..optimum.groups import Groups
from ..support import Progress, unwatched
from ..unconstrained import anneal
from .exact import bits, cut_function, exact_run
from .plan import Move


@dataclass(frozen=True)
class WorstCase:
    """Algorithm 1, from ∅ with the default δ, returns `value`, and `optimal_set` is worth `opt`.

    `instance`, `value`, `opt`, `ratio` and `optimal_set` are the public part.
    """

    instance: Instance
    value: float
    opt: float
    optimal_set: tuple[str, ...]
    rule: str = field(repr=False)
    flips: tuple[Move, ...] = field(repr=False)
    proven: bool = field(repr=False)
    """Whether every set was tried. If not, the true ratio can only be lower."""

    @property
    def ratio(self) -> float:
        return self.value / self.opt if self.opt else 1.0


def evaluate_case(
    instance: Instance, rule: str = "first", known: tuple[str, ...] = ()
) -> WorstCase:
    """Run the real algorithm on an unconstrained instance.

    `known` stands in for the optimal set where there are too many sets to try.
    """
    trace = anneal(instance, rule=rule)
    proven = len(instance.vertices) <= MAX_ENUMERATED_VERTICES
    best = best_of_all(instance, Groups(instance)) if proven else mask_of(instance.vertices, known)
    opt, optimal_set = trace.objective.value(best), names_of(instance.vertices, best)
    flips = tuple(zip(trace.steps, trace.flipped, strict=True))
    return WorstCase(instance, trace.value, opt, optimal_set, rule, flips, proven)


def verified(case: WorstCase, progress: Progress = unwatched) -> Fraction:
    """The ratio once more, from the literal loop in exact arithmetic, which must flip alike."""
    run = exact_run(cut_function(case.instance), case.rule, progress)
    if tuple(run.flips) != case.flips:
        raise SubannealError("In exact arithmetic, this instance gives another run.")
    return _share_of_opt(case, run.value)


def luckiest_ratio(case: WorstCase) -> Fraction:
    """The most that any strictly improving run from ∅ gets, whatever its rule and vertex order."""
    return _share_of_opt(case, exact_run(cut_function(case.instance), "any").value)


def _share_of_opt(case: WorstCase, value: Fraction) -> Fraction:
    optimal_set = bits([case.instance.index[name] for name in case.optimal_set])
    opt = cut_function(case.instance).value(optimal_set)
    return value / opt if opt else Fraction(1)
