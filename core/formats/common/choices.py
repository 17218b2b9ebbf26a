"""What the user may say about a file, and the other readings that are offered to them."""

from collections.abc import Sequence
from typing import NamedTuple, TypedDict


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


class Doubt(NamedTuple):
    """Why a reading may be wrong. `keep` confirms it, where naming its format would not."""

    cause: str
    keep: Options | None = None
    others: tuple[Alternative, ...] = ()


class Table(NamedTuple):
    """Rows as they were split, below any header. An edge list also says which columns it took."""

    columns: tuple[str, ...]
    rows: Sequence[Sequence[str]]
    has_header: bool = False
    ends: tuple[int, int] | None = None
    weight: int | None = None
