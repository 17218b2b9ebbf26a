"""Checks of the numbers that a user sets."""

from numbers import Integral

from ..errors import InputError, LimitError
from ..text import quoted


def whole(value: object, what: str, *, least: int, most: int | None = None) -> int:
    """The value as an int, or a message that names the setting."""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    if isinstance(value, bool) or not isinstance(value, Integral) or int(value) < least:
        raise InputError(f"{what} must be a whole number, {least} or more, not {quoted(value)}.")
    if most is not None and int(value) > most:
        raise LimitError(f"{what} can be at most {most:,}.")
    return int(value)
