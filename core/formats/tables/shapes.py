"""Tell apart the formats that are only rows of cells, and read the right one."""

from ...errors import InputError
from ...support.text import counted
from ..common.draft import Draft
from ..common.numbered import sizes_in
from ..common.numerals import is_numeral
from .edge_table import read_edge_table
from .grid import Grid, extent
from .headers import endpoint_columns
from .hmetis import is_hmetis, is_metis_graph, read_hmetis
from .matrix import read_matrix
from .matrix_layout import equal_labels, find_layout
from .matrix_market import is_bare_coordinates, read_matrix_market
from .rudy import fits_rudy, is_rudy_shaped, read_rudy
from .titles import title_length, without_title, without_totals


def read_table(grid: Grid, format: str | None, suffix: str, draft: Draft) -> str:
    """Read the rows in the given format, or else in the one that they fit. Returns the format."""
    if not grid.rows:
        raise InputError("The file holds no data, only comments or empty cells.")
    if grid.inner_comments:
        comments = counted(grid.inner_comments, "line")
        draft.note(f"Skipped {comments} below the first row, since # or % starts a comment.")
    title = title_length(grid)
    words = next((i for i, row in enumerate(grid.rows[:20]) if is_numeral(row[0])), 0)
    unheaded = not endpoint_columns(grid.rows[title]) and not _is_network_list(grid)
    if format is None and unheaded and not equal_labels(grid.rows[title:]):
        format = _counted_format(grid.below(words), suffix, draft)
    readers = {"rudy": read_rudy, "hmetis": read_hmetis, "mtx": read_matrix_market}
    if format is not None and format in readers:
        readers[format](without_title(grid, words, draft), draft)
        return format
    grid = without_totals(without_title(grid, title, draft), draft)
    if format == "matrix" or (format is None and not _is_network_list(grid)):
        if layout := find_layout(grid, draft, certain=format == "matrix"):
            read_matrix(grid, layout, draft)
            return "matrix"
        if format == "matrix":
            raise InputError(
                f"{draft.place_word} {grid.lines[0]}: this is not a square matrix. "
                f"It has {counted(len(grid.rows), 'row')} and "
                f"{counted(len(grid.rows[-1]), 'column')}."
            )
    if format is None and unheaded and (other := _also_fits(grid.rows)):
        draft.note(f"Read the first row as an edge. If it holds counts, choose the {other} format.")
    read_edge_table(grid, draft, certain=format == "edges")
    return "edges"


def _is_network_list(grid: Grid) -> bool:
    """Whether a SNAP or KONECT comment already says that the rows are edges."""
    words = [comment.lstrip("#% ").split() for comment in grid.comments[:20]]
    return any(line[:1] in (["sym"], ["asym"], ["bip"], ["FromNodeId"]) for line in words)


def _counted_format(grid: Grid, suffix: str, draft: Draft) -> str | None:
    """The format, if the first row counts what follows. The extension only breaks ties."""
    rows = grid.rows
    if not sizes_in(rows[0], 2, 3):
        return None
    ragged = len(set(map(extent, rows))) > 1
    named_hmetis = suffix in (".hgr", ".hmetis")
    if fits_rudy(rows) and not (named_hmetis and is_hmetis(rows)):
        return "rudy"
    if is_bare_coordinates(rows) and not named_hmetis and not find_layout(grid, Draft()):
        draft.note("Read the first row as the sizes of a Matrix Market file with no banner.")
        return "mtx"
    if is_metis_graph(rows) and not named_hmetis and ragged:
        raise InputError(
            "This looks like a METIS adjacency file, which is not supported. Save it as an edge "
            "list, or choose the hMETIS format if each line is a hyperedge."
        )
    if named_hmetis:
        return "hmetis" if ragged or is_hmetis(rows) else None
    if ragged and is_hmetis(rows):
        return "hmetis"
    # The count is wrong, which the reader will say.
    return "rudy" if is_rudy_shaped(rows) and extent(rows[1]) == 3 else None


def _also_fits(rows: list[list[str]]) -> str | None:
    """The format that rows of equal length would have, if their first row were counts."""
    sizes = sizes_in(rows[0], 2)
    if sizes is not None and sizes[1] == len(rows) - 1 and is_rudy_shaped(rows):
        return "Gset"
    return "hMETIS" if is_hmetis(rows) else None
