"""Adjacency matrices: the row is the source and the column the target."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ..limits import MAX_ENDPOINTS, check_limit
from ..text import counted, quoted
from .draft import Draft
from .grid import SPACES, Grid, extent
from .headers import endpoint_columns
from .numerals import decimal_mark, is_numeral, is_whole
from .spreadsheet import unguarded

# A source, a target, the value as written, and its line.
Entry = tuple[str, str, str, int]

_ZERO = re.compile(r"[+-]?0*+[.,]?0*+(?:[eE][+-]?\d+)?|[–—]|(?i:false)")
# Up to this size, a square of numbers is just as likely a short edge list.
_SMALL = 4


class Layout(NamedTuple):
    """The labels of the columns, if there is a header, and whether each row starts with one."""

    columns: list[str] | None
    row_labels: bool


def is_zero(cell: str) -> bool:
    return cell == "0" or bool(_ZERO.fullmatch(cell))


def find_layout(grid: Grid, draft: Draft, *, certain: bool = False) -> Layout | None:
    """How the rows form a matrix. Unless it is `certain`, None if they are likelier edges."""
    rows = grid.rows
    top = rows[0][: extent(rows[0])]
    labels = [row[0] for row in rows[1:]]
    for columns in (top[1:], top):
        if len(columns) == len(labels) > 1 and sorted(columns) == sorted(labels):
            layout = Layout(columns, True)
            plain = not top[0] or len(labels) > _SMALL or not any(map(is_numeral, top))
            wide = len(rows[-1]) == len(labels) + 1 and _holds_numbers(_values(rows, layout))
            if certain or (wide and plain) or (wide and _looks_square(_values(rows, layout))):
                return layout
    if endpoint_columns(top) and not certain:
        return None
    for layout in _candidates(rows, top, certain):
        values = _values(rows, layout)
        if not values or not values[0] or not (certain or _holds_numbers(values)):
            continue
        if certain or len(values[0]) > _SMALL or not top[0]:
            return layout
        if _looks_square(values):
            draft.note("Read the square of numbers as a matrix. It could also be an edge list.")
            return layout
        if len(values) > 2 and layout == (None, False):
            draft.note("Read the square of numbers as an edge list. It could also be a matrix.")
    return None


def _candidates(rows: list[list[str]], top: list[str], certain: bool) -> list[Layout]:
    """The layouts that the shape allows, other than equal labels on both sides."""
    height, width = len(rows), len(rows[-1])
    worded = not all(is_numeral(cell) or is_zero(cell) for cell in top[1:])
    named_rows = not all(is_numeral(row[0]) or is_zero(row[0]) for row in rows[1:])
    layouts = []
    if named_rows and len(top) == width - 1 and worded:
        layouts.append(Layout(top, True))
    elif len(top) == width and (worded or not top[0]):
        square = height == width
        if (named_rows and not top[0] and width > 3) or (square and (certain or width > _SMALL)):
            layouts.append(Layout(top[1:], True))
    if height == width + 1 and len(top) == width and (worded or _counts_up(top)):
        layouts.append(Layout(top, False))
    if height == width - 1 and (named_rows or _counts_up([row[0] for row in rows]) or certain):
        layouts.append(Layout(None, True))
    if height == width and not worded and (certain or not named_rows):
        layouts.append(Layout(None, False))
    return layouts


def _counts_up(cells: list[str]) -> bool:
    return len(cells) > 2 and any(
        cells == [str(number) for number in range(first, first + len(cells))] for first in (0, 1)
    )


def _values(rows: list[list[str]], layout: Layout) -> list[list[str]]:
    body = rows if layout.columns is None else rows[1:]
    return [row[1:] for row in body] if layout.row_labels else body


def _holds_numbers(values: list[list[str]]) -> bool:
    cells = [cell for row in values[:30] for cell in row[:30]]
    return sum(is_numeral(cell) or is_zero(cell) for cell in cells) >= 0.5 * len(cells)


def _looks_square(values: list[list[str]]) -> bool:
    """Whether a small square is likelier a matrix than rows of `source target weight`."""
    size = len(values)
    if size < 2 or any(len(row) != size for row in values):
        return False
    cells = [cell for row in values for cell in row]
    if not all(is_numeral(cell) or is_zero(cell) for cell in cells):
        return False
    return (
        all(is_zero(values[i][i]) for i in range(size))
        or not all(is_whole(cell) for row in values for cell in row[:2])
        or (size > 2 and set(cells) <= {"0", "1"})
        or (size > 2 and any(is_zero(row[2]) for row in values))
        or (size > 2 and all(values[i][j] == values[j][i] for i in range(size) for j in range(i)))
    )


def read_matrix(grid: Grid, layout: Layout, draft: Draft) -> None:
    body = grid if layout.columns is None else grid.below(1)
    sources = [unguarded(row[0]) for row in body.rows] if layout.row_labels else None
    targets = None if layout.columns is None else list(map(unguarded, layout.columns))
    if sources is None:
        sources = targets or draft.add_numbered_vertices(len(body.rows))
    if targets is None:
        targets = sources
    for labels in (sources, targets):
        label, uses = Counter(labels).most_common(1)[0]
        if uses > 1 or not all(labels):
            fault = f"the label {quoted(label)} twice" if uses > 1 else "an empty label"
            raise draft.error(grid.lines[0], f"The matrix has {fault}.")
    sources, targets = _matched(sources, targets, draft)
    for name in (*targets, *sources) if set(targets) == set(sources) else (*sources, *targets):
        draft.add_vertex(name)
    entries: list[Entry] = []
    for line, source, row in zip(body.lines, sources, body.rows, strict=True):
        values = row[layout.row_labels :]
        # Cropping may have taken a last column that was blank all the way down.
        blank_end = grid.separator != SPACES and len(row) == len(body.rows[0]) and not all(values)
        if extent(values) > len(targets) or (len(values) < len(targets) and not blank_end):
            found = counted(len(values), "value")
            raise draft.error(line, f"The row has {found}, not {len(targets)}.")
        entries += [
            (source, target, cell, line)
            for target, cell in zip(targets, values, strict=False)
            if not is_zero(cell) and (source != target or is_numeral(cell))
        ]
        check_limit(len(entries), MAX_ENDPOINTS, "edge endpoints")
    add_entries(entries, draft, usual_mark=grid.usual_decimal_mark)


def _matched(sources: list[str], targets: list[str], draft: Draft) -> tuple[list[str], list[str]]:
    """The vertices of the rows and columns, given that programs respell or number a side."""
    if set(sources) == set(targets):
        return sources, targets
    if len(sources) == len(targets):
        rows, columns = list(map(_skeleton, sources)), list(map(_skeleton, targets))
        if rows == columns or _counts_up(rows) or _counts_up(columns):
            draft.note("Matched the columns to the rows by position, since their labels differ.")
            names = targets if _counts_up(rows) and not _counts_up(columns) else sources
            return names, names
    only = len(set(sources) ^ set(targets))
    draft.note(
        f"The rows and columns have different labels: {counted(only, 'vertex', 'vertices')} "
        "on one side only."
    )
    return sources, targets


def _skeleton(label: str) -> str:
    return re.sub(r"^[xv](?=\d)|[\W_]", "", label.lower())


def add_entries(
    entries: Sequence[Entry], draft: Draft, *, mirrored: bool = False, usual_mark: str = "."
) -> None:
    """Add a matrix's entries. If it is `mirrored`, each one also stands for its transpose."""
    draft.offer_weight()
    draft.decimal_mark = decimal_mark((entry[2] for entry in entries), usual_mark)
    if draft.direction == "undirected" and not mirrored and _is_symmetric(entries):
        draft.note("The matrix is symmetric, so each pair of entries is one undirected edge.")
        entries, mirrored = [entry for entry in entries if entry[0] <= entry[1]], True
    both_ways = mirrored and draft.direction == "directed"
    if both_ways:
        draft.note("The matrix is symmetric, so each entry gives two opposite arcs.")
    for source, target, value, line in entries:
        weight = "1" if value.lower() == "true" else value
        draft.add_edge((source,), (target,), both_ways or not mirrored, weight, line)
        if both_ways and source != target:
            draft.add_edge((target,), (source,), True, weight, line)


def _is_symmetric(entries: Sequence[Entry]) -> bool:
    forward = Counter((source, target, value) for source, target, value, _ in entries)
    return all(forward[v, u, value] == count for (u, v, value), count in forward.items())
