"""Hypergraphs as incidences: a row for each member of an edge, or a matrix of vertices by edges."""

import re
from typing import NamedTuple

from ...support.text import counted, quoted
from ..common.draft import Draft
from ..common.numerals import is_numeral
from ..common.weights import is_weight_name
from .grid import Grid, extent, misfit
from .matrix import filled_cells
from .matrix_layout import is_zero

_EDGE = re.compile(r"(?:(?:hyper)?edge|net|group)s?[ _]?(?:id|name)?", re.IGNORECASE)
_VERTEX = re.compile(r"(?:nodes?|vertex|vertices|members?|pin)[ _]?(?:id|name)?", re.IGNORECASE)
_SIDE = re.compile(r"direction|side|role|end", re.IGNORECASE)
_SIDES = {"tail": "tail", "source": "tail", "head": "head", "target": "head", "": ""}
_UNITS = {"1", "-1", "+1", "−1", "1.0", "-1.0"}


class _Edge(NamedTuple):
    tails: list[str]
    heads: list[str]
    weights: set[str]
    line: int


def _column(header: list[str], pattern: re.Pattern[str]) -> int | None:
    return next((i for i, name in enumerate(header[:20]) if pattern.fullmatch(name)), None)


def has_incidence_header(header: list[str]) -> bool:
    return None not in (_column(header, _EDGE), _column(header, _VERTEX))


def _cells(rows: list[list[str]]) -> tuple[list[str] | None, int, int]:
    """The labels of a matrix's rows, and the row and the column where its numbers start."""
    top = int(not all(is_numeral(cell) or is_zero(cell) for cell in rows[0][1:]) or not rows[0][0])
    left = int(not rows[0][0] or not all(is_numeral(r[0]) or is_zero(r[0]) for r in rows[top:]))
    return [row[0] for row in rows[top:]] if left else None, top, left


def incidence_signs(rows: list[list[str]]) -> set[bool]:
    """Whether entries are negative, if the rows could be an incidence matrix, and else nothing."""
    _, top, left = _cells(rows)
    body = rows[top : top + 200]
    cells = {cell for row in body for cell in row[left : left + 200] if not is_zero(cell)}
    if len(body) < 2 or len(set(map(len, body))) > 1 or not cells <= _UNITS:
        return set()
    return {cell[0] in "-−" for cell in cells}


def is_oriented(grid: Grid) -> bool:
    """Whether each column has a −1 and a 1, which no adjacency matrix may have."""
    if incidence_signs(grid.rows) != {True, False}:
        return False
    _, top, left = _cells(grid.rows)
    columns = zip(*(row[left : left + 200] for row in grid.rows[top:]), strict=False)
    return all(len({c[0] in "-−" for c in column if not is_zero(c)}) == 2 for column in columns)


def read_incidences(grid: Grid, draft: Draft) -> None:
    are_pairs = max(map(extent, grid.rows)) == 2 and not incidence_signs(grid.rows)
    is_table = are_pairs or has_incidence_header(grid.rows[0])
    edges = _from_table(grid, draft) if is_table else _from_matrix(grid, draft)
    if any(edge.weights for edge in edges):
        draft.offer_weight()
        draft.find_decimal_mark([w for x in edges for w in x.weights], grid.usual_decimal_mark)
    if mixed := sum(len(edge.weights) > 1 for edge in edges):
        draft.note(f"Gave weight 1 to {counted(mixed, 'edge')} whose members differ in weight.")
    for tails, heads, weights, line in edges:
        draft.add_edge(tails, heads, True, weights.pop() if len(weights) == 1 else None, line)


def _from_table(grid: Grid, draft: Draft) -> list[_Edge]:
    header = grid.rows[0] if has_incidence_header(grid.rows[0]) else []
    body = grid.below(bool(header))
    key, vertex = (_column(header, _EDGE) or 0, _column(header, _VERTEX) or 0) if header else (0, 1)
    side = _column(header, _SIDE)
    weight = next((i for i, name in enumerate(header) if is_weight_name(name)), None)
    places = (key, vertex, side, weight)
    edges: dict[str, _Edge] = {}
    for line, row in zip(body.lines, body.rows, strict=True):
        label, name, end, value = (row[i] if i is not None and i < len(row) else "" for i in places)
        if not label or not name:
            raise draft.error(line, "An incidence needs both an edge and a vertex.")
        if end.lower() not in _SIDES:
            raise draft.error(line, f"The direction {quoted(end)} is neither tail nor head.")
        draft.add_vertex(name)
        edge = edges.get(label) or edges.setdefault(label, _Edge([], [], set(), line))
        draft.limits.check_endpoints(2 * len(edges))
        _join(edge, name, _SIDES[end.lower()], value)
    return list(edges.values())


def _join(edge: _Edge, name: str, side: str, weight: str) -> None:
    if side != "head":
        edge.tails.append(name)
    if side != "tail":
        edge.heads.append(name)
    if weight:
        edge.weights.add(weight)


def _from_matrix(grid: Grid, draft: Draft) -> list[_Edge]:
    labels, top, left = _cells(grid.rows)
    body = grid.below(top)
    names = labels or draft.add_numbered_vertices(len(body.rows))
    width = max(map(len, body.rows), default=0) - left
    edges = [_Edge([], [], set(), grid.lines[0]) for _ in range(width)]
    is_directed = any(cell[:1] in ("-", "−") and cell[1:] for row in body.rows for cell in set(row))
    count = 0
    for name, line, row in zip(names, body.lines, body.rows, strict=True):
        if len(row) - left != width:
            raise misfit(line, len(row), "the longest", width + left, draft)
        draft.add_vertex(name)
        for index, cell in filled_cells(row[left:]):
            side = "" if not is_directed else "tail" if cell[0] in "-−" else "head"
            _join(edges[index], name, side, cell.lstrip("+-−"))
            draft.limits.check_endpoints(count := count + 1)
    rule = ", from its negative entries to its positive ones" if is_directed else ""
    draft.note(f"Read each row as a vertex, and each column as an edge{rule}.")
    return edges
