"""A random digraph of a given size, written in each format that can be read."""

import io
import json
import math
from collections.abc import Iterable

import networkx as nx
import openpyxl

from core.catalogue.generators import random_digraph
from core.formats import FORMATS, WRITERS

# The others are read only on request, or are too rare to time.
TIMED_FORMATS = {
    format: label
    for format, label in FORMATS.items()
    if format not in ("verbatim", "graph6", "lgl")
}

_Arcs = list[tuple[int, int, int]]


def example_file(format: str, size: int) -> bytes:
    """`size` counts arcs. A matrix has 25 cells for each."""
    n = math.isqrt(25 * size) if format == "matrix" else size // 5
    graph = random_digraph(n, size, seed=1, max_weight=9)
    if format in WRITERS:
        return WRITERS[format].write(graph).encode()
    arcs = [(int(t[0]) + 1, int(h[0]) + 1, int(weight)) for t, h, weight in graph.edges]
    return _workbook(arcs) if format == "xlsx" else "\n".join(_lines(format, n, arcs)).encode()


def _lines(format: str, n: int, arcs: _Arcs) -> Iterable[str]:
    m = len(arcs)
    network: nx.DiGraph[int] = nx.DiGraph()
    network.add_weighted_edges_from(arcs)
    if format == "matrix":
        return (",".join(map(str, row)) for row in nx.to_numpy_array(network).astype(int).tolist())
    if format == "node-link":
        return [json.dumps(nx.node_link_data(network))]
    if format in ("gml", "gexf", "pajek"):
        lines: Iterable[str] = getattr(nx, f"generate_{format}")(network)
        return lines
    if format == "adjacency":
        return (f"{u}: {' '.join(map(str, network[u]))}" for u in network)
    if format == "xgi":
        return [json.dumps({"edge-dict": {str(e): arc[:2] for e, arc in enumerate(arcs)}})]
    opening, row, closing = {
        "counted": (f"{n} {m}", "{} {}", ""),
        "hyperedges": ("members,weight", '"{},{}",{}', ""),
        "incidence": ("edge,node", "{0}_{1},{0}\n{0}_{1},{1}", ""),
        "literal": ("edges = [", "({}, {}, {}),", "]"),
        "mermaid": ("graph LR", "{0} -->|{2}| {1}", ""),
        "sif": ("", "{} pp {}", ""),
        "tgf": ("".join(f"{v}\n" for v in range(1, n + 1)) + "#", "{} {} {}", ""),
        "edges": ("source,target,weight", "{},{},{}", ""),
        "rudy": (f"{n} {m}", "{} {} {}", ""),
        "dimacs": (f"p sp {n} {m}", "a {} {} {}", ""),
        "mtx": (f"%%MatrixMarket matrix coordinate real general\n{n} {n} {m}", "{} {} {}", ""),
        "dot": ("digraph {", "{} -> {} [weight={}];", "}"),
        "hmetis": (f"{m} {n} 1", "{2} {0} {1}", ""),
    }[format]
    return [opening, *(row.format(*arc) for arc in arcs), closing]


def _workbook(arcs: _Arcs) -> bytes:
    book, file = openpyxl.Workbook(write_only=True), io.BytesIO()
    sheet = book.create_sheet()
    for row in [("source", "target", "weight"), *arcs]:
        sheet.append(row)
    book.save(file)
    return file.getvalue()
