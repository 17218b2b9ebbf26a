"""Every format that can be read. A reader is imported when a file first needs it."""

from collections.abc import Callable
from importlib import import_module

from .common.draft import Draft

FORMATS = {
    "native": "Native JSON",
    "typed": "Typed text",
    "verbatim": "Typed text, names as written",
    "edges": "Edge list",
    "counted": "Counts, then edges",
    "adjacency": "Adjacency list",
    "matrix": "Adjacency matrix",
    "hyperedges": "List of hyperedges",
    "incidence": "Incidence table",
    "literal": "Edges in brackets",
    "xlsx": "Excel workbook",
    "rudy": "Gset or Biq Mac",
    "dimacs": "DIMACS",
    "mtx": "Matrix Market",
    "gml": "GML",
    "graphml": "GraphML",
    "gexf": "GEXF",
    "pajek": "Pajek",
    "dot": "DOT",
    "mermaid": "Mermaid",
    "sif": "SIF",
    "tgf": "TGF",
    "lgl": "LGL",
    "graph6": "graph6",
    "node-link": "Node-link JSON",
    "hif": "HIF",
    "xgi": "xgi's JSON",
    "hmetis": "hMETIS",
}
SAVED_FORMATS = ("native", "hif", "csv", "graphml", "typed")
JSON_FORMATS = ("native", "node-link", "hif", "xgi")
_GRAPHS = ("dimacs", "gml", "graphml", "gexf", "pajek", "dot", "mermaid", "tgf", "lgl", "graph6")
# The module of each format with a grammar of its own, where `read_<format>` takes the whole text.
GRAMMARS = {"typed": "text.loose", "verbatim": "text.typed"} | {f: f"graphs.{f}" for f in _GRAPHS}


def grammar_reader(format: str) -> Callable[[str, Draft], None]:
    module = import_module(f".{GRAMMARS[format]}", __package__)
    reader: Callable[[str, Draft], None] = getattr(module, f"read_{format}")
    return reader
