"""Adjacency matrices from numpy, scipy and pandas, and pandas' edge tables, as instances."""

import warnings
from collections.abc import Hashable, Sequence
from numbers import Number
from typing import Any

import numpy as np

from ..errors import InputError
from ..formats import NO_WEIGHT, Options
from ..formats.common.draft import Draft
from ..formats.common.weights import is_weight_name
from ..formats.detection.shapes import headed_format, read_table
from ..formats.doubts import doubts
from ..formats.tables.edge_table import read_edge_table
from ..formats.tables.grid import Grid
from ..formats.tables.headers import column_labels, endpoint_columns
from ..formats.tables.matrix import read_matrix
from ..formats.tables.matrix_layout import Layout, find_layout
from ..formats.tables.name_lists import Names
from ..formats.tables.titles import without_totals
from ..model.instance import from_arrays
from ..model.limits import MAX_ENDPOINTS, MAX_VERTICES, check_limit
from ..support.text import distinct_names, quoted
from .nodes import Converted, no_such_weight, with_nodes

_NAME_THE_ENDS = "Name the two columns with the ends source and target."


def from_matrix(
    matrix: Any, weight: Hashable = "weight", labels: Sequence[Hashable] | None = None
) -> Converted:
    """Entry (i, j) weighs the arc from i to j. A symmetric matrix gives undirected edges."""
    from scipy import sparse

    if weight not in (None, "weight"):
        raise no_such_weight(weight, "part of a matrix called", ["weight"])
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(
            f"An adjacency matrix is square, and this has the shape {matrix.shape}. "
            "If each row is an edge, pass Instance.from_edges(rows)."
        )
    if matrix.dtype.kind not in "biuf":
        raise InputError(f"An adjacency matrix holds real numbers, not {matrix.dtype}.")
    check_limit(matrix.shape[0], MAX_VERTICES, "vertices")
    if isinstance(matrix, np.ndarray):
        matrix = np.ma.filled(matrix, 0)
        check_limit(int(np.count_nonzero(matrix)), MAX_ENDPOINTS, "edge endpoints")
    # `astype` copies, so the caller's matrix is not tidied in place.
    arcs = sparse.csr_array(matrix.astype(np.float64))
    arcs.sum_duplicates()
    if weight is None:
        # NaN and infinity are the usual marks for "no edge".
        arcs.data[:] = np.isfinite(arcs.data) & (arcs.data != 0)
    arcs.eliminate_zeros()
    symmetric = not (arcs - arcs.T).count_nonzero()
    entries = sparse.coo_array(sparse.triu(arcs) if symmetric else arcs)
    names = distinct_names(range(matrix.shape[0]) if labels is None else labels)
    if (faulty := np.flatnonzero(~(np.isfinite(entries.data) & (entries.data > 0)))).size:
        row, column, value = (part[faulty[0]] for part in (entries.row, entries.col, entries.data))
        raise InputError(
            f"Entry ({row}, {column}) is {value:g}. Weights must be finite and not negative."
        )
    instance = from_arrays(
        names.values(), entries.row, entries.col, entries.data, undirected=symmetric
    )
    return with_nodes(instance, names)


def from_frame(frame: Any, weight: Hashable = "weight") -> Converted:
    """Read a frame by the rules for a file, so that a frame and its CSV give one graph."""
    columns, rows = frame.columns.tolist(), frame.index.tolist()
    if len(set(columns)) < len(columns):
        raise InputError("The table has two columns of the same name.")
    if rows == columns and rows in ([0, 1], [0, 1, 2]) and frame.columns.name is None:
        raise InputError(
            "This table could be a list of edges or an adjacency matrix. Name its columns "
            "source, target and weight for the first, or pass table.to_numpy() for the second."
        )
    # read_csv makes numbers of the rows' labels, but leaves the columns' as text.
    by_text = {str(column): place for place, column in enumerate(columns)}
    is_square = len(rows) == len(columns) and set(map(str, rows)) == set(by_text)
    if not rows or not is_square or str(rows[-1]).lower() in ("all", "total", "sum"):
        return _from_rows(frame, weight)
    try:
        matrix = frame.to_numpy(dtype=np.float64, na_value=0)
    except (TypeError, ValueError):
        raise InputError("An adjacency matrix holds real numbers, and this has others.") from None
    if set(rows) == set(columns):
        return from_matrix(matrix[:, frame.columns.get_indexer(frame.index)], weight, rows)
    return from_matrix(matrix[:, [by_text[str(row)] for row in rows]], weight, rows)


def _from_rows(frame: Any, weight: Hashable) -> Converted:
    index, labels = frame.index, frame.columns.tolist()
    is_crosstab = index.nlevels == 1 and None not in (index.name, frame.columns.name)
    cells = _Cells()
    header = [cells.text(label) for label in labels] if is_crosstab else _header(frame, weight)
    columns = [frame.iloc[:, place] for place in range(len(labels))]
    # An index that only numbers the rows says nothing, and one that repeats a column adds nothing.
    if index.nlevels > 1 or index.name is not None or index.dtype.kind not in "iu":
        levels = [n for n, name in enumerate(index.names) if name is None or name not in labels]
        columns[:0] = map(index.get_level_values, levels)
        names = ["" if index.names[n] is None else str(index.names[n]) for n in levels]
        header[:0] = ["source", "target"] if names == ["", ""] else names
    field = _weight_field(weight, labels, header[len(header) - len(labels) :])
    texts = [
        cells.column(column, is_weight=is_crosstab or name == field or is_weight_name(name))
        for name, column in zip(header, columns, strict=True)
    ]
    rows = [(n, list(row)) for n, row in enumerate(zip(*texts, strict=True)) if any(row)]
    if len(header) < 2 and not rows:
        raise InputError(f"The table is empty. {_NAME_THE_ENDS}")
    draft = Draft(Options(weight=field, header=True))
    draft.place_word, draft.is_frame = "Row", True
    grid = Grid([header, *(row for _, row in rows)], [0, *(number for number, _ in rows)])
    format = _read(grid, draft, is_crosstab=is_crosstab)
    instance = draft.finish()
    ends = draft.table.ends if draft.table and draft.table.ends else range(len(columns))
    notes = list(draft.guesses)
    if cause := next(doubts(instance, format, draft), ""):
        if not (draft.ends or endpoint_columns(header)):
            raise InputError(f"{cause} {_NAME_THE_ENDS}")
        if any(columns[end].isna().any() for end in ends):
            raise InputError(f"{cause} Fill in or drop the rows with an empty end.")
        notes.append(cause)  # The caller has said where the ends are, and cannot be asked.
    if format == "matrix":
        nodes = cells.nodes([*(columns[0].tolist() if len(columns) > len(labels) else ()), *labels])
    else:
        nodes = cells.nodes([cell for end in ends for cell in columns[end].dropna().tolist()])
    if notes or cells.merged:
        warnings.warn(" ".join([*notes, *cells.merged[:1]]), stacklevel=1)
    return with_nodes(instance, (nodes.get(name, name) for name in instance.vertices))


def _read(grid: Grid, draft: Draft, *, is_crosstab: bool) -> str:
    """Read rows that are known to start with their header and nothing else. Returns the format."""
    if not is_crosstab and (format := headed_format(grid)):
        return read_table(grid, format, "", draft)
    grid, top = without_totals(grid), grid.rows[0]
    for note in grid.notes:
        draft.note(note)
    others = [label for label in column_labels(top) if label != draft.weight_choice]
    layout = Layout(grid.rows[0][1:], True, True) if is_crosstab else find_layout(grid.rows)
    if layout and layout.columns and (layout.row_labels or len(others) > 2):
        read_matrix(grid, draft, layout)
        return "matrix"
    if len(others) == 2 and not endpoint_columns(others):
        draft.ends = (others[0], others[1])
    read_edge_table(grid, draft, certain=True)
    return "edges"


def _header(frame: Any, weight: Hashable) -> list[str]:
    labels = frame.columns.tolist()
    if labels in ([0, 1], [0, 1, 2]) and frame.index.nlevels == 1 and weight not in (0, 1):
        is_weighted = len(labels) == 3 and frame[2].dtype.kind in "biuf"
        return ["source", "target", "weight" if is_weighted else "column 3"][: len(labels)]
    if len(labels) > 3 and labels == list(range(len(labels))):
        raise InputError(
            f"The table is not square, and its columns have no names. {_NAME_THE_ENDS}"
        )
    return [str(label).strip() for label in labels]


def _weight_field(weight: Hashable, labels: list[Hashable], header: list[str]) -> str | None:
    if weight is None:
        return NO_WEIGHT
    if weight in labels:
        return header[labels.index(weight)]
    if weight != "weight":
        raise no_such_weight(weight, "column", labels)
    return next((name for name in header if name.lower() == "weight"), None)


class _Cells:
    """Spells a frame's cells as its CSV does, and finds the node behind each name."""

    def __init__(self) -> None:
        self._objects: dict[Hashable, str] = {}
        self._taken: set[str] = set()
        self.merged: list[str] = []
        """A note on each node that has the name of another."""

    def column(self, column: Any, *, is_weight: bool) -> list[str]:
        values = column.tolist()
        if is_weight:
            values = [int(value) if isinstance(value, bool) else value for value in values]
        blanks = column.isna().tolist()
        return ["" if blank else self.text(v) for v, blank in zip(values, blanks, strict=True)]

    def text(self, cell: object) -> str:
        """A cell as text. A list or a set is a side of a hyperedge, and a tuple is one node."""
        if isinstance(cell, str | int | float | Number):
            return str(cell).strip()
        text = Names(cell)
        members = _members(cell)
        text.members = [self._name(member) for member in members if isinstance(member, Hashable)]
        if isinstance(cell, list | set | np.ndarray) or text.members != [text]:
            return text
        # Only a comma or the like could make the name of one object pass for several.
        return str(text) if set(text).isdisjoint(",;|") else text

    def _name(self, node: Hashable) -> str:
        """Objects that only read alike stay apart."""
        if isinstance(node, str | Number):
            return str(node).strip()
        if node not in self._objects:
            name = str(node)
            if name in self._taken:
                name = f"{name} ({type(node).__name__}) {len(self._objects) + 1}"
            self._objects[node] = name
            self._taken.add(name)
        return self._objects[node]

    def nodes(self, cells: list[object]) -> dict[str, Hashable]:
        members = [member for cell in cells for member in _members(cell)]
        if wrong := [member for member in members if not isinstance(member, Hashable)]:
            raise InputError(f"The cell {quoted(wrong[0])} is neither a node nor a list of nodes.")
        nodes: dict[str, Hashable] = {}
        for node in dict.fromkeys(members):
            if (first := nodes.setdefault(self._name(node), node)) != node:
                self.merged.append(f"Read {first!r} and {node!r} as one vertex.")
            # A column of whole numbers with a gap in it holds floats.
            if isinstance(node, float) and node.is_integer():
                nodes.setdefault(str(int(node)), int(node))
        return nodes


def _members(cell: object) -> list[Any]:
    if isinstance(cell, np.ndarray):
        return list(cell.ravel().tolist())
    return (
        sorted(cell, key=str)
        if isinstance(cell, set)
        else cell
        if isinstance(cell, list)
        else [cell]
    )
