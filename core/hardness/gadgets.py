"""The hard instances of Section 5 and Appendix E, with their symmetry gaps."""

from dataclasses import dataclass, replace
from functools import cached_property, partial
from numbers import Real

import numpy as np

from ..errors import InputError
from ..model.instance import Instance
from ..model.limits import check_limit, checked_integer
from ..optimum import find_optimum
from ..support.text import quoted
from .figures import GADGET_NAMES, PAPER_ALPHA, Figure
from .maximise import maximise_on_interval
from .profile import Profile, limit_values
from .symmetrize import Orbits, value_at

MAX_K = 10**15
MAX_ELL = 1_000
MAX_BUILT_VERTICES = 10_000


@dataclass(frozen=True)
class Gadget:
    """The numbers exist at any k. `instance`, `x` and `orbits` name every vertex: they raise
    LimitError unless `buildable`.

    x̄ is `q` on each head and `tail_value` on each tail. `limit` is `symmetric_opt` as k → ∞.
    OPT is 1, except that two tails make 2α in the cardinality gadget, more once α > 1/2.
    """

    figure: Figure
    opt: float
    optimal_set: tuple[str, ...]
    symmetric_opt: float
    limit: float
    q: float
    q_range: tuple[float, float]
    tail_value: float

    @property
    def name(self) -> str:
        return self.figure.name

    @property
    def k(self) -> int:
        return self.figure.k

    @property
    def alpha(self) -> float | None:
        return self.figure.alpha

    @property
    def ell(self) -> int:
        return self.figure.ell

    @property
    def gap(self) -> float:
        return self.symmetric_opt / self.opt

    @property
    def gap_limit(self) -> float:
        """The gap as k → ∞."""
        return self.limit / self.opt

    @property
    def numerical(self) -> bool:
        """Whether q came from a search, as the constraint left a choice."""
        return self.q_range[0] < self.q_range[1]

    @property
    def buildable(self) -> bool:
        return self.figure.vertex_count <= MAX_BUILT_VERTICES

    @property
    def instance(self) -> Instance:
        return self._built.instance

    @property
    def orbits(self) -> Orbits:
        """The heads, then the tails."""
        return self._built.orbits

    @cached_property
    def x(self) -> dict[str, float]:
        heads, tails = self._built.heads, self._built.tails
        return dict.fromkeys(heads, self.q) | dict.fromkeys(tails, self.tail_value)

    @property
    def _built(self) -> Figure:
        check_limit(self.figure.vertex_count, MAX_BUILT_VERTICES, "vertices to build this gadget")
        return self.figure


def gadget(name: str, *, k: int = 10, alpha: float | None = None, ell: int = 2) -> Gadget:
    """Build and solve a gadget.

    `edge` has no settings, `bases` has k and ℓ, and the others have k and α.

    A setting that the gadget lacks is checked and then ignored. α defaults to the paper's.

    >>> round(gadget("bases", k=10**9).gap, 6)
    0.393469
    """
    return _solve(checked_figure(name, k, alpha, ell))


def checked_figure(name: str, k: int, alpha: float | None, ell: int) -> Figure:
    if name not in GADGET_NAMES:
        raise InputError(f"There is no gadget {quoted(name)}. Try {', '.join(GADGET_NAMES)}.")
    k, ell = (
        checked_integer(k, "k", least=1, most=MAX_K),
        checked_integer(ell, "ℓ", least=2, most=MAX_ELL),
    )
    given: object = alpha
    if alpha is not None and not (isinstance(given, Real) and 0 <= alpha <= 1):
        raise InputError(f"α must be a number from 0 to 1, not {quoted(alpha)}.")
    if name in PAPER_ALPHA:
        return Figure(name, k, PAPER_ALPHA[name] if alpha is None else float(alpha), 2)
    return Figure(name, k, None, ell) if name == "bases" else Figure(name, 0, None, 2)


def _solve(figure: Figure) -> Gadget:
    # A second tail of a fan cuts nothing more, so one tail a fan has the same OPT.
    small = replace(figure, k=min(figure.k, 1))
    optimum = find_optimum(small.instance, known=small.papers_set)
    profile = Profile.of(figure)
    q, value = profile.peak()
    _, limit = maximise_on_interval(partial(limit_values, figure), *profile.q_range)
    tail_value = float(profile.points(np.array([q]))[-1, 0]) if figure.k else 0.0
    found = Gadget(
        figure, optimum.lower, optimum.set, value, float(limit[0]), q, profile.q_range, tail_value
    )
    if not found.buildable:
        return found
    return replace(
        found,
        opt=value_at(found.instance, found.optimal_set),
        symmetric_opt=value_at(found.instance, found.x),
    )
