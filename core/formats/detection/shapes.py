"""Tell apart the formats that are only rows of cells, and hand the rows to the right reader."""

from itertools import takewhile

from ...errors import InputError
from ..common.choices import Table
from ..common.draft import Draft
from ..common.numbered import sizes_in
from ..common.numerals import is_numeral, is_whole
from ..tables.counts import find_counts, read_counted
from ..tables.edge_table import read_edge_table
from ..tables.grid import Grid, extent
from ..tables.headers import column_labels, endpoint_columns
from ..tables.hmetis import is_hmetis, is_metis_graph, read_hmetis
from ..tables.incidence import has_incidence_header, is_oriented, read_incidences
from ..tables.lists import list_format, members_column, read_hyperedges, read_neighbours, read_sif
from ..tables.matrix import read_matrix
from ..tables.matrix_layout import equal_labels, find_layout, is_zero, looks_square
from ..tables.matrix_market import is_bare_coordinates, read_matrix_market
from ..tables.printed import unprinted, without_defaults
from ..tables.rudy import fits_rudy, is_rudy_shaped, read_rudy
from ..tables.titles import title_length, without_title, without_totals

_COUNTED = {"rudy": read_rudy, "hmetis": read_hmetis, "mtx": read_matrix_market}
_COUNTED |= {"counted": read_counted}
_LISTS = {"adjacency": read_neighbours, "hyperedges": read_hyperedges, "sif": read_sif}
_LISTS |= {"incidence": read_incidences}


def read_table(grid: Grid, format: str | None, suffix: str, draft: Draft) -> str:
    """Read the rows in the given format, or else in the one that they fit. Returns the format."""
    grid = _below_title(unprinted(grid)) if grid.rows else grid
    if format in (None, "edges") and draft.header is None:
        grid = without_defaults(grid)
    if not grid.rows:
        raise InputError("The file holds no data, only comments or empty cells.")
    draft.table = _table(grid)
    if format is None and (draft.header is not None or draft.ends is not None):
        format = "edges"
    is_certain = format == "edges"
    format, grid = _shape(grid, format or headed_format(grid), suffix, draft.header)
    draft.remarks = (*(grid.comments or draft.remarks), *grid.titles)
    for note in grid.notes:
        draft.note(note)
    if format in _LISTS and len(grid.rows) > 1 and (draft.header or headed_format(grid)):
        draft.table = Table(column_labels(grid.rows[0]), grid.rows[1:], has_header=True)
        grid = grid if headed_format(grid) else grid.below(1)
    else:
        draft.table = _table(grid)
    if format == "edges":
        read_edge_table(grid, draft, certain=is_certain)
    else:
        (_COUNTED | _LISTS | {"matrix": read_matrix})[format](grid, draft)
    return format


def _table(grid: Grid) -> Table:
    return Table(column_labels([""] * min(max(map(len, grid.rows[:100])), 100)), grid.rows)


def _shape(grid: Grid, format: str | None, suffix: str, header: bool | None) -> tuple[str, Grid]:
    """The format, and the rows without whatever stands above or below that format's data."""
    if format in _LISTS:
        return format, grid if header or headed_format(grid) else _list_rows(grid)
    title = title_length(grid)
    bare = without_totals(without_title(grid, title))
    words = next((i for i, row in enumerate(grid.rows[:20]) if is_numeral(row[0])), 0)
    is_open = format is None and not _is_network_list(grid)
    is_unheaded = is_open and not endpoint_columns(grid.rows[title])
    if format in (None, "matrix") and _is_sized_matrix(grid.rows):
        return "matrix", without_totals(_without_count(grid))
    if is_unheaded and grid.may_have_counts and not equal_labels(grid.rows[title:]):
        format = _counted_format(grid.rows[words:], suffix)
    if format in _COUNTED:
        return format, without_title(grid, words)
    if format == "matrix" or (is_open and find_layout(bare.rows)):
        return "matrix", bare
    if is_unheaded and (format := list_format(_list_rows(grid), suffix)):
        return format, _list_rows(grid)
    return "edges", bare


def _is_network_list(grid: Grid) -> bool:
    """Whether a SNAP or KONECT comment already says that the rows are edges."""
    words = [comment.lstrip("#% ").split() for comment in grid.comments[:20]]
    return any(line[:1] in (["sym"], ["asym"], ["bip"], ["FromNodeId"]) for line in words)


def _below_title(grid: Grid) -> Grid:
    """Drop the lines above a header that names no source and target. `titles.py` has those."""
    length = len(list(takewhile(lambda row: sum(map(bool, row)) == 1, grid.rows[:20])))
    if not 0 < length < len(grid.rows) - 1:
        return grid
    below = grid.below(length)
    is_headed = headed_format(below) or without_defaults(below) is not below
    return without_title(grid, length) if is_headed else grid


def headed_format(grid: Grid) -> str | None:
    """The format of hyperedges that the header or the signs of the entries show, if any."""
    if endpoint_columns(grid.rows[0]):
        return None
    if members_column(grid) is not None:
        return "hyperedges"
    return "incidence" if has_incidence_header(grid.rows[0]) or is_oriented(grid) else None


def _is_sized_matrix(rows: list[list[str]]) -> bool:
    """Whether the first row is `n` or `n n`, above a square of that size."""
    sizes, body = sizes_in(rows[0], 1, 2), rows[1:]
    if sizes is None or set(sizes) != {len(body)} or any(extent(r) != len(body) for r in body):
        return False
    if len(body) > 3:
        return any(map(is_zero, body[0])) or len(sizes) == 1
    return looks_square(body) and (len(sizes) == 1 or (is_zero(body[0][0]) and is_zero(body[1][1])))


def _without_count(grid: Grid) -> Grid:
    return grid.below(1).cropped().noted("Read the first row as the number of rows below it.")


def _counted_format(rows: list[list[str]], suffix: str) -> str | None:
    """The format, if the first row counts what follows. The extension only breaks ties."""
    if not sizes_in(rows[0], 1, 2, 3, 4):
        return None
    ragged = len(set(map(extent, rows))) > 1
    named_hmetis = suffix in (".hgr", ".hmetis")
    if fits_rudy(rows) and is_whole(rows[1][0]) and not (named_hmetis and is_hmetis(rows)):
        return "rudy"
    if named_hmetis:
        return "hmetis" if sizes_in(rows[0], 2, 3) and (ragged or is_hmetis(rows)) else None
    if (ragged or not find_layout(rows)) and (is_bare_coordinates(rows) or find_counts(rows)):
        return "mtx" if is_bare_coordinates(rows) else "counted"
    if ragged and is_metis_graph(rows):
        raise InputError("This looks like a METIS adjacency file, which is not supported.")
    if ragged and is_hmetis(rows):
        return "hmetis"
    keys = {row[0] for row in rows}
    are_lists = len(keys) == len(rows) and all(keys.issuperset(filter(None, row)) for row in rows)
    # The count is wrong, which the reader will say.
    return "rudy" if is_rudy_shaped(rows) and extent(rows[1]) == 3 and not are_lists else None


def _list_rows(grid: Grid) -> Grid:
    """The rows that are lists. A title shows only by having no name of the others."""
    top, rest = grid.rows[0], grid.rows[1:1000]
    names = {cell for row in rest for cell in row[:1000]}
    is_unlike = all(map(is_numeral, names - {""})) or " " in top[0] or top[-1].endswith(":")
    if len(rest) > 1 and is_unlike and names.isdisjoint(top) and not any(map(is_numeral, top[:1])):
        grid = without_title(grid, 1)
    top, *rest = grid.rows
    if sizes_in(top, 1) != [len(rest)] or len(rest) < 2:
        return grid
    # A name that the lists hold, and that has no other row, is a vertex with no neighbours.
    is_vertex = {row.index(top[0]) > 0 for row in rest if top[0] in row} == {True}
    return grid if is_vertex else _without_count(grid)
