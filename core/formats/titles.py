"""Find where a table starts, below any title."""

from ..text import counted, quoted
from .draft import Draft
from .grid import Grid, extent
from .headers import endpoint_columns
from .numerals import is_numeral

_MOST_TITLE_ROWS = 20


def title_length(grid: Grid) -> int:
    """How many rows stand above the header, or above the data if there is no header."""
    rows = grid.rows
    for index, row in enumerate(rows[:_MOST_TITLE_ROWS]):
        if ends := endpoint_columns(row):
            # Words such as “from” and “to” can also be vertices, and then they come up again.
            words = {row[ends.source], row[ends.target]}
            others = (other for other in rows if other != row and len(other) == len(row))
            if index == 0 or all(words.isdisjoint(other) for other in others):
                return index
    body = rows[min(len(rows) // 2, _MOST_TITLE_ROWS) :]
    widths = {extent(row) for row in body}
    numbered = all(is_numeral(row[0]) for row in body)
    for index, row in enumerate(rows[: min(len(rows) - 1, _MOST_TITLE_ROWS)]):
        if not _is_title(row, widths, numbered) or _comes_again(row, rows[index + 1 :]):
            return index
    return min(max(len(rows) - 1, 0), _MOST_TITLE_ROWS)


def _is_title(row: list[str], widths: set[int], numbered: bool) -> bool:
    if max(widths) == 1:
        return False
    if sum(map(bool, row)) == 1:
        return True
    if not row[0] or is_numeral(row[0]) or extent(row) in widths:
        return False
    if extent(row) > max(widths):
        return numbered or not is_numeral(row[2]) or extent(row) > 4
    return numbered and extent(row) != max(widths) - 1


def _comes_again(row: list[str], rest: list[list[str]]) -> bool:
    names = {cell for cell in row[:2] if cell and not is_numeral(cell)}
    return bool(names) and not all(names.isdisjoint(other[:2]) for other in rest)


def without_title(grid: Grid, length: int, draft: Draft) -> Grid:
    if not length:
        return grid
    title = " ".join(filter(None, grid.rows[0]))
    draft.note(f"Skipped {counted(length, 'title line')} above the data: {quoted(title)}.")
    return grid.below(length).cropped()
