"""A table of nodes and a table of edges, which Gephi exports as two files."""

from ...errors import InputError
from ...support.text import quoted
from ..common.draft import Draft
from .edge_table import read_edge_table
from .grid import Grid, split_text
from .headers import endpoint_columns


def read_nodes_and_edges(texts: dict[str, str], draft: Draft) -> None:
    grids = {name: split_text(text) for name, text in texts.items() if text.strip()}
    headers = {name: grid.rows[0] for name, grid in grids.items() if grid.rows}
    edges = [name for name, header in headers.items() if endpoint_columns(header)]
    nodes = [n for n, h in headers.items() if n not in edges and "id" in map(str.lower, h)]
    if len(edges) != 1 or len(nodes) != 1:
        raise InputError(
            "The archive holds 2 files, which are not nodes with an Id and edges with a Source and "
            "a Target. Unpack the graph first."
        )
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
