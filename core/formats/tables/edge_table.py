"""Tables with one edge a row: CSV, TSV, workbooks, SNAP and KONECT lists, and Gephi's pair."""

import re
from collections.abc import Callable
from functools import partial
from itertools import product

from ...errors import InputError
from ...model.limits import check_limit
from ...support.text import counted, quoted
from ..common.choices import Table
from ..common.draft import Draft
from ..common.neighbours import is_symmetric
from ..common.weights import is_amount_name
from ..writing.spreadsheet import SAVED_HEADERS, unguarded
from .columns import Columns, find_columns, rises
from .grid import MAX_CELLS, Grid, split_text
from .headers import column_labels, endpoint_columns
from .name_lists import Names, split_names

_DIRECTED = {"directed": True, "undirected": False, "mutual": False, "": True}
_FLAGS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False, "": True}
_BIPARTITE = re.compile(r"%\s*bip\b")
_WHOLE_REAL = re.compile(r"\d{1,15}(?:\.0++|\.\d++e\+\d\d)?")


def read_edge_table(grid: Grid, draft: Draft, *, certain: bool) -> None:
    """Read rows as edges. Unless that is `certain`, refuse shapes that suggest something else."""
    columns, body = find_columns(grid, draft, certain=certain)
    source, target, lists = columns.ends
    width = len(columns.names)
    if max(source, target) >= width:
        raise InputError("An edge list needs two columns, and its header names only one.")
    check_limit(width * len(body.rows), MAX_CELLS // 2, "cells")
    rows = [row if len(row) >= width else row + [""] * (width - len(row)) for row in body.rows]
    draft.limits.check_endpoints(len(rows))
    _mend_whole_numbers(rows, source, target, draft)
    has_header = body.lines[:1] != grid.lines[:1]
    draft.table = Table(column_labels(columns.names), rows, has_header, (source, target))
    weight = _weight_column(columns, rows, grid, draft)
    draft.table = draft.table._replace(weight=weight)
    draft.is_exact = tuple(columns.names) in SAVED_HEADERS
    is_directed = _direction_rule(columns, rows, draft)
    left = right = ""
    if any(map(_BIPARTITE.match, grid.comments)):
        left, right = "L", "R"
        draft.note("The two sides are numbered separately, so their names start with L and R.")
    lone: list[str] = []
    unweighted = 0
    for line, row in zip(body.lines, rows, strict=True):
        try:
            tails, heads = _names(row[source], lists, left), _names(row[target], lists, right)
            directed = is_directed(row)
        except InputError as error:
            raise draft.error(line, str(error)) from None
        value = "" if weight is None else row[weight]
        if tails and heads:
            unweighted += weight is not None and not value
            draft.add_edge(tails, heads, directed, value, line)
        elif value:
            # Only a cell that lists several members makes an edge by itself.
            draft.add_edge(tails, heads, directed or len(tails + heads) < 2, value, line)
        else:
            for name in (*tails, *heads):
                draft.add_vertex(name)
                lone.append(name)
    draft.note_missing_weights(unweighted)
    if lone:
        names = counted(len(lone), "name")
        draft.note(f"Kept {names} with no other end as a vertex, such as {quoted(lone[0])}.")


def _mend_whole_numbers(rows: list[list[str]], source: int, target: int, draft: Draft) -> None:
    """pandas writes `2.0` in a column that has a gap, and numpy writes `2.000e+00` anywhere."""
    ends = {row[source] for row in rows}.union(row[target] for row in rows) - {""}
    if not all(_WHOLE_REAL.fullmatch(end) and float(end).is_integer() for end in ends):
        return
    if mended := {end: str(int(float(end))) for end in ends if "." in end}:
        draft.note(f"Read ids such as {quoted(min(mended))} as whole numbers.")
        for row, end in product(rows, (source, target)):
            row[end] = mended.get(row[end], row[end])


def _names(cell: str, lists: bool, prefix: str) -> list[str]:
    if not cell:
        return []
    if cell[0] == "'":
        cell = unguarded(cell)
    return split_names(cell) if lists or isinstance(cell, Names) else [prefix + cell]


def _weight_column(columns: Columns, rows: list[list[str]], grid: Grid, draft: Draft) -> int | None:
    labels = enumerate(column_labels(columns.names))
    extras = {label: index for index, label in labels if index not in columns.ends[:2]}
    first = min(columns.ends[:2])
    # Before the ends stand row numbers and times more often than weights.
    unnamed = [x for x, i in extras.items() if not columns.names[i] and i < max(first, 2)]
    before = [x for x, i in extras.items() if i < first and len(rows) > 2 and not is_amount_name(x)]
    never_guess = unnamed + [x for x in before if rises([row[extras[x]] for row in rows[:1000]])]
    field = draft.choose_weight(
        list(extras),
        lambda field: [row[extras[field]] for row in rows],
        never_guess,
        usual=columns.usual_weight,
        usual_mark=grid.usual_decimal_mark,
    )
    return None if field is None else extras[field]


def _direction_rule(
    columns: Columns, rows: list[list[str]], draft: Draft
) -> Callable[[list[str]], bool]:
    """Whether a row is directed, by its Type column or else by the comments above the table."""
    for index, name in enumerate(columns.names):
        meanings = _FLAGS if name.lower() == "directed" else _DIRECTED
        cells = (row[index].lower() for row in rows if row[index])
        if name.lower() in ("type", "direction", "directed") and any(x in meanings for x in cells):
            return partial(_meaning, index, meanings, draft.is_frame)
    directed = draft.is_directed()
    if not directed and not draft.text.startswith("%"):  # KONECT repeats an edge to weigh it.
        source, target, _ = columns.ends
        directed = is_symmetric([(row[source], row[target], "", 0) for row in rows])
        if directed:
            draft.note("Each edge is given both ways, and the two arcs cut as that edge does.")
    return lambda _: directed


def _meaning(index: int, meanings: dict[str, bool], is_lenient: bool, row: list[str]) -> bool:
    cell = row[index]
    if cell.lower() not in meanings and not is_lenient:
        raise InputError(f"The type {quoted(cell)} is neither Directed nor Undirected.")
    return meanings.get(cell.lower(), True)


def read_nodes_and_edges(texts: dict[str, str], draft: Draft) -> None:
    grids = {name: split_text(text) for name, text in texts.items() if text.strip()}
    headers = {name: grid.rows[0] for name, grid in grids.items() if grid.rows}
    edges = [name for name, header in headers.items() if endpoint_columns(header)]
    nodes = [n for n, h in headers.items() if n not in edges and "id" in map(str.lower, h)]
    if len(edges) != 1 or len(nodes) != 1:
        wanted = "nodes with an Id and edges with a Source and a Target"
        raise InputError(f"The archive holds 2 files, which are not {wanted}. Unpack the graph.")
    names = draft.add_labelled_vertices(_labels(grids[nodes[0]], draft))
    draft.note(f"Read the vertices from {quoted(nodes[0])} and the edges from {quoted(edges[0])}.")
    table = grids[edges[0]]
    ends = endpoint_columns(table.rows[0])
    assert ends is not None
    for row in table.rows[1:]:
        for end in (end for end in ends[:2] if end < len(row)):
            row[end] = names.get(row[end], row[end])
    read_edge_table(table, draft, certain=True)


def _labels(nodes: Grid, draft: Draft) -> dict[str, str]:
    header = [cell.lower() for cell in nodes.rows[0]]
    draft.limits.check_vertices(len(nodes.rows) - 1)
    records = (dict(zip(header[:100], row, strict=False)) for row in nodes.rows[1:])
    return {r["id"]: r.get("label") or r.get("name", "") for r in records if r.get("id")}
