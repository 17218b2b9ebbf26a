"""GEXF, Gephi's format, in any version."""

from ...errors import InputError
from ...model.limits import check_limit
from ...support.text import counted
from ..common.draft import Draft, Record
from ..common.network import MAX_DEFAULTS, Network
from ..common.numerals import is_numeral, parse_weight
from ..common.xml_tree import Element, first_graph, parse_xml

_TAGS = {"graph", "attributes", "attribute", "default", "node", "edge", "attvalue"}
_UNDIRECTED = {"undirected", "mutual", "simple", "double", "sim", "dou"}


def read_gexf(text: str, draft: Draft) -> None:
    graph = first_graph(parse_xml(text, _TAGS), draft)
    usual = graph.attributes.get("defaultedgetype")
    titles, defaults = _edge_attributes(graph)
    network = Network(draft)
    untyped = changing = 0
    for element in graph.descendants():
        if element.tag == "node":
            network.declare(element.required("id"), element.attributes.get("label", ""))
        elif element.tag == "edge":
            kind = element.attributes.get("type", usual)
            values = _values(element, titles)
            untyped += kind is None
            changing += any(len(series) > 1 for series in values.values())
            fields = defaults | {title: _total(series) for title, series in values.items()}
            directed = kind is not None and kind.lower() not in _UNDIRECTED
            source, target = element.required("source"), element.required("target")
            network.connect(Record((source,), (target,), directed, fields, element.line))
    if untyped and draft.direction is None:
        draft.note("The file gives no edge type, so in GEXF its edges are undirected.")
    if changing:
        draft.note(f"Added up the values that change over time on {counted(changing, 'edge')}.")
    network.finish(never_guess=("networkx_key",))


def _edge_attributes(graph: Element) -> tuple[dict[str, str], dict[str, object]]:
    """The title for each attribute id, and the default for each title."""
    titles: dict[str, str] = {}
    defaults: dict[str, object] = {}
    for block in graph.each("attributes"):
        if block.attributes.get("class") == "edge":
            for attribute in block.each("attribute"):
                key = attribute.required("id")
                title = titles[key] = attribute.attributes.get("title", key)
                for default in attribute.each("default"):
                    defaults[title] = default.text
    check_limit(len(defaults), MAX_DEFAULTS, "default values")
    return titles, defaults


def _values(edge: Element, titles: dict[str, str]) -> dict[str, list[str]]:
    values: dict[str, list[str]] = {}
    for value in edge.each("attvalue"):
        key = value.attributes.get("for") or value.required("id")
        values.setdefault(titles.get(key, key), []).append(value.attributes.get("value", ""))
    if "weight" not in edge.attributes:
        return values
    # The edge's own weight wins over an attribute of that name, which stays on offer.
    others = {f"{t} attribute" if t.lower() == "weight" else t: v for t, v in values.items()}
    return {"weight": [edge.attributes["weight"]]} | others


def _total(series: list[str]) -> object:
    if len(series) == 1 or not all(map(is_numeral, series)):
        return series[0]
    try:
        return sum(map(parse_weight, series))
    except InputError:
        return series[0]
