"""Any nonnegative submodular function, given as a Python callable."""

import math
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field
from functools import cached_property
from itertools import compress
from typing import Any

import numpy as np

from ..errors import InputError
from ..model.instance import Instance, names_of
from ..support import Mask, Progress, unwatched
from ..support.text import braced, distinct_names, quoted
from .base import Objective
from .sampled import Sampled
from .tabulated import Tabulated

MAX_TABULATED = 14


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
    samples : int, default 200
        How many random sets an estimate takes.
    seed : int, default 0
        It fixes those sets.

    Attributes
    ----------
    calls : int
        How often the function has been called so far.

    Raises
    ------
    InputError
        If the elements are not distinct. A run raises it for a function that breaks the rules.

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
        function: Callable[[frozenset[Any]], float],
        *,
        samples: int = 200,
        seed: int = 0,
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
        if samples < 2:
            raise InputError(f"Sampling needs at least 2 samples, not {samples}.")
        self._function, self._samples, self._seed = function, samples, seed
        self._objective: Objective | None = None
        self.calls = 0

    def _call(self, elements: Iterable[Hashable]) -> Any:
        self.calls += 1
        return self._function(frozenset(elements))

    def _evaluate(self, chosen: Mask) -> float:
        value = self._call(compress(self.elements, chosen.tobytes()))
        number = float(value) if hasattr(value, "__float__") else math.nan
        if number < 0 and -number <= self._scale * (
            2e-6 if isinstance(value, np.float32) else 1e-10
        ):
            return 0.0
        if not 0 <= number < math.inf:
            raise InputError(
                f"The oracle gives {quoted(value)} for {braced(names_of(self.vertices, chosen))}. "
                "Its values must be finite and not negative."
            )
        return number

    @cached_property
    def _scale(self) -> float:
        """The size of the function's values: by submodularity, none exceeds this sum."""
        values = [self._call(()), *(self._call([element]) for element in self.elements)]
        total = sum(abs(float(value)) for value in values if hasattr(value, "__float__"))
        return total if total < math.inf else 0.0

    @property
    def objective(self) -> Objective:
        return self.prepared(unwatched)

    def prepared(self, progress: Progress) -> Objective:
        """The objective, which is made once. Filling a table can take a while."""
        if self._objective is None:
            self._objective = (
                Tabulated(self.vertices, self._evaluate, progress)
                if len(self.vertices) <= MAX_TABULATED
                else Sampled(self.vertices, self._evaluate, self._samples, self._seed)
            )
        return self._objective


@dataclass(frozen=True, eq=False, repr=False)
class OracleInstance(Instance):
    """A ground set, and perhaps a constraint, with a function in the place of the edges."""

    oracle: ValueOracle = field(kw_only=True)

    @classmethod
    def of(cls, oracle: ValueOracle) -> "OracleInstance":
        bare = Instance.from_edges((), vertices=oracle.vertices)
        return cls(bare.vertices, bare.tails, bare.heads, bare.weights, oracle=oracle)

    @property
    def nodes(self) -> tuple[Hashable, ...]:
        return self.oracle.elements
