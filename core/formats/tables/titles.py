"""Find where a table starts and ends: below any title, and above any totals."""

import re
from dataclasses import replace
from itertools import takewhile

from ...support.text import counted, quoted
from ..common.numerals import is_numeral
from .grid import Grid, extent
from .headers import endpoint_columns
from .matrix_layout import counts_up, equal_labels

_MAX_TITLE_ROWS = 20
_SAMPLE = 1000
_TOTAL = re.compile(r"((grand )?totals?|sum|(?-i:All)):?", re.IGNORECASE)


def title_length(grid: Grid) -> int:
    """How many rows stand above the header, or above the data if there is no header."""
    rows = grid.rows
    for index, row in enumerate(rows[:_MAX_TITLE_ROWS]):
        if ends := endpoint_columns(row):
            # Words such as “from” and “to” can also be vertices, and then they come up again.
            words = {row[ends.source], row[ends.target]}
            others = (other for other in rows if other != row and len(other) == len(row))
            if index == 0 or all(words.isdisjoint(other) for other in others):
                return index
    if _starts_with_vertices(rows):
        return 0
    most = min(len(rows) - 1, _MAX_TITLE_ROWS)
    for index in range(most):
        if equal_labels(rows[index:]):
            return index
        if is_numeral(rows[index][0]) or any(map(is_numeral, rows[index][2:])):
            break
    sample = rows[min(len(rows) // 2, _MAX_TITLE_ROWS) :][:_SAMPLE]
    for index, row in enumerate(rows[:most]):
        rest = rows[index + 1 :]
        if not _is_title(row, sample) or _comes_again(row, rest) or _heads_numbered(row, rest):
            return index
    return most


def _starts_with_vertices(rows: list[list[str]]) -> bool:
    """Whether the rows list each vertex alone, and then the edges among them."""
    alone = {row[0] for row in takewhile(lambda row: extent(row) == 1, rows)}
    return len(alone) > 1 and len(rows[-1]) > 1 and not alone.isdisjoint(rows[-1][:2])


def _is_title(row: list[str], sample: list[list[str]]) -> bool:
    """Whether a row is too unlike the rows further down to be one of them."""
    widths = set(map(extent, sample))
    if max(widths) == 1:
        return False
    if sum(map(bool, row)) == 1:
        return True
    if not row[0] or is_numeral(row[0]) or extent(row) in widths:
        return False
    numbered = all(is_numeral(other[0]) for other in sample)
    if extent(row) > max(widths):
        return numbered or not is_numeral(row[2]) or extent(row) > 4
    # A short row is an edge with no weight, unless its cells are unlike the other names.
    names = [cell for other in sample for cell in other[:2]]
    return numbered or (_is_prose(row[:2]) and not _is_prose(names))


def _is_prose(cells: list[str]) -> bool:
    return any(" " in cell or is_numeral(cell) for cell in cells)


def _comes_again(row: list[str], rest: list[list[str]]) -> bool:
    names = {cell for cell in row[:3] if cell and not is_numeral(cell)}
    return bool(names) and not all(names.isdisjoint(other[:2] + other[-1:]) for other in rest)


def _heads_numbered(row: list[str], rest: list[list[str]]) -> bool:
    """R writes no header cell above its row numbers."""
    one_short = 1 < extent(row) == len(rest[-1]) - 1
    return one_short and len(rest) > 1 and counts_up([other[0] for other in rest])


def without_totals(grid: Grid) -> Grid:
    """Drop a last row of sums, and the last column of sums that a matrix may have."""
    *rows, last = grid.rows
    label = next(filter(None, last), "")
    if not rows or not _TOTAL.fullmatch(label) or any(label in row[:2] for row in rows):
        return grid
    numbers = [cell for cell in last[last.index(label) + 1 :] if cell]
    is_wide = len(last) > 3 or _TOTAL.fullmatch(rows[0][-1])
    is_matrix = is_wide and len(numbers) == len(last) - 1 and not endpoint_columns(rows[0])
    is_edges = len(last) > 2 and "" in last[:2] and len(numbers) > 0
    if not all(map(is_numeral, numbers)) or not (is_matrix or is_edges):
        return grid
    has_column = is_matrix and _TOTAL.fullmatch(rows[0][-1])
    if (is_matrix and not has_column and label in rows[0]) or (label == "All" and not has_column):
        return grid
    if has_column:
        rows = [row[:-1] if any(row[:-1]) else row for row in rows]
    return replace(grid, rows=rows, lines=grid.lines[:-1]).noted("Skipped the last row, of totals.")


def without_title(grid: Grid, length: int) -> Grid:
    if not length:
        return grid
    title = " ".join(filter(None, grid.rows[0]))
    note = f"Skipped {counted(length, 'title line')} above the data: {quoted(title)}."
    return replace(grid.below(length), titles=(*grid.titles, title)).cropped().noted(note)
