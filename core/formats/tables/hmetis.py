"""hMETIS hypergraphs: `edges vertices [code]`, then the members of one edge a line."""

from ...model.limits import MAX_ENDPOINTS
from ...support.text import quoted
from ..common.draft import Draft
from ..common.numbered import Numbering, all_within, count_mismatch, sizes_in
from .grid import Grid, extent

# For each format code: whether edges have weights, and whether vertices do.
_CODES = {0: (False, False), 1: (True, False), 10: (False, True), 11: (True, True)}


def is_hmetis(rows: list[list[str]]) -> bool:
    """Whether the first row is a header that fits the rows below it exactly."""
    sizes = sizes_in(rows[0], 2, 3)
    if sizes is None or len(rows) < 2:
        return False
    edges, vertices, code = (*sizes, 0)[:3]
    if code not in _CODES:
        return False
    edge_weights, vertex_weights = _CODES[code]
    if len(rows) != 1 + edges + vertices * vertex_weights:
        return False
    members = [row[edge_weights : min(extent(row), 1000)] for row in rows[1 : 1 + min(edges, 5000)]]
    # A weighted edge list soon has a row whose weight equals one of its ends.
    if all(len(row) == 3 for row in rows[1:]) and any(len(set(m)) < len(m) for m in members):
        return False
    return all(all_within(edge, 1, vertices) for edge in members)


def is_metis_graph(rows: list[list[str]]) -> bool:
    """Whether row v lists the neighbours of v, a format that hMETIS is easily mistaken for."""
    sizes = sizes_in(rows[0], 2, 3)
    if sizes is None or sizes[0] != len(rows) - 1 or sum(map(len, rows)) > 2 * MAX_ENDPOINTS:
        return False
    code = (*sizes, 0)[2]
    edge_weights, vertex_weights = _CODES.get(code, (False, False))
    arcs = {
        (str(vertex), cell)
        for vertex, row in enumerate(rows[1:], 1)
        for cell in row[vertex_weights : extent(row) : 1 + edge_weights]
    }
    return len(arcs) == 2 * sizes[1] and all(u != v and (v, u) in arcs for u, v in arcs)


def read_hmetis(grid: Grid, draft: Draft) -> None:
    sizes = sizes_in(grid.rows[0], 2, 3)
    if sizes is None:
        raise draft.error(grid.lines[0], "An hMETIS file starts with “edges vertices [code]”.")
    edges, vertices, code = (*sizes, 0)[:3]
    if code not in _CODES:
        raise draft.error(grid.lines[0], f"The format code {quoted(code)} is not 0, 1, 10 or 11.")
    edge_weights, vertex_weights = _CODES[code]
    draft.limits.check_endpoints(2 * edges)
    numbering = Numbering(draft.add_numbered_vertices(vertices), draft)
    expected = edges + vertices * vertex_weights
    if len(grid.rows) - 1 != expected:
        raise draft.error(grid.lines[0], count_mismatch(expected, len(grid.rows) - 1, "more line"))
    if edge_weights:
        draft.offer_weight()
    if vertex_weights:
        draft.note("Ignored the vertex weights, which play no part in a cut.")
    for line, row in zip(grid.lines[1 : 1 + edges], grid.rows[1 : 1 + edges], strict=True):
        members = [numbering.name(cell, line) for cell in row[edge_weights : extent(row)]]
        draft.add_edge(members, (), False, row[0] if edge_weights else None, line)
