"""What the user may say about a file, and the other readings that are offered to them."""

from collections.abc import Sequence
from typing import NamedTuple, Self, TypedDict

from ...model.instance import Instance

_SHOWN_ROWS, _SHOWN_COLUMNS = 4, 100


class Options(TypedDict, total=False):
    """The keywords of `read` that correct a guess."""

    format: str | None
    direction: str | None
    weight: str | None
    encoding: str | None
    header: bool | None
    ends: tuple[str, str] | None


class _Choice(NamedTuple):
    label: str
    options: Options


class Alternative(_Choice):
    """Another sound reading, as a label and the options to add to those that gave this one."""

    quote: str = ""
    """The end of the label, from where it quotes the file. That is the user's text."""
    gives: str = ""
    graph: Instance | None = None
    """What came of trying it. For a very large file, that is from the first rows only."""

    @classmethod
    def quoting(cls, words: str, quote: str, options: Options) -> Self:
        """A reading whose label is our own `words`, followed by a `quote` if there is one."""
        made = cls(f"{words} {quote}".strip(), options)
        made.quote = quote
        return made

    @property
    def words(self) -> str:
        return self.label.removesuffix(self.quote).rstrip()

    def giving(self, gives: str, graph: Instance) -> Self:
        self.gives, self.graph = gives, graph
        return self


class Table(NamedTuple):
    """Rows as they were split, below any header. An edge list also says which columns it took."""

    columns: tuple[str, ...]
    rows: Sequence[Sequence[str]]
    has_header: bool = False
    ends: tuple[int, int] | None = None
    weight: int | None = None

    def shown(self) -> Self:
        rows = tuple(tuple(row[:_SHOWN_COLUMNS]) for row in self.rows[:_SHOWN_ROWS])
        return self._replace(columns=self.columns[:_SHOWN_COLUMNS], rows=rows)
