"""What the user may say about a file, and the other readings that are offered to them."""

from typing import NamedTuple, TypedDict

from ...errors import InputError


class Options(TypedDict, total=False):
    """The keywords of `read` that correct a guess."""

    format: str | None
    direction: str | None
    weight: str | None
    encoding: str | None
    header: bool | None
    ends: tuple[str, str] | None


class Alternative(NamedTuple):
    """Another sound reading. Its options go on top of those that gave this one."""

    label: str
    options: Options


class UnclearError(InputError):
    """The input was refused, but each of the alternatives reads it."""

    def __init__(self, message: str, alternatives: tuple[Alternative, ...] = ()) -> None:
        super().__init__(message)
        self.alternatives = alternatives


def alternatives_in(error: InputError) -> tuple[Alternative, ...]:
    return error.alternatives if isinstance(error, UnclearError) else ()
