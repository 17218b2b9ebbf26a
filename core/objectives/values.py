"""The values of the user's function: asked for in batches, remembered, counted and checked."""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress

import numpy as np

from ..errors import InputError
from ..model.instance import names_of
from ..support import Floats, Mask
from ..support.text import braced, number
from .base import precision
from .budget import Budget

MAX_BATCH = 256
_MAX_REMEMBERED = 200_000
_MAX_REMEMBERED_BYTES = 50_000_000


class Values:
    """A user's function. `evaluate` takes sets as rows, and gives a finite number for each."""

    def __init__(
        self,
        vertices: tuple[str, ...],
        evaluate: Callable[[Mask], Floats],
        budget: Budget,
        batch: int,
    ) -> None:
        self.vertices, self.budget = vertices, budget
        self._evaluate, self._batch = evaluate, batch
        self._known: dict[bytes, float] = {}
        self._room = min(_MAX_REMEMBERED, 8 * _MAX_REMEMBERED_BYTES // max(len(vertices), 1))

    def under(self, budget: Budget) -> "Values":
        """A copy that knows the same values, and spends from another budget."""
        copy = Values(self.vertices, self._evaluate, budget, self._batch)
        copy._known.update(self._known)
        return copy

    def __call__(self, sets: Mask) -> Floats:
        """f of each row. Round-off below zero counts as zero, and more than that is refused."""
        values = self.signed(sets)
        if values.min(initial=0) >= 0:
            return values
        worst, empty = int(values.argmin()), np.zeros(len(self.vertices), dtype=np.bool_)
        # By submodularity, no value exceeds the sum of these.
        sizes = np.abs([values[worst], *self.signed(empty[None]), *self.around(empty, signed=True)])
        if -values[worst] > precision(sizes) * sizes[1:].sum():
            raise self._negative(
                sets[worst], float(values[worst]), exact=len(sets) == 1 << len(empty)
            )
        return np.maximum(values, 0)

    def signed(self, sets: Mask) -> Floats:
        """f of each row, for work that needs only differences, and so allows negative values."""
        packed = np.packbits(sets, axis=1)
        raw, width = packed.tobytes(), packed.shape[1]
        keys = [raw[k * width : (k + 1) * width] for k in range(len(sets))]
        if len(self._known) > self._room:
            self._known.clear()
        known = self._known
        missing = list({key: k for k, key in enumerate(keys) if key not in known}.values())
        for begin in range(0, len(missing), self._batch):
            rows = missing[begin : begin + self._batch]
            self.budget.spend(len(rows))
            found = self._evaluate(sets[rows]).tolist()
            known.update(zip(map(keys.__getitem__, rows), found, strict=True))
        return np.array([known[key] for key in keys])

    def around(self, chosen: Mask, among: Mask | None = None, *, signed: bool = False) -> Floats:
        """f of the set with each element in turn put in or taken out."""
        ask = self.signed if signed else self
        return np.concatenate([np.zeros(0), *map(ask, _toggled(chosen, among))])

    def _negative(self, chosen: Mask, value: float, *, exact: bool) -> InputError:
        """The error for a negative value. `exact` says that no set has a lower one."""
        advice = f"Add at least {_rounded_up(-value)}"
        if exact:
            advice = f"Add {_rounded_up(-value)}"
        else:
            # An element adds at least as much to any set as it adds to all the others.
            with suppress(InputError):
                full = np.ones_like(chosen)
                ends = self._evaluate(np.array([~full, full]))
                last = ends[1] - np.concatenate([*map(self._evaluate, _toggled(full))])
                advice = f"Add {_rounded_up(-min(ends[0] + last[last < 0].sum(), value))}"
        return InputError(
            f"The oracle gives {value:.12g} for {braced(names_of(self.vertices, chosen))}. Its "
            "values must be finite and not negative, even on the sets outside a constraint that "
            f"the method needs. {advice} to every value, which leaves the best set as it is."
        )


def _toggled(chosen: Mask, among: Mask | None = None) -> Iterator[Mask]:
    elements = np.arange(len(chosen)) if among is None else among.nonzero()[0]
    for begin in range(0, len(elements), MAX_BATCH):
        some = elements[begin : begin + MAX_BATCH]
        sets = np.tile(chosen, (len(some), 1))
        sets[np.arange(len(some)), some] ^= True
        yield sets


def _rounded_up(value: float) -> str:
    """To two digits.

    >>> _rounded_up(1), _rounded_up(0.01234), _rounded_up(811)
    ('1', '0.013', '820')
    """
    unit = 10.0 ** (math.floor(math.log10(value)) - 1)
    return number(math.ceil(value / unit - 1e-12) * unit)
