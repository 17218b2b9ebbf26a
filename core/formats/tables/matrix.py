"""Adjacency matrices: the row is the source and the column the target."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from itertools import compress

from ...errors import InputError
from ...support.text import counted, quoted
from ..common.draft import Draft
from ..common.neighbours import Entry, add_entries
from ..common.numerals import NO_VALUE, is_numeral
from ..common.weights import NO_WEIGHT
from ..writing.spreadsheet import unguarded
from .grid import SPACES, Grid, extent
from .matrix_layout import SMALL, Layout, counts_up, find_layout, is_zero


def read_matrix(grid: Grid, draft: Draft, layout: Layout | None = None) -> None:
    rows = grid.rows
    layout = layout or find_layout(rows) or find_layout(rows, certain=True)
    if layout is None:
        size = f"{counted(len(rows), 'row')} and {counted(len(rows[-1]), 'column')}"
        raise InputError(f"This is not a square matrix. It has {size}.")
    if layout == Layout(None, False) and len(rows) <= SMALL:
        draft.note("Read the square of numbers as a matrix.")
    if layout.columns is None and counts_up(rows[0][1:]) and rows[0] == [row[0] for row in rows]:
        draft.note("Read the first row and column as weights. For labels, empty the corner.")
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
    sources, targets = _matched(sources, targets, draft, may_be_numbered=not layout.is_crosstab)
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
            (source, targets[index], cell, line)
            for index, cell in filled_cells(values)
            if index < len(targets) and (source != targets[index] or is_numeral(cell))
        ]
        draft.limits.check_endpoints(len(entries))
    if draft.weight_choice == NO_WEIGHT:
        entries = [entry for entry in entries if not NO_VALUE.fullmatch(str(entry[2]))]
    add_matrix(entries, draft, usual_mark=grid.usual_decimal_mark)


def filled_cells(row: list[str], start: int = 0) -> list[tuple[int, str]]:
    """The cells that are not zero, with their positions."""
    filled = {cell for cell in set(row) if not is_zero(cell)}
    return list(compress(enumerate(row, start), map(filled.__contains__, row))) if filled else []


def _matched(
    sources: list[str], targets: list[str], draft: Draft, *, may_be_numbered: bool
) -> tuple[list[str], list[str]]:
    """The vertices of the rows and columns, given that programs respell or number a side."""
    if set(sources) == set(targets):
        return sources, targets
    if len(sources) == len(targets):
        rows, columns = list(map(_skeleton, sources)), list(map(_skeleton, targets))
        if rows == columns or (may_be_numbered and (counts_up(rows) or counts_up(columns))):
            draft.note("Matched the columns to the rows by position, since their labels differ.")
            names = targets if counts_up(rows) and not counts_up(columns) else sources
            return names, names
    if not may_be_numbered and not set(sources).isdisjoint(targets):
        return sources, targets
    only = len(set(sources) ^ set(targets))
    draft.note(f"The rows and columns have different labels: {only:,} on one side only.")
    return sources, targets


def _skeleton(label: str) -> str:
    return re.sub(r"^[xv](?=\d)|[\W_]", "", unicodedata.normalize("NFKC", label).lower())


def add_matrix(
    entries: Sequence[Entry], draft: Draft, *, mirrored: bool = False, usual_mark: str = "."
) -> None:
    draft.offer_weight()
    draft.find_decimal_mark([entry[2] for entry in entries], usual_mark)
    add_entries(entries, draft, mirrored=mirrored)
