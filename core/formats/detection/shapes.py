"""Tell apart the formats that are only rows of cells, and read the right one."""

from itertools import takewhile

from ...errors import InputError
from ...support.text import counted
from ..common.choices import Table
from ..common.draft import Draft
from ..common.numbered import sizes_in
from ..common.numerals import is_numeral, is_whole
from ..tables.counts import find_counts, read_counted
from ..tables.edge_table import read_edge_table
from ..tables.grid import Grid, extent
from ..tables.headers import column_labels, endpoint_columns
from ..tables.hmetis import is_hmetis, is_metis_graph, read_hmetis
from ..tables.incidence import has_incidence_header, incidence_signs, is_oriented, read_incidences
from ..tables.lists import (
    list_format,
    members_column,
    read_hyperedge_rows,
    read_neighbour_rows,
    read_sif,
)
from ..tables.matrix import read_matrix
from ..tables.matrix_layout import Layout, equal_labels, find_layout, is_zero, looks_square
from ..tables.matrix_market import is_bare_coordinates, read_matrix_market
from ..tables.printed import unprinted, without_defaults
from ..tables.rudy import fits_rudy, is_rudy_shaped, read_rudy
from ..tables.titles import title_length, without_title, without_totals

_COUNTED = {
    "rudy": read_rudy,
    "hmetis": read_hmetis,
    "mtx": read_matrix_market,
    "counted": read_counted,
}
_LISTS = {
    "adjacency": read_neighbour_rows,
    "hyperedges": read_hyperedge_rows,
    "sif": read_sif,
    "incidence": read_incidences,
}


def read_table(
    grid: Grid, format: str | None, suffix: str, draft: Draft, *, may_have_counts: bool = True
) -> str:
    """Read the rows in the given format, or else in the one that they fit. Returns the format."""
    if grid.rows:
        grid = unprinted(grid)
    grid = _below_title(grid, draft)
    if format in (None, "edges") and draft.header is None:
        grid = without_defaults(grid, draft)
    if not grid.rows:
        raise InputError("The file holds no data, only comments or empty cells.")
    top = grid.rows[:20]
    draft.table = Table(column_labels([""] * min(max(map(len, top)), 100)), top)
    if grid.inner_comments:
        comments = counted(grid.inner_comments, "line")
        draft.note(f"Skipped {comments} below the first row, since # or % starts a comment.")
    if format is None and (draft.header is not None or draft.ends is not None):
        format = "edges"
    format = format or _headed_format(grid)
    if format in _LISTS:
        return _read_lists(grid, format, draft)
    title = title_length(grid)
    words = next((i for i, row in enumerate(grid.rows[:20]) if is_numeral(row[0])), 0)
    unheaded = not endpoint_columns(grid.rows[title]) and not _is_network_list(grid)
    if format in (None, "matrix") and _is_sized_matrix(grid.rows):
        grid, title, format = _without_count(grid, draft, certain=True), 0, "matrix"
    if format is None and unheaded and may_have_counts and not equal_labels(grid.rows[title:]):
        format = _counted_format(grid.below(words), suffix, draft)
    if format in _COUNTED:
        _COUNTED[format](without_title(grid, words, draft), draft)
        return format
    if format is None and unheaded and (format := _listed_format(grid, title, suffix, draft)):
        return _read_lists(grid, format, draft)
    grid = without_totals(without_title(grid, title, draft), draft)
    if format == "matrix" or (format is None and not _is_network_list(grid)):
        if layout := find_layout(grid, draft, certain=format == "matrix"):
            _offer_incidences(grid, layout, draft)
            read_matrix(grid, layout, draft)
            return "matrix"
        if format == "matrix":
            raise draft.error(grid.lines[0], f"this is not a square matrix. It has {_shape(grid)}.")
    if format is None and unheaded:
        _check_other_shapes(grid, draft)
    read_edge_table(grid, draft, certain=format == "edges")
    return "edges"


def read_headed_table(grid: Grid, draft: Draft, *, is_crosstab: bool = False) -> str:
    """As `read_table`, for rows that are known to start with their header and nothing else."""
    draft.header = draft.is_frame = True
    if format := None if is_crosstab else _headed_format(grid):
        return _read_lists(grid, format, draft)
    grid = without_totals(grid, draft)
    layout = Layout(grid.rows[0][1:], True, True) if is_crosstab else find_layout(grid, draft)
    top = [cell.lower() for cell in grid.rows[0]]
    if layout and layout.columns and (layout.row_labels or not ("weight" in top or len(top) == 2)):
        read_matrix(grid, layout, draft)
        return "matrix"
    others = [label for label in column_labels(grid.rows[0]) if label != draft.weight_choice]
    if len(others) == 2 and not endpoint_columns(others):
        draft.ends = (others[0], others[1])
    read_edge_table(grid, draft, certain=True)
    return "edges"


def _shape(grid: Grid) -> str:
    return f"{counted(len(grid.rows), 'row')} and {counted(len(grid.rows[-1]), 'column')}"


def _is_network_list(grid: Grid) -> bool:
    """Whether a SNAP or KONECT comment already says that the rows are edges."""
    words = [comment.lstrip("#% ").split() for comment in grid.comments[:20]]
    return any(line[:1] in (["sym"], ["asym"], ["bip"], ["FromNodeId"]) for line in words)


def _below_title(grid: Grid, draft: Draft) -> Grid:
    """Without the lines above a header that names no source and target. `titles.py` has those."""
    lone = takewhile(lambda row: sum(map(bool, row)) == 1, grid.rows[:20])
    length = sum(1 for _ in lone)
    if not 0 < length < len(grid.rows) - 1:
        return grid
    below = grid.below(length)
    is_headed = _headed_format(below) or without_defaults(below, Draft()) is not below
    return without_title(grid, length, draft) if is_headed else grid


def _headed_format(grid: Grid) -> str | None:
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


def _without_count(grid: Grid, draft: Draft, *, certain: bool = False) -> Grid:
    """Without a first row that only says how many rows follow."""
    rows = grid.rows
    if not certain:
        if sizes_in(rows[0], 1) != [len(rows) - 1] or len(rows) < 3:
            return grid
        # A name that the lists hold, and that has no other row, is a vertex with no neighbours.
        if {row.index(rows[0][0]) > 0 for row in rows[1:] if rows[0][0] in row} == {True}:
            return grid
    draft.note(f"Read {draft.place_word.lower()} {grid.lines[0]} as the number of rows below it.")
    return grid.below(1).cropped()


def _counted_format(grid: Grid, suffix: str, draft: Draft) -> str | None:
    """The format, if the first row counts what follows. The extension only breaks ties."""
    rows = grid.rows
    if not sizes_in(rows[0], 1, 2, 3, 4):
        return None
    ragged = len(set(map(extent, rows))) > 1
    named_hmetis = suffix in (".hgr", ".hmetis")
    if fits_rudy(rows) and is_whole(rows[1][0]) and not (named_hmetis and is_hmetis(rows)):
        return "rudy"
    is_matrix = not ragged and find_layout(grid, Draft())
    if is_bare_coordinates(rows) and not named_hmetis and not is_matrix:
        draft.note("Read the first row as the sizes of a Matrix Market file with no banner.")
        draft.offer("Read the first row as an edge", format="edges")
        return "mtx"
    if not named_hmetis and not is_matrix and find_counts(rows):
        return "counted"
    if not sizes_in(rows[0], 2, 3):
        return None
    if not named_hmetis and ragged and is_metis_graph(rows):
        draft.offer("Read each line as a hyperedge of hMETIS", format="hmetis")
        raise InputError(
            "This looks like a METIS adjacency file, which is not supported. "
            "Save it as an edge list."
        )
    if named_hmetis:
        return "hmetis" if ragged or is_hmetis(rows) else None
    if ragged and is_hmetis(rows):
        return "hmetis"
    # The count is wrong, which the reader will say.
    return (
        "rudy" if is_rudy_shaped(rows) and extent(rows[1]) == 3 and not _heads_lists(rows) else None
    )


def _heads_lists(rows: list[list[str]]) -> bool:
    """Whether each row starts with another vertex, and each name in them has its row."""
    keys = {row[0] for row in rows}
    return len(keys) == len(rows) and all(keys.issuperset(filter(None, row)) for row in rows)


def _listed_format(grid: Grid, title: int, suffix: str, draft: Draft) -> str | None:
    if find_layout(without_totals(grid.below(title).cropped(), Draft()), Draft()):
        return None
    return list_format(_list_rows(grid, Draft()), suffix, draft)


def _read_lists(grid: Grid, format: str, draft: Draft) -> str:
    _LISTS[format](grid if _headed_format(grid) else _list_rows(grid, draft), draft)
    return format


def _list_rows(grid: Grid, draft: Draft) -> Grid:
    """Rows of any length may be lists, so a title shows only by having no name of the others."""
    top, rest = grid.rows[0], grid.rows[1:1000]
    names = {cell for row in rest for cell in row[:1000]}
    is_unlike = all(map(is_numeral, names - {""})) or " " in top[0] or top[-1].endswith(":")
    if len(rest) > 1 and is_unlike and names.isdisjoint(top) and not any(map(is_numeral, top[:1])):
        grid = without_title(grid, 1, draft)
    return _without_count(grid, draft)


def _offer_incidences(grid: Grid, layout: Layout, draft: Draft) -> None:
    rows = {row[0] for row in grid.rows[1:]}
    if layout.columns and rows.isdisjoint(layout.columns) and incidence_signs(grid):
        draft.offer("Read each column as one hyperedge", format="incidence")


def _check_other_shapes(grid: Grid, draft: Draft) -> None:
    """Rows of equal length are edges. Say what else they could be, and ask if that is as likely."""
    rows = grid.rows
    if len(rows) > 2 and len(rows[-1]) > 2 and incidence_signs(grid):
        draft.offer("Read each column as one edge", format="incidence")
        if all(map(is_numeral, rows[-1])) or len(rows[-1]) > 3:
            draft.offer("Read each row as source, target, weight", format="edges")
            raise InputError(f"The numbers form {_shape(grid)}, so they are not a square matrix.")
    if is_hmetis(rows):
        draft.note("Read the first row as an edge. It could also be the counts of hMETIS.")
        draft.offer("Read the first row as counts of edges and vertices", format="hmetis")
    sizes = sizes_in(rows[0], 2)
    if sizes and len(rows) > 2 and abs(sizes[1] - len(rows) + 1) <= 2 and is_rudy_shaped(rows):
        edges = counted(sizes[1], "edge")
        draft.note(
            f"Read the first row as an edge. It would count {edges}, but {len(rows) - 1} follow."
        )
        draft.offer("Skip the first row", header=True)
