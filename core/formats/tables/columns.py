"""Work out what each column of an edge table holds, with a header or without one."""

from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

from ...errors import InputError
from ...support.text import counted, quoted
from ..common.choices import Table
from ..common.draft import Draft
from ..common.numbered import sizes_in
from ..common.numerals import NO_VALUE, is_numeral, is_whole
from ..common.weights import WITH_UNIT, is_bookkeeping, is_weight_name, not_amounts
from .checks import check_labels, check_names, check_shape
from .grid import SPACES, Grid, extent, misfit
from .headers import (
    LIKELY_HEADERS,
    Endpoints,
    column_labels,
    commented_header,
    endpoint_columns,
    twin_stem,
)
from .matrix_layout import counts_up
from .rudy import is_rudy_shaped

_NOT_ENDS = ("interaction", "shared name", "shared interaction", "selected")


class Columns(NamedTuple):
    """The name of each column ("" if it has none), and where the ends and the weight are."""

    names: list[str]
    ends: Endpoints
    usual_weight: str | None = None


def find_columns(grid: Grid, draft: Draft, *, certain: bool) -> tuple[Columns, Grid]:
    """The columns, and the rows below the header."""
    top = grid.rows[0]
    if all(extent(row) < 2 for row in grid.rows):
        raise draft.error(grid.lines[0], f"{quoted(top[0])} is not an edge in any known format.")
    is_headed = bool(endpoint_columns(top)) or _is_header(grid.rows)
    if is_headed if draft.header is None else draft.header:
        if draft.header is None and not endpoint_columns(top) and not certain:
            check_names(grid.below(1), draft, 2)
        draft.table = Table(column_labels(top), grid.rows[1:], has_header=True)
        return _named(top[: extent(top)], grid.below(1), grid.lines[0], draft)
    header = commented_header(grid.comments, grid.separator, len(top))
    if header and draft.header is None:
        draft.table = Table(column_labels(header), grid.rows)
        return _named(header, grid, grid.lines[0], draft)
    return _unnamed(grid, draft, certain), grid


def _is_amount(cell: str) -> bool:
    return is_numeral(cell) or bool(WITH_UNIT.fullmatch(cell))


def _is_header(rows: list[list[str]]) -> bool:
    """Whether a first row that does not say `source` and `target` is a header all the same."""
    top, body = rows[0], rows[1:]
    if not body or extent(top) < 2 or any(map(_is_amount, top)):
        return False
    if any(map(is_weight_name, top[2:])) or [cell.lower() for cell in top[:2]] == ["id", "label"]:
        return True
    if not top[0] and extent(top) > 2 and all(row[0].isdecimal() for row in body):
        return True  # pandas and R leave the cell above their row numbers empty.
    names = {cell for row in body for cell in row[:2]}
    if not names.isdisjoint(filter(None, top[:2])):
        return False
    if (top[0].lower(), top[1].lower()) in LIKELY_HEADERS:
        return True
    for index, cell in enumerate(top[:20]):
        values = [row[index] for row in body[:200] if len(row) > index and row[index]]
        if cell and values and all(map(_is_amount, values)):
            return True
    stem = twin_stem(top[0], top[1])
    return stem is not None and not any(name.startswith(stem) for name in names)


def _named(header: list[str], body: Grid, line: int, draft: Draft) -> tuple[Columns, Grid]:
    if draft.header and not endpoint_columns(header) and all(map(is_numeral, header)) and body.rows:
        return _unnamed(body, draft, True), body
    body = _without_repeats(header, body, draft)
    firsts = [row[0] for row in body.rows if len(row) == len(header) + 1]
    is_numbered = len(firsts) == len(body.rows) and (counts_up(firsts) or firsts == ["1"])
    if is_numbered and body.separator in (SPACES, "\t"):
        draft.note("Skipped the first column, which only numbers the rows.")
        header = ["", *header]
    for place, row in zip(body.lines, body.rows, strict=True):
        if len(row) > len(header) and extent(row) > len(header):
            raise misfit(place, extent(row), "the header", len(header), draft)
    ends = _chosen_ends(header, draft) or endpoint_columns(header)
    return Columns(header, ends or _guess_ends(header, body, line, draft)), body


def _chosen_ends(names: list[str], draft: Draft) -> Endpoints | None:
    labels = column_labels(names)
    if draft.ends is None:
        return None
    numbered = {f"{word}{i + 1}": i for i in range(len(names)) for word in ("", "column ")}
    places = numbered | {label.lower(): i for i, label in enumerate(labels)}
    for end in draft.ends:
        if end.lower() not in places:
            choices = ", ".join(map(quoted, labels[:12]))
            raise InputError(f"There is no column {quoted(end)}. The columns are {choices}.")
    source, target = (places[end.lower()] for end in draft.ends)
    if source == target:
        raise InputError("The two ends of an edge must be in different columns.")
    return Endpoints(source, target, bool((ends := endpoint_columns(names)) and ends.lists))


def _without_repeats(header: list[str], body: Grid, draft: Draft) -> Grid:
    """Files that were joined end to end have their header again further down."""
    kept = [index for index, row in enumerate(body.rows) if row[: len(header)] != header]
    if len(kept) == len(body.rows) or draft.is_frame:
        return body
    if len(header) == 2 and any(cell in header for i in kept for cell in body.rows[i]):
        return body  # Under the header u, v, the names u and v may be vertices too.
    draft.note(f"Skipped {counted(len(body.rows) - len(kept), 'repeat')} of the header.")
    return replace(body, rows=[body.rows[i] for i in kept], lines=[body.lines[i] for i in kept])


def _guess_ends(header: list[str], body: Grid, line: int, draft: Draft) -> Endpoints:
    free = [index for index, name in enumerate(header) if name and not is_weight_name(name)]
    if len(free) > 2 and free[0] == 0 and is_bookkeeping(header[0]):
        free = free if is_bookkeeping(header[1]) and not is_bookkeeping(header[2]) else free[1:]
    twins = [i for i in free[:20] if i + 1 in free and twin_stem(header[i], header[i + 1])]
    if twins:
        free = [twins[0], twins[0] + 1]
    elif pair := _sharing_names(free[:6], body):
        free = [*pair, *(index for index in free if index not in pair)]
    free = [] if any(header[index].lower() in _NOT_ENDS for index in free[:2]) else free
    if len(free) < 2 or [name.lower() for name in header[:2]] == ["id", "label"]:
        raise InputError("The header names no two ends. Name two columns source and target.")
    draft.remarks = (*draft.remarks, " ".join(header) * (len(header) == 2))  # It may be a title.
    ends = f"edges from {quoted(header[free[0]])} to {quoted(header[free[1]])}"
    if not draft.header:
        draft.note(f"Read {draft.place_word.lower()} {line} as a header, with {ends}.")
    elif len(free) > 2:
        draft.note(f"Read {ends}.")
    return Endpoints(free[0], free[1])


def _sharing_names(candidates: list[int], body: Grid) -> tuple[int, int] | None:
    """The first two columns of words that have a word in common, unless numbers could be ends."""
    rows = body.rows[:1000]
    values = {i: {row[i] for row in rows if len(row) > i and row[i]} for i in candidates}
    for first, second in combinations(candidates, 2):
        shared = {name for name in values[first] & values[second] if not NO_VALUE.fullmatch(name)}
        if shared and [first, second] == candidates[:2]:
            return None
        if shared and not any(map(is_numeral, shared)):
            return first, second
    return None


def _unnamed(grid: Grid, draft: Draft, certain: bool) -> Columns:
    width = max(map(len, grid.rows))
    draft.is_ragged = len(set(map(len, grid.rows)) - {1}) > 1
    if not certain:
        check_names(grid, draft)
    if ends := _chosen_ends([""] * width, draft) or _other_ends(grid, draft):
        others = [index for index in range(width) if index not in ends[:2]]
        cells = [row[others[0]] for row in grid.rows[:1000] if width == len(row) == 3]
        is_weighted = cells and all(map(is_numeral, cells)) and (others[0] or not rises(cells))
        is_weighted = is_weighted and not not_amounts(cells)
        return Columns([""] * width, ends, f"column {others[0] + 1}" if is_weighted else None)
    if not certain and not any(comment.startswith("%") for comment in grid.comments):
        check_shape(grid, draft)
    top, count = grid.rows[0], len(grid.rows) - 1
    sizes = sizes_in(top, 2)
    is_count = sizes and count > 1 and abs(sizes[1] - count) <= 2 and is_rudy_shaped(grid.rows)
    if is_count and not certain:
        draft.note(f"Read the first row as an edge. It would count {top[1]}, but {count} follow.")
    if not certain and (is_count or (top[0] == "0" and counts_up(top))):
        draft.offer("Skip the first row", header=True)
    thirds = [row[2] for row in grid.rows if len(row) > 2 and row[2]]
    weighted = any(map(is_numeral, thirds))
    if thirds and not weighted and draft.weight_choice is None:
        check_labels(grid, {cell for row in grid.rows for cell in row[:2]}, draft)
    return Columns([""] * width, Endpoints(0, 1), "column 3" if weighted else None)


def _other_ends(grid: Grid, draft: Draft) -> Endpoints | None:
    """The ends, if the first two columns are not: a weight, a row number or a time is in one."""
    rows = grid.rows[:1000]
    if len(rows) < 2 or len(set(map(len, rows))) > 1 or len(rows[0]) not in (3, 4):
        return None
    columns = list(zip(*rows, strict=True))
    words = [i for i, cells in enumerate(columns) if not any(map(is_numeral, cells))]
    pair = _sharing_names(list(range(len(columns))), grid)
    if pair is None and len(words) == 2 and words[0] == 0 < words[1] - 1 and len(columns) == 3:
        pair = None if all(map(is_whole, columns[1])) else (0, 2)
    if pair is not None:
        source, target = (f"column {index + 1}" for index in pair)
        draft.note(f"Read edges from {source} to {target}, which hold the same kind of names.")
        return Endpoints(*pair)
    return None


def rises(cells: list[str]) -> bool:
    """Whether a column is in order, as row numbers and times are."""
    return all(map(is_whole, cells)) and cells == sorted(cells, key=int)
