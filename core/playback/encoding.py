"""How numbers travel to the browser. static/types.d.ts describes the result."""

import base64
import json
from enum import IntFlag
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from ..support.arrays import Mask

Json = dict[str, Any]


class Mark(IntFlag):
    """What a frame says about a vertex."""

    CHOSEN = 1
    MOVED = 2
    COMPLEMENTARY = 4
    SATURATED = 8
    IN_A = 16
    PULLED = 32


_BITS = {name.lower(): np.uint8(bit) for name, bit in Mark.__members__.items()}


def marks(n: int, **flagged: Mask) -> NDArray[np.uint8]:
    """One byte for each of n vertices, from masks named after the marks."""
    combined = np.zeros(n, dtype=np.uint8)
    for name, mask in flagged.items():
        combined[mask] |= _BITS[name]
    return combined


class Tape:
    """A vector for each frame, stored as its changes, or whole if most of it changed."""

    def __init__(self, dtype: DTypeLike, scale: float = 1.0) -> None:
        self._dtype, self._scale = np.dtype(dtype).newbyteorder("<"), scale or 1.0
        self._last: NDArray[Any] | None = None
        self._places: list[NDArray[Any]] = []
        self._values: list[NDArray[Any]] = []

    def append(self, vector: NDArray[Any]) -> None:
        stored = (vector / self._scale).astype(self._dtype)
        changed = (stored != self._last).nonzero()[0]
        whole = self._last is None or 2 * len(changed) > len(stored)
        self._places.append(changed[:0] if whole else changed)
        self._values.append(stored if whole else stored[changed])
        self._last = stored

    def encoded(self) -> Json:
        return {
            "type": self._dtype.name,
            "scale": self._scale,
            "lengths": [len(values) for values in self._values],
            "places": _base64(np.concatenate(self._places).astype("<u2")),
            "values": _base64(np.concatenate(self._values)),
        }


def _base64(array: NDArray[Any]) -> str:
    return base64.b64encode(array.tobytes()).decode()


def timeline(seconds: ArrayLike) -> list[float]:
    """When each frame appears, given how long each lasts."""
    ends = np.cumsum(seconds)
    starts: list[float] = np.append(0, ends[:-1]).round(5).tolist()
    return starts


def dumps(value: object) -> str:
    return json.dumps(value, separators=(",", ":"), allow_nan=False)
