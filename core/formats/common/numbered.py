"""Shared by the formats that declare their sizes and number their vertices."""

from collections.abc import Sequence

from ...support.text import counted, quoted
from .draft import Draft
from .numerals import is_whole


def sizes_in(row: Sequence[str], *lengths: int) -> list[int] | None:
    """The numbers of a header row, if it is whole numbers only and has one of the lengths."""
    cells = [cell for cell in row if cell]
    return list(map(int, cells)) if len(cells) in lengths and all(map(is_whole, cells)) else None


def all_within(cells: Sequence[str], first: int, last: int) -> bool:
    return all(is_whole(cell) and first <= int(cell) <= last for cell in cells)


def count_mismatch(declared: int, found: int, noun: str, plural: str = "") -> str:
    return f"The header declares {counted(declared, noun, plural)}, but the file has {found:,}."


class Numbering:
    """Looks vertices up by their numbers."""

    def __init__(self, names: Sequence[str], draft: Draft, first: int = 1) -> None:
        self._names = {str(number): name for number, name in enumerate(names, first)}
        self._range = f"from {first} to {first + len(names) - 1}"
        self._draft = draft

    def name(self, cell: str, line: int) -> str:
        name = self._names.get(cell)
        if name is None and is_whole(cell):
            name = self._names.get(str(int(cell)))
        if name is None:
            raise self._draft.error(line, f"{quoted(cell)} is not a vertex number {self._range}.")
        return name

    def add_edge(self, cells: Sequence[str], directed: bool, line: int) -> None:
        """Add the edge in `source target [weight]`."""
        if len(cells) not in (2, 3):
            found = quoted(" ".join(cells))
            raise self._draft.error(line, f"An edge is two vertices and a weight, not {found}.")
        source, target = self.name(cells[0], line), self.name(cells[1], line)
        weight = cells[2] if len(cells) == 3 else None
        self._draft.add_edge((source,), (target,), directed, weight, line)
