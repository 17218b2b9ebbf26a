"""Gset and Biq Mac files, as the rudy generator writes them: `n m`, then m undirected edges."""

from ..common.draft import Draft
from ..common.numbered import Numbering, all_within, count_mismatch, sizes_in
from .grid import Grid, extent


def fits_rudy(rows: list[list[str]]) -> bool:
    """Whether the first row counts exactly the weighted edges below it."""
    sizes = sizes_in(rows[0], 2)
    if not sizes or sizes[1] != len(rows) - 1 or set(map(extent, rows[1:])) != {3}:
        return False
    return sizes[1] > 3 or is_rudy_shaped(rows)


def is_rudy_shaped(rows: list[list[str]]) -> bool:
    """As `fits_rudy`, but the edges may lack weights or be too few, as in a cut-off file."""
    sizes = sizes_in(rows[0], 2)
    if sizes is None or len(rows) < 2:
        return False
    # The last row of a cut-off file may be incomplete.
    body = rows[1:-1] or rows[1:]
    is_even = set(map(extent, body)) in ({2}, {3})
    return is_even and all(all_within(row[:2], 0, sizes[0]) for row in rows[1:])


def read_rudy(grid: Grid, draft: Draft) -> None:
    sizes = sizes_in(grid.rows[0], 2)
    if sizes is None:
        raise draft.error(grid.lines[0], "A Gset file starts with the counts “vertices edges”.")
    vertices, edges = sizes
    draft.limits.check_endpoints(2 * edges)
    body = grid.below(1)
    first = 0 if any("0" in row[:2] for row in body.rows) else 1
    numbering = Numbering(draft.add_numbered_vertices(vertices, first), draft, first)
    if len(body.rows) != edges:
        draft.offer("Skip the first row", format="edges", header=True)
        cause = count_mismatch(edges, len(body.rows), "edge")
        raise draft.error(grid.lines[0], f"{cause} It may be cut off.")
    if first == 0:
        draft.note("Numbered the vertices from 0, as the edges do.")
    directed = draft.is_directed(False)
    draft.offer_weight()
    draft.find_decimal_mark([row[2] for row in body.rows if len(row) > 2])
    for line, row in zip(body.lines, body.rows, strict=True):
        numbering.add_edge(row, directed, line)
