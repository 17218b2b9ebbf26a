"""The JSON that xgi writes for hypergraphs."""

from ...support.text import quoted
from ..common.draft import Draft
from ..common.json_values import as_list, as_name, as_object, optional
from ..common.network import Network
from ..common.weights import is_weight_name


def read_xgi(value: object, draft: Draft) -> None:
    document = as_object(value, "An xgi file")
    draft.place_word = "Edge"
    network = Network(draft)
    for key in as_object(optional(document, "node-data", {}), "“node-data”"):
        network.declare(key)
    data = as_object(optional(document, "edge-data", {}), "“edge-data”")
    others: set[str] = set()
    edges = as_object(document.get("edge-dict"), "“edge-dict”")
    for place, (key, members) in enumerate(edges.items(), 1):
        what = f"The edge {quoted(key)}"
        names = [as_name(name, "Each member") for name in as_list(members, what)]
        fields = as_object(optional(data, key, {}), what)
        network.connect(names, (), False, place, fields)
        others.update(fields)
    network.finish(never_guess=[name for name in others if not is_weight_name(name)])
