"""Rows that are lists of names: a vertex and its neighbours, a hyperedge, or a line of SIF."""

import re
from collections import Counter
from dataclasses import replace
from itertools import pairwise

from ...errors import InputError
from ...model.limits import MAX_VERTICES
from ...support.text import quoted
from ..common.draft import Draft
from ..common.neighbours import EDGE_LABEL, Listing, add_adjacency, add_hyperedges
from ..common.numerals import is_numeral
from ..common.weights import is_weight_name
from .checks import check_names
from .grid import SPACES, Grid, extent
from .name_lists import split_names

_SAMPLE = 2000
_CHECKED_CELLS = 100
_MEMBERS = ("nodes", "members", "vertices", "nodeset", "vertexset", "hyperedge", "pins")
_NEIGHBOURS = re.compile(r"(?:out[ _-]?)?neighbou?rs|adjacen|successors", re.IGNORECASE)
_MARK = re.compile("[,;|]")
_INTERACTIONS = {"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"}


def list_format(grid: Grid, suffix: str) -> str | None:
    """The format of rows with no header that are not edges."""
    rows = [row[: min(extent(row), _SAMPLE)] for row in grid.rows[:_SAMPLE]]
    widths = set(map(len, rows))
    if _is_sif(rows, suffix):
        return "sif"
    if suffix == ".adjlist" or any(comment.startswith("# GMT ") for comment in grid.comments):
        return "adjacency"
    if widths <= {1, 2} and _has_listed_cells(rows):
        return "adjacency"
    if max(widths) > 2 and _has_edge_labels(rows):
        return "hyperedges"
    if max(widths) < 3 or any(len(set(row[1:])) < len(row[1:]) for row in rows if len(row) > 3):
        return None
    names = {cell for row in rows for cell in row[:2]}
    later = {cell for row in rows for cell in row[2:]}
    is_weighted = any(map(is_numeral, later)) and not any(map(is_numeral, names))
    if is_weighted or "" in later or any(is_numeral(c) and not c.isdecimal() for c in later):
        return None
    keys = {row[0] for row in grid.rows}
    may_be_lists = len(keys) == len(grid.rows)
    may_be_sets = all(len(set(row)) == len(row) for row in rows)
    if not may_be_sets or len(widths) == 1:
        return None
    if may_be_lists and keys >= names | later:
        return "adjacency"
    if may_be_lists and max(widths) > 3:
        raise InputError("The rows differ in length, so they are not an edge list.")
    has_long_names = grid.separator == SPACES and _has_long_names(rows[:100])
    return "hyperedges" if max(widths) > 3 and not has_long_names else None


def _has_listed_cells(rows: list[list[str]]) -> bool:
    """Whether the second column lists several vertices, by its header or by naming the first's."""
    if len(rows[0]) == 2 and _NEIGHBOURS.match(rows[0][1]):
        return True
    keys = {row[0] for row in rows}
    lists = [_members(row[1]) for row in rows if len(row) == 2 and row[1] not in keys]
    names = [name for members in lists if len(members) > 1 for name in members]
    return len(keys) == len(rows) and 0 < len(names) <= 2 * sum(map(keys.__contains__, names))


def _has_edge_labels(rows: list[list[str]]) -> bool:
    """Whether the rows start with e1, e2 and so on, and are not all as long as one edge's."""
    labels = {row[0] for row in rows}
    is_labelled = len(labels) == len(rows) and all(map(EDGE_LABEL.fullmatch, labels))
    is_ragged = len(set(map(len, rows))) > 1
    return is_labelled and is_ragged and all(labels.isdisjoint(row[1:]) for row in rows)


def _has_long_names(rows: list[list[str]]) -> bool:
    """Whether two words always come together, as New and York would."""
    words = Counter(word for row in rows for word in row)
    pairs = Counter(pair for row in rows for pair in pairwise(row))
    inseparable = (a for (a, b), n in pairs.items() if 1 < n == words[a] == words[b])
    return any(word.istitle() and len(word) > 1 for word in inseparable)


def _is_sif(rows: list[list[str]], suffix: str) -> bool:
    """Whether the second column says how the first name relates to those after it."""
    full = [row for row in rows if len(row) > 1]
    if not full or any(len(row) == 2 for row in full):
        return False
    kinds, sources = {row[1] for row in full}, {row[0] for row in rows}
    targets = {cell for row in full for cell in row[2:]}
    if any(map(is_numeral, kinds)) or not kinds.isdisjoint(sources | targets):
        return False
    if suffix == ".sif" or kinds <= _INTERACTIONS:
        return True
    is_word = all(any(map(str.isalpha, kind)) for kind in kinds)
    return is_word and 2 * len(kinds) <= len(full) + 1 and not sources.isdisjoint(targets)


def read_sif(grid: Grid, draft: Draft) -> None:
    directed = draft.is_directed()
    check_names(grid, draft, _CHECKED_CELLS)
    for line, row in zip(grid.lines, grid.rows, strict=True):
        if extent(row) == 2:
            raise draft.error(line, "A line of SIF is a source, a kind of link, and targets.")
        draft.add_vertex(row[0])
        for target in filter(None, row[2:]):
            draft.add_edge(row[:1], (target,), directed, None, line)
    if kind := next((row[1] for row in grid.rows if extent(row) > 2), None):
        draft.note(f"Read the second column, as in {quoted(kind)}, as the kind of link.")


def read_neighbours(grid: Grid, draft: Draft) -> None:
    rows = [row[: extent(row)] for row in grid.rows[:_SAMPLE]]
    has_marks = any(_MARK.search(row[-1]) for row in rows)
    is_listed = max(map(extent, grid.rows)) == 2
    if is_listed and (_has_listed_cells(rows) or (draft.header and has_marks)):
        grid = _spread(grid.below(bool(_NEIGHBOURS.match(grid.rows[0][-1]))), has_marks, draft)
        draft.table = draft.table and draft.table._replace(rows=grid.rows)
    check_names(grid, draft, _CHECKED_CELLS)
    draft.limits.check_endpoints(sum(map(extent, grid.rows)) - len(grid.rows))
    lines = zip(grid.lines, grid.rows, strict=True)
    add_adjacency([Listing(row[0], list(filter(None, row[1:])), n) for n, row in lines], draft)


def _spread(grid: Grid, has_marks: bool, draft: Draft) -> Grid:
    """Give each name of the second column a cell of its own. Marks outrank spaces."""
    split = split_names if has_marks else _members
    keys, rows, count = {row[0] for row in grid.rows}, [], 0
    for key, cell, *_ in ([*row, ""] for row in grid.rows):
        rows.append([key, *([cell] if cell in keys else split(cell.strip("-–—∅")))])
        draft.limits.check_endpoints(count := count + len(rows[-1]))
    return replace(grid, rows=rows)


def members_column(grid: Grid) -> int | None:
    """Where each row lists its members, if the header says so and no cell is an end."""
    top = ["".join(filter(str.isalpha, cell[:40].lower())) for cell in grid.rows[0][:20]]
    for index, name in enumerate(top):
        cells = (row[index] for row in grid.rows[1:_SAMPLE] if len(row) > index)
        if name in _MEMBERS and any(len(_members(cell)) > 1 for cell in cells):
            return index
    return None


def _members(cell: str) -> list[str]:
    names = split_names(cell)
    return names[0].split(None, MAX_VERTICES) if len(names) == 1 and '"' not in cell else names


def read_hyperedges(grid: Grid, draft: Draft) -> None:
    column = members_column(grid)
    if column is None:
        check_names(grid, draft, _CHECKED_CELLS)
        rows = zip(grid.lines, grid.rows, strict=True)
        start = int(_has_edge_labels([row[: extent(row)] for row in grid.rows[:_SAMPLE]]))
        add_hyperedges(((list(filter(None, row[start:])), None, line) for line, row in rows), draft)
        return
    header, body = list(filter(None, grid.rows[0])), grid.below(1)
    weight = next((index for index, name in enumerate(header) if is_weight_name(name)), None)
    for line, row in zip(body.lines, body.rows, strict=True):
        if not column < extent(row) <= len(header):
            raise draft.error(line, "The row does not fit the header. Put quotes round its list.")
        with draft.at(line):
            members = _members(row[column])
        value = row[weight] if weight is not None and weight < len(row) else None
        add_hyperedges([(members, value, line)], draft)
