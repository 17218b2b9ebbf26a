"""Any nonnegative submodular function, given as a Python callable."""

import math
from collections.abc import Callable, Iterable
from itertools import compress

from ..errors import InputError
from ..support import Mask, Progress, unwatched
from ..support.text import braced, quoted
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
    elements : iterable of str
        The ground set.
    function : callable
        It takes a frozenset of elements, and gives a number.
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
        elements: Iterable[str],
        function: Callable[[frozenset[str]], float],
        *,
        samples: int = 200,
        seed: int = 0,
    ) -> None:
        self.vertices = tuple(elements)
        if not all(isinstance(element, str) for element in self.vertices):
            raise InputError("The elements of a value oracle are names, so they must be strings.")
        if len(set(self.vertices)) < len(self.vertices):
            raise InputError("The elements of a value oracle must be distinct.")
        if samples < 2:
            raise InputError(f"Sampling needs at least 2 samples, not {samples}.")
        self._function, self._samples, self._seed = function, samples, seed
        self._objective: Objective | None = None
        self.calls = 0

    def _evaluate(self, chosen: Mask) -> float:
        names = list(compress(self.vertices, chosen.tobytes()))
        self.calls += 1
        value = self._function(frozenset(names))
        if not (hasattr(value, "__float__") and 0 <= float(value) < math.inf):
            raise InputError(
                f"The oracle gives {quoted(value)} for {braced(names)}. "
                "Its values must be finite and not negative."
            )
        return float(value)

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
