"""Any nonnegative submodular function, given as a Python callable."""

import math
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field
from itertools import compress
from typing import Any

import numpy as np

from ..errors import InputError
from ..model.instance import Instance, names_of
from ..model.limits import checked_integer
from ..support import Floats, Mask, Progress, unwatched
from ..support.text import braced, counted, distinct_names, quoted
from .base import MAX_SMALL, Objective
from .budget import (
    DEFAULT_SAMPLES,
    FULL_SAMPLES,
    Budget,
    default_calls,
    needed_calls,
    samples_within,
)
from .sampled import Sampled
from .tabulated import Tabulated
from .values import MAX_BATCH, Values

MAX_TABULATED = 14
_CALLS_PER_REPORT = 64


class ValueOracle:
    """A set function of your own. It must be nonnegative and submodular.

    Up to 14 elements F is exact, from a table of all values, and a table that is not submodular
    is refused. Above that F is the mean over random sets, with an error that holds 99.7% of the
    time, and the algorithms accept only gains above three standard errors.

    Parameters
    ----------
    elements : iterable of hashable
        The ground set. The function gets these objects, and `run.nodes` gives them back.
    function : callable
        It takes a frozenset of elements, and gives a number. Round-off below zero counts as zero.
    samples : int, optional
        How many random sets an estimate takes. By default 200 for up to 50 elements and 10 for
        more, or as many as suit `max_calls`.
    seed : int, default 0
        It fixes those sets.
    vectorized : bool, default False
        If true, the function takes a boolean matrix, with a row for each of up to 256 sets and a
        column for each element, and gives a number for each row.
    max_calls : int, optional
        The most sets that one run, search for OPT, comparison or player may ask about. By default
        there is no limit for up to 50 elements, and for more a run gets 1,000 for each element.

    Attributes
    ----------
    calls : int
        How many sets the function has been asked about so far.

    Raises
    ------
    InputError
        If an argument is not valid. A run raises it for a function that breaks the rules.

    Examples
    --------
    >>> import subanneal
    >>> oracle = subanneal.ValueOracle("abcd", lambda chosen: len(chosen) * (4 - len(chosen)))
    >>> subanneal.anneal(oracle).value
    4.0
    """

    def __init__(
        self,
        elements: Iterable[Hashable],
        function: Callable[[Any], Any],
        *,
        samples: int | None = None,
        seed: int = 0,
        vectorized: bool = False,
        max_calls: int | None = None,
    ) -> None:
        self.elements = tuple(elements)
        try:
            self.vertices = tuple(distinct_names(self.elements).values())
        except TypeError:
            raise InputError(
                "The elements of a value oracle must be hashable. For rows of data, pass their "
                "numbers, as in range(len(rows))."
            ) from None
        if len(self.vertices) < len(self.elements):
            raise InputError("The elements of a value oracle must be distinct.")
        if samples is not None and samples < 2:
            raise InputError(f"Sampling needs at least 2 samples, not {samples}.")
        if max_calls is not None:
            n = len(self.vertices)
            least = min(needed_calls(n, 2, 1), 2**n)
            max_calls = checked_integer(
                max_calls, f"max_calls for {counted(n, 'element')}", least=least
            )
        self._function, self._vectorized = function, vectorized
        self._samples, self._seed, self.max_calls = samples, seed, max_calls
        self._shared: Objective | None = None
        self.calls = 0

    def _evaluate(self, sets: Mask) -> Floats:
        self.calls += len(sets)
        if self._vectorized:
            answers = self._function(sets.copy())
            if np.shape(answers) != (len(sets),):
                raise InputError(
                    f"A vectorized function gives one number for each row of its matrix. For "
                    f"{counted(len(sets), 'row')}, this one gave the shape {np.shape(answers)}."
                )
            answers = np.asarray(answers).tolist()
        else:
            answers = [
                self._function(frozenset(compress(self.elements, row.tobytes()))) for row in sets
            ]
        values = np.array([float(a) if hasattr(a, "__float__") else math.nan for a in answers])
        if not (finite := np.isfinite(values)).all():
            row = int(finite.argmin())
            raise InputError(
                f"The oracle gives {quoted(answers[row])} for "
                f"{braced(names_of(self.vertices, sets[row]))}. "
                "Its values must be finite and not negative."
            )
        return values

    @property
    def objective(self) -> Objective:
        return self.prepared(unwatched)

    def prepared(self, progress: Progress, max_calls: int | None = None) -> Objective:
        """The objective for one piece of work, which may be given a part of the oracle's calls.

        With a budget each piece begins afresh, so that its result does not depend on earlier ones.
        Otherwise all share one objective. Filling a table can take a while.
        """
        n, samples, max_calls = len(self.vertices), self._samples, max_calls or self.max_calls
        if n <= MAX_TABULATED and (self.max_calls or math.inf) >= 2**n:
            self._shared = self._shared or Tabulated(self._values(Budget()), progress)
            return self._shared
        if max_calls is not None:
            samples, budget = (
                samples or samples_within(max_calls, n),
                Budget(max_calls, chosen=True),
            )
        elif n > MAX_SMALL:
            samples = samples or DEFAULT_SAMPLES
            budget = Budget(default_calls(n, samples))
        else:
            self._shared = self._shared or Sampled(
                self._values(Budget()), samples or FULL_SAMPLES, self._seed
            )
            return self._shared
        return Sampled(self._values(budget), samples, self._seed)

    def _values(self, budget: Budget) -> Values:
        batch = MAX_BATCH if self._vectorized else _CALLS_PER_REPORT
        return Values(self.vertices, self._evaluate, budget, batch)


@dataclass(frozen=True, eq=False, repr=False)
class OracleInstance(Instance):
    """A ground set, and perhaps a constraint, with a function in the place of the edges."""

    oracle: ValueOracle = field(kw_only=True)
    objective: Objective | None = field(default=None, kw_only=True)
    """If it is given, all the work on this instance shares it, and so shares its budget."""

    @classmethod
    def of(cls, oracle: ValueOracle) -> "OracleInstance":
        bare = Instance.from_edges((), vertices=oracle.vertices)
        return cls(bare.vertices, bare.tails, bare.heads, bare.weights, oracle=oracle)

    @property
    def nodes(self) -> tuple[Hashable, ...]:
        return self.oracle.elements
