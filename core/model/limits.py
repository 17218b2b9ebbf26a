"""How large an instance may be, and the checks of counts."""

from numbers import Integral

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


def whole(value: object, what: str, *, least: int, most: int | None = None) -> int:
    """The value as an int, or a message that names the setting."""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    if isinstance(value, bool) or not isinstance(value, Integral) or int(value) < least:
        raise InputError(f"{what} must be a whole number, {least} or more, not {quoted(value)}.")
    if most is not None and int(value) > most:
        raise LimitError(f"{what} can be at most {most:,}.")
    return int(value)
