"""How numbers travel to the browser. schema.py describes the result."""

import base64
import json
from collections.abc import Iterable
from enum import IntFlag
from functools import lru_cache
from typing import Any, get_args

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from ..objectives import Cut, Objective
from ..support import Floats, Mask
from .schema import Deltas, Packed

Json = dict[str, Any]
_TYPES = {name: name for name in get_args(Packed.__annotations__["type"])}


class Mark(IntFlag):
    """What a frame says about a vertex."""

    CHOSEN = 1
    MOVED = 2
    COMPLEMENTARY = 4
    SATURATED = 8
    IN_A = 16
    IMPROVING = 32


_BITS = {name.lower(): np.uint8(bit) for name, bit in Mark.__members__.items()}


def marks(n: int, **flagged: Mask) -> NDArray[np.uint8]:
    """One byte for each of n vertices, from masks named after the marks."""
    combined = np.zeros(n, dtype=np.uint8)
    for name, mask in flagged.items():
        combined[mask] |= _BITS[name]
    return combined


def packed(array: ArrayLike, dtype: DTypeLike | None = None) -> Packed:
    """An array as bytes. Without a type, its entries are counts, and take the least room."""
    values = np.asarray(array)
    kind = np.dtype(dtype or np.min_scalar_type(int(values.max(initial=0))))
    data = values.astype(kind.newbyteorder("<")).tobytes()
    return {"type": _TYPES[kind.name], "data": base64.b64encode(data).decode()}


class DeltaEncoder:
    """A vector of counts for each frame, stored as its changes, or whole if most of it changed."""

    def __init__(self) -> None:
        self._last: NDArray[Any] | None = None
        self._places: list[NDArray[Any]] = []
        self._values: list[NDArray[Any]] = []

    def append(self, vector: NDArray[Any]) -> None:
        changed = (vector != self._last).nonzero()[0]
        in_full = self._last is None or 2 * len(changed) > len(vector)
        self._places.append(changed[:0].copy() if in_full else changed)
        self._values.append(vector if in_full else vector[changed])
        self._last = vector

    def encoded(self) -> Deltas:
        return {
            "lengths": [len(values) for values in self._values],
            "places": packed(np.concatenate(self._places)),
            "values": packed(np.concatenate(self._values)),
        }


def dumps(value: object) -> str:
    return json.dumps(value, separators=(",", ":"), allow_nan=False)


def gradients_at(objective: Objective, points: Iterable[Floats]) -> Packed | None:
    """The gradient at each point, or None for a cut, whose gradient the browser works out."""
    if isinstance(objective, Cut):
        return None
    shown = lru_cache(2)(lambda x: objective.shown_gradient(np.frombuffer(x)))
    return packed(np.concatenate([shown(x.tobytes()) for x in points]), np.float64)
