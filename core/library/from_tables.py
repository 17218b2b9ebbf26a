"""Adjacency matrices from numpy, scipy and pandas, and pandas' edge tables, as instances."""

from collections.abc import Hashable, Sequence
from itertools import chain
from typing import Any

import numpy as np

from ..errors import InputError
from ..formats.tables.headers import endpoint_columns
from ..model.instance import from_arrays
from ..model.limits import MAX_ENDPOINTS, MAX_VERTICES, check_limit
from ..support.text import braced, quoted
from .nodes import Converted, Link, convert, distinct_names, no_such_weight, with_nodes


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
    arcs.eliminate_zeros()
    if weight is None:
        arcs.data[:] = 1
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
    """One edge a row, unless the rows and the columns have the same labels."""
    columns, rows = frame.columns.tolist(), frame.index.tolist()
    if len(set(columns)) < len(columns):
        raise InputError("The table has two columns of the same name.")
    if len(rows) != len(columns) or set(rows) != set(columns):
        return _from_edge_table(frame, columns, weight)
    if rows == columns and rows in ([0, 1], [0, 1, 2]):
        raise InputError(
            "This table could be a list of edges or an adjacency matrix. Name its columns "
            "source, target and weight for the first, or pass table.to_numpy() for the second."
        )
    try:
        matrix = frame[rows].to_numpy(dtype=np.float64, na_value=0)
    except (TypeError, ValueError):
        raise InputError("An adjacency matrix holds real numbers, and this has others.") from None
    return from_matrix(matrix, weight, rows)


def _from_edge_table(frame: Any, columns: list[Hashable], weight: Hashable) -> Converted:
    weighing = _weight_column(columns, weight)
    ends = _end_columns(columns, weighing)
    for end in ends:
        if (blank := frame[end].isna()).any():
            raise InputError(f"Row {quoted(blank.idxmax())} has nothing in column {quoted(end)}.")
    # Column by column, since a row of integers and floats would become all floats.
    tails, heads = (list(map(_side, frame[end].tolist())) for end in ends)
    weights = [1] * len(frame) if weighing is None else frame[weighing].tolist()
    kind = _column_named("type", columns)
    kinds = [""] * len(frame) if kind is None or kind in ends else frame[kind].tolist()
    links: list[Link] = [
        (t + h, t + h, w) if str(k).lower() == "undirected" else (t, h, w)
        for t, h, w, k in zip(tails, heads, weights, kinds, strict=True)
    ]
    return convert(chain.from_iterable(chain(t, h) for t, h, _ in links), links)


def _column_named(name: str, columns: list[Hashable]) -> Hashable:
    return next((column for column in columns if str(column).lower() == name), None)


def _weight_column(columns: list[Hashable], weight: Hashable) -> Hashable:
    if weight is None or weight in columns:
        return weight
    if weight != "weight":
        raise no_such_weight(weight, "column", columns)
    return 2 if columns == [0, 1, 2] else _column_named("weight", columns)


def _end_columns(columns: list[Hashable], weighing: Hashable) -> tuple[Hashable, Hashable]:
    others = [column for column in columns if column != weighing]
    if named := endpoint_columns([str(column) for column in others]):
        return others[named.source], others[named.target]
    if len(others) == 2 or others == [0, 1, 2]:
        return others[0], others[1]
    raise InputError(
        f"The columns {braced([str(column) for column in columns])} do not say where an edge's "
        "ends are. Name two of them source and target."
    )


def _side(cell: object) -> list[Hashable]:
    """A list or a set is one side of a hyperedge. A tuple is one node, as in networkx."""
    if isinstance(cell, np.ndarray):
        cell = cell.tolist()
    members = sorted(cell, key=str) if isinstance(cell, set) else cell
    side = members if isinstance(members, list) else [members]
    if not all(isinstance(member, Hashable) for member in side):
        raise InputError(f"The cell {quoted(cell)} is neither a node nor a list of nodes.")
    return side
