"""Work out what each column of an edge table holds, with a header or without one."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from ...errors import InputError
from ...support.text import counted, quoted
from ..common.draft import NO_WEIGHT, Draft, is_bookkeeping, is_weight_name
from ..common.numerals import is_numeral, is_whole
from .grid import SPACES, Grid, extent, split_words
from .headers import Endpoints, endpoint_columns, twin_stem

_TIMESTAMPS = range(500_000_000, 2_500_000_000)


class Columns(NamedTuple):
    """The name of each column ("" if it has none), and where the ends and the weight are."""

    names: list[str]
    ends: Endpoints
    usual_weight: str | None = None


def find_columns(grid: Grid, draft: Draft, *, certain: bool) -> tuple[Columns, Grid]:
    """The columns, and the rows below the header."""
    top = grid.rows[0]
    if all(extent(row) < 2 for row in grid.rows):
        raise draft.error(
            grid.lines[0],
            f"{quoted(top[0])} is not an edge, and no known format starts so. "
            "Write one edge a line, as in “a,b” or “a -> b”.",
        )
    if endpoint_columns(top) or _is_header(grid.rows):
        return _named(top[: extent(top)], grid.below(1), grid.lines[0], draft)
    if header := _commented_header(grid):
        return _named(header, grid, grid.lines[0], draft)
    return _unnamed(grid, draft, certain), grid


def _is_header(rows: list[list[str]]) -> bool:
    """Whether a first row that does not say `source` and `target` is a header all the same."""
    top, body = rows[0], rows[1:]
    if not body or extent(top) < 2 or any(map(is_numeral, top)):
        return False
    if any(map(is_weight_name, top[2:])) or [cell.lower() for cell in top[:2]] == ["id", "label"]:
        return True
    names = {cell for row in body for cell in row[:2]}
    if not names.isdisjoint(filter(None, top[:2])):
        return False
    for index, cell in enumerate(top[:20]):
        values = [row[index] for row in body[:200] if len(row) > index and row[index]]
        if cell and values and all(map(is_numeral, values)):
            return True
    stem = twin_stem(top[0], top[1])
    return stem is not None and not any(name.startswith(stem) for name in names)


def _commented_header(grid: Grid) -> list[str] | None:
    for comment in reversed(grid.comments[-20:]):
        text = comment.lstrip("#% \t")
        for cells in (text.split(grid.separator), text.split("\t"), split_words(text)):
            names = [cell.strip().strip('"') for cell in cells if cell.strip()]
            if len(names) == len(grid.rows[0]) and endpoint_columns(names):
                return names
    return None


def _named(header: list[str], body: Grid, line: int, draft: Draft) -> tuple[Columns, Grid]:
    body = _without_repeats(header, body, draft)
    if (
        body.rows
        and body.separator in (SPACES, "\t")
        and all(len(row) == len(header) + 1 for row in body.rows)
        and all(row[0] == str(number) for number, row in enumerate(body.rows, 1))
    ):
        draft.note("Skipped the first column, which only numbers the rows, as R writes them.")
        header = ["", *header]
    for place, row in zip(body.lines, body.rows, strict=True):
        if len(row) > len(header) and extent(row) > len(header):
            raise draft.error(
                place,
                f"The row has {extent(row)} cells, but the header has {len(header)}. "
                "Put quotes around a name or number that holds the separator.",
            )
    return Columns(header, endpoint_columns(header) or _guess_ends(header, line, draft)), body


def _without_repeats(header: list[str], body: Grid, draft: Draft) -> Grid:
    """Files that were joined end to end have their header again further down."""
    kept = [index for index, row in enumerate(body.rows) if row[: len(header)] != header]
    if len(kept) == len(body.rows):
        return body
    draft.note(f"Skipped {counted(len(body.rows) - len(kept), 'repeat')} of the header.")
    return replace(body, rows=[body.rows[i] for i in kept], lines=[body.lines[i] for i in kept])


def _guess_ends(header: list[str], line: int, draft: Draft) -> Endpoints:
    free = [index for index, name in enumerate(header) if name and not is_weight_name(name)]
    if len(free) > 2 and free[0] == 0 and is_bookkeeping(header[0]):
        free = free if is_bookkeeping(header[1]) and not is_bookkeeping(header[2]) else free[1:]
    twins = [i for i in free[:20] if i + 1 in free and twin_stem(header[i], header[i + 1])]
    if twins:
        free = [twins[0], twins[0] + 1]
    if len(free) < 2 or [name.lower() for name in header[:2]] == ["id", "label"]:
        raise draft.error(
            line, "The header names no two ends of an edge. Name two columns source and target."
        )
    draft.note(
        f"Read {draft.place_word.lower()} {line} as a header, with edges from "
        f"{quoted(header[free[0]])} to {quoted(header[free[1]])}."
    )
    return Endpoints(free[0], free[1])


def _unnamed(grid: Grid, draft: Draft, certain: bool) -> Columns:
    width = max(map(len, grid.rows))
    if not certain:
        _check_notation(grid, draft)
    if not certain and not any(comment.startswith("%") for comment in grid.comments):
        _check_shape(grid, width, draft)
    names = {cell for row in grid.rows[1:] for cell in row[:2]}
    top = grid.rows[0]
    if len(grid.rows) > 3 and names.isdisjoint(top) and not any(map(is_numeral, top)):
        draft.note(
            f"Read {quoted(' '.join(top))} as an edge. If it is a header, "
            "name its columns source and target."
        )
    thirds = [row[2] for row in grid.rows if len(row) > 2 and row[2]]
    weighted = any(map(is_numeral, thirds))
    if thirds and not weighted and draft.weight_choice is None:
        _check_labels(grid, names.union(top[:2]), draft)
    if weighted and draft.weight_choice != NO_WEIGHT and all(map(_is_timestamp, thirds)):
        draft.note("The weights in column 3 look like timestamps. If they are, choose no weight.")
    return Columns([""] * width, Endpoints(0, 1), "column 3" if weighted else None)


def _check_notation(grid: Grid, draft: Draft) -> None:
    """Refuse `(a, b)`, `a: b c` and `a - b`, whose punctuation would end up in the names."""
    rows = [row for row in grid.rows[:100] if len(row) > 1]
    tests: list[Callable[[list[str]], bool]] = [
        lambda row: row[0].startswith(("(", "[", "{")) and not set(row[0]) & set(")]}"),
        lambda row: row[0].endswith(":"),
        lambda row: len(row) > 2 and row[1] in ("-", ">", "=>", ":", "="),
    ]
    if rows and any(all(map(test, rows)) for test in tests):
        raise draft.error(
            grid.lines[0],
            f"The notation {quoted(grid.separator.join(grid.rows[0]))} is not known. "
            "Write one edge a line, as in “a,b”, “a -> b” or “a -- b”.",
        )


def _check_shape(grid: Grid, width: int, draft: Draft) -> None:
    if width <= 3:
        return
    full = [(line, row) for line, row in zip(grid.lines, grid.rows, strict=True) if len(row) > 1]
    first_line, first = full[0]
    for line, row in full:
        if len(row) != len(first):
            raise draft.error(
                line,
                f"The row has {len(row)} cells, but {draft.place_word.lower()} {first_line} has "
                f"{len(first)}. Each row of an edge list is a source, a target and a weight; "
                "put quotes around a name that holds the separator.",
            )
    cells = [cell for _, row in full[:20] for cell in row[1:]]
    if all(map(is_numeral, cells)) and (width > 4 or 2 * cells.count("0") > len(cells)):
        raise InputError(
            f"The numbers form {counted(len(full), 'row')} and {width} columns, so they are not a "
            "square matrix. If each row is an edge, add a header or choose the edge list format."
        )


def _check_labels(grid: Grid, names: set[str], draft: Draft) -> None:
    """Words in the third column are labels, unless they show that rows are not pairs."""
    full = [(line, row) for line, row in zip(grid.lines, grid.rows, strict=True) if extent(row) > 1]
    worded = [(line, row[2]) for line, row in full if extent(row) > 2]
    unsure = len(worded) < len(full) or (
        grid.separator == SPACES and not all(map(is_numeral, names))
    )
    for line, cell in worded:
        if unsure or cell in names or cell.lower().lstrip("+-") in ("inf", "infinity", "nan"):
            raise draft.error(
                line,
                f"The weight {quoted(cell)} is not a number. Put quotes around a name with "
                "spaces, or choose no weight to ignore the third column.",
            )
    draft.note(f"Ignored column 3, which holds text such as {quoted(worded[0][1])}.")


def _is_timestamp(cell: str) -> bool:
    return is_whole(cell) and int(cell) in _TIMESTAMPS
