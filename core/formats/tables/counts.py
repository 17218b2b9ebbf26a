"""Edges below a line that counts them, as programming contests and textbooks give a graph."""

from typing import NamedTuple

from ...support.text import counted, quoted
from ..common.draft import Draft
from ..common.numbered import sizes_in
from ..common.numerals import is_numeral, is_whole
from .checks import check_names
from .grid import Grid, extent


class Counts(NamedTuple):
    """What the first rows say of a graph's size.

    The edges are the rows from `start` to `stop`. Unnamed vertices count from `first`.
    """

    vertices: int | None
    names: list[str]
    first: int | None
    start: int
    stop: int


def find_counts(rows: list[list[str]], *, certain: bool = False) -> Counts | None:
    """The counts, if the first rows hold some that agree with the rest."""
    for start in (0, 1) if sizes_in(rows[0], 1) == [1] and len(rows) > 2 else (0,):
        if counts := _counts_at(rows, start, certain):  # A 1 above them counts the test cases.
            return counts
    return None


def _counts_at(rows: list[list[str]], start: int, certain: bool) -> Counts | None:
    sizes = sizes_in(rows[start], 1, 2, 3, 4)
    if sizes is None or len(rows) < start + 2:
        return None
    n, m, *others = sizes if len(sizes) > 1 else (sizes[0], None)
    assert n is not None
    names, start = _names_at(rows, start + 1, n)
    if m is None and start < len(rows) and (alone := sizes_in(rows[start], 1)):
        m, start = alone[0], start + 1
    stop = len(rows) if m is None else start + m
    body, rest = rows[start:stop], rows[stop:]
    widths = set(map(extent, body))
    are_weights = all(is_numeral(row[2]) for row in body if row[2:] and row[2])
    if stop > len(rows) or widths not in ({2}, {3}) or not are_weights:
        return None
    if rest and not _is_trailer(rest, min(widths)):
        return None
    ends = {cell for row in body for cell in row[:2]}
    if names:
        return Counts(n, names, None, start, stop) if ends.issubset(names) else None
    if not all(map(is_whole, ends)):
        if len(ends) == n or (m is not None and len(ends) < n and not any(map(is_whole, ends))):
            return Counts(n, [], None, start, stop)
    else:
        first = min(1, *map(int, ends))
        spare = first + n - 1 - max(map(int, ends))
        # A first row as long as the others is an edge, unless the agreement is striking.
        is_like_an_edge = len(sizes) == 3 and widths == {3} and not certain
        is_striking = spare == 0 and len(body) > 2
        if spare >= 0 and all(v <= n for v in others if v) and (is_striking or not is_like_an_edge):
            return Counts(n, [], first, start, stop)
    return Counts(None, [], None, start, stop) if m is None and n == len(body) else None


def _is_trailer(rows: list[list[str]], width: int) -> bool:
    """Whether the rows after the edges are a start vertex, an end mark, or counted queries."""
    if len(rows) == 1:
        return extent(rows[0]) < width or set(rows[0]) in ({"0"}, {"-1"})
    return sizes_in(rows[0], 1) == [len(rows) - 1]


def _names_at(rows: list[list[str]], start: int, n: int) -> tuple[list[str], int]:
    """The n names that may follow the count, in a row or in a column, and where they end."""
    row, column = rows[start][: extent(rows[start])], rows[start : start + n]
    if len(column) == n > 2 and all(extent(cells) == 1 for cells in column):
        return [cells[0] for cells in column], start + n
    others = {extent(other) for other in rows[start + 1 : start + 5]}
    if len(set(row)) == len(row) == n and n not in others and not any(map(is_numeral, row)):
        return row, start + 1
    return [], start


def read_counted(grid: Grid, draft: Draft) -> None:
    counts, top = find_counts(grid.rows, certain=True), quoted(" ".join(grid.rows[0]))
    if counts is None:
        raise draft.error(grid.lines[0], f"{top} does not count the vertices and the edges below.")
    check_names(grid, draft)
    if counts.vertices is not None and counts.first is not None:
        draft.add_numbered_vertices(counts.vertices, counts.first)
    for name in counts.names:
        draft.add_vertex(name)
    body = list(zip(grid.lines, grid.rows, strict=True))[counts.start : counts.stop]
    if extent(body[0][1]) == 3:
        draft.offer_weight()
        draft.find_decimal_mark([row[2] for _, row in body], grid.usual_decimal_mark)
    numbers = {name for _, row in body for name in row[:2] if counts.first is not None}
    known = {name: str(int(name)) for name in numbers}
    directed = draft.is_directed()
    for line, (source, target, *weight) in body:
        ends = (known.get(source, source),), (known.get(target, target),)
        draft.add_edge(*ends, directed, weight[0] if weight else None, line)
    what = [counted(len(body), "edge")]
    if counts.vertices is not None:
        what.insert(0, counted(counts.vertices, "vertex", "vertices"))
    draft.note(f"Read {top} as counting: there are {' and '.join(what)}.")
    if counts.stop < len(grid.rows):
        draft.note(f"Skipped what follows the last edge, from line {grid.lines[counts.stop]} on.")
