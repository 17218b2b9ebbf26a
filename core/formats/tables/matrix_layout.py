"""Decide whether rows of cells are an adjacency matrix, and where its labels are."""

import re
from typing import NamedTuple

from ..common.numerals import NO_VALUE, is_numeral, is_whole
from .grid import extent
from .headers import endpoint_columns, is_start_name

_ZERO = re.compile(r"[+-]?0*+[.,]?0*+(?:[eE][+-]?\d+)?|[–—]|(?i:false)")
# Up to this size, a square of numbers is just as likely a short edge list.
SMALL = 4


class Layout(NamedTuple):
    """The labels of the columns, if there is a header, and whether each row starts with one."""

    columns: list[str] | None
    row_labels: bool
    is_crosstab: bool = False
    """Whether the labels are the values of two columns, and so never mere positions."""


def is_zero(cell: str) -> bool:
    return cell == "0" or bool(_ZERO.fullmatch(cell))


def _is_entry(cell: str) -> bool:
    return is_numeral(cell) or is_zero(cell) or bool(NO_VALUE.fullmatch(cell))


def equal_labels(rows: list[list[str]]) -> Layout | None:
    """The layout, if the first row and the first column hold the same labels."""
    top = rows[0][: extent(rows[0])]
    size = len(rows) - 1
    if size < 2 or len(top) not in (size, size + 1) or len(rows[-1]) <= size:
        return None
    layout = Layout(top[-size:], True)
    labels = [row[0] for row in rows[1:]]
    if sorted(top[-size:]) != sorted(labels) or not _holds_numbers(_values(rows, layout)):
        return None
    if not all(is_numeral(label) or is_zero(label) for label in labels):
        return layout
    if len(top) == size:
        return layout if size > 2 or looks_square(_values(rows, layout)) else None
    # The first row of any symmetric matrix equals its first column, labels or not.
    corner_is_diagonal = is_numeral(top[0]) or ([top[0]] == rows[1][1:2] and not counts_up(labels))
    return None if corner_is_diagonal else layout


def find_layout(rows: list[list[str]], *, certain: bool = False) -> Layout | None:
    """How the rows form a matrix. Unless it is `certain`, None if they are likelier edges."""
    if layout := equal_labels(rows):
        return layout
    top = rows[0][: extent(rows[0])]
    if endpoint_columns(top) and not certain:
        return None
    if _is_crosstab(rows, top):
        return Layout(top[1:], True, True)
    for layout in _candidates(rows, top, certain):
        values = _values(rows, layout)
        if not values or not values[0] or not (certain or _holds_numbers(values)):
            continue
        is_plain = certain or len(values[0]) > SMALL or (not top[0] and _has_named_rows(rows))
        if is_plain or looks_square(values):
            return layout
    is_labelled = certain and len(top) == len(rows[-1]) > 2 and not any(map(is_numeral, top))
    return Layout(top[1:], True, True) if is_labelled and _has_named_rows(rows) else None


def _is_crosstab(rows: list[list[str]], top: list[str]) -> bool:
    """Whether the corner names the column that the row labels came from, as pandas writes it."""
    labels = [row[0] for row in rows[1:]]
    if len(top) < 3 or len(labels) < 2 or len(set(labels)) < len(labels) or is_numeral(top[0]):
        return False
    cells = [cell for row in rows[1:30] for cell in row[1:30]]
    if not top[0] or not all(is_numeral(cell) or not cell for cell in cells):
        return False
    is_worded = not any(map(is_numeral, top))
    shares_labels = not set(labels).isdisjoint(top[1:])
    if is_start_name(top[0]):
        return shares_labels and (is_worded or any(map(is_zero, cells))) and top[0] not in labels
    return is_worded and shares_labels


def _candidates(rows: list[list[str]], top: list[str], certain: bool) -> list[Layout]:
    """The layouts that the shape allows, other than equal labels on both sides."""
    height, width = len(rows), len(rows[-1])
    worded = not all(map(_is_entry, top[1:]))
    named_rows = _has_named_rows(rows)
    square = height == width
    layouts = []
    if (named_rows or square) and worded and len(top) == width - 1:
        layouts.append(Layout(top, True))
    # Labels that differ: a blank corner shows a matrix, and so does a large enough square.
    if len(top) == width and not top[0] and width > 2 and (named_rows or (square and worded)):
        layouts.append(Layout(top[1:], True))
    is_large = certain or width > SMALL
    if len(top) == width and square and worded and is_large and not is_numeral(top[0]):
        layouts.append(Layout(top[1:], True))
    is_header = top[0] and (worded or (width > 2 and counts_up(top)))
    if height - 1 == width == len(top) and is_header and not (certain and named_rows):
        layouts.append(Layout(top, False))
    numbered_rows = height > 2 and counts_up([row[0] for row in rows])
    if height == width - 1 and (named_rows or numbered_rows or certain):
        layouts.append(Layout(None, True))
    if square and not worded and (certain or not named_rows):
        layouts.append(Layout(None, False))
    return layouts


def _has_named_rows(rows: list[list[str]]) -> bool:
    return not all(_is_entry(row[0]) for row in rows[1:])


def counts_up(cells: list[str]) -> bool:
    first = int(cells[:1] == ["1"])
    return len(cells) > 1 and all(cell == str(n) for n, cell in enumerate(cells, first))


def _values(rows: list[list[str]], layout: Layout) -> list[list[str]]:
    body = rows if layout.columns is None else rows[1:]
    return [row[1:] for row in body] if layout.row_labels else body


def _holds_numbers(values: list[list[str]]) -> bool:
    cells = [cell for row in values[:30] for cell in row[:30]]
    known = [cell for cell in cells if not NO_VALUE.fullmatch(cell)]
    return sum(is_numeral(cell) or is_zero(cell) for cell in known) > 0.5 * len(known)


def looks_square(values: list[list[str]]) -> bool:
    """Whether a small square is likelier a matrix than rows of `source target weight`."""
    size = len(values)
    if size < 2 or any(len(row) != size for row in values):
        return False
    cells = [cell for row in values for cell in row]
    words = [cell for cell in cells if not (is_numeral(cell) or is_zero(cell))]
    if all(is_zero(values[i][i]) for i in range(size)):
        return all(map(NO_VALUE.fullmatch, words))
    if words:
        return False
    # An edge list has whole numbers for its ends, and few edges of weight zero.
    if not all(is_whole(cell) for row in values for cell in row[: min(2, size - 1)]):
        return True
    sparse = size > 2 and sum(map(is_zero, cells)) >= size and any(is_zero(r[2]) for r in values)
    return sparse or (size > 2 and set(cells) <= {"0", "1"})
