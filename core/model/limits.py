"""How large an instance may be, and the checks of counts."""

from numbers import Integral
from typing import NamedTuple

from ..errors import InputError, LimitError
from ..support.text import quoted

MAX_FILE_BYTES = 50 * 1024 * 1024
MAX_VERTICES = 200_000
MAX_ENDPOINTS = 2_000_000
MAX_TOTAL_WEIGHT = 1e300


def check_limit(count: float, limit: float, what: str) -> None:
    """Refuse a count, real or only declared, that is above its limit."""
    if count > limit:
        raise LimitError(f"Too many {what}: {count:,} is above the limit of {limit:,}.")


class Limits(NamedTuple):
    """What one reading may take. A server lowers these to its own budget."""

    vertices: int = MAX_VERTICES
    endpoints: int = MAX_ENDPOINTS
    unpacked_bytes: int = MAX_FILE_BYTES

    def check_vertices(self, count: int) -> None:
        if count > self.vertices or count > MAX_VERTICES:
            _refuse(count, self.vertices, MAX_VERTICES, "vertices")

    def check_endpoints(self, count: int) -> None:
        if count > self.endpoints or count > MAX_ENDPOINTS:
            _refuse(count, self.endpoints, MAX_ENDPOINTS, "edge endpoints")


LIMITS = Limits()


def _refuse(count: int, limit: int, usual: int, what: str) -> None:
    check_limit(count, min(limit, usual), what if limit >= usual else f"{what} for this server")


def checked_integer(value: object, what: str, *, least: int, most: int | None = None) -> int:
    """The value as an int, or a message that names the setting."""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    if isinstance(value, bool) or not isinstance(value, Integral) or int(value) < least:
        raise InputError(f"{what} must be a whole number, {least} or more, not {quoted(value)}.")
    if most is not None and int(value) > most:
        raise LimitError(f"{what} can be at most {most:,}.")
    return int(value)
