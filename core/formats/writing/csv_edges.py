"""Write an instance as a CSV edge table."""

from ...model.instance import Instance
from ..common.numerals import plain_number
from ..tables.name_lists import joined_names
from ..text.typed import is_tidy
from .spreadsheet import SAVED_HEADERS, csv_text, spreadsheet_text


def write_csv(instance: Instance) -> str:
    """With Gephi's columns for a plain graph, and with `tails` and `heads` for any other."""
    edges = [
        (tails[:1], tails[1:], weight, "Undirected")
        if tails == heads and len(tails) == 2
        else (tails, heads, weight, "Undirected" if tails == heads else "Directed")
        for tails, heads, weight in instance.edges
    ]
    plain = all(map(is_tidy, instance.vertices)) and all(
        len(tails) == len(heads) == 1 for tails, heads, _, _ in edges
    )

    def cell(names: tuple[str, ...]) -> str:
        return spreadsheet_text(names[0] if plain else joined_names(names))

    # Other programs take an empty end for a vertex, so a weightless loop declares a lone one.
    kind = "Undirected" if edges and instance.undirected.all() else "Directed"
    edges += [((name,), (name,), 0.0, kind) for name in lone_vertices(instance)]
    return csv_text(
        [
            SAVED_HEADERS[not plain],
            *((cell(t), cell(h), plain_number(weight), kind) for t, h, weight, kind in edges),
        ]
    )


def lone_vertices(instance: Instance) -> list[str]:
    used = set(_in_edges(instance))
    return [name for name in instance.vertices if name not in used]


def keeps_vertex_order(instance: Instance) -> bool:
    used = _in_edges(instance)
    return used == instance.vertices[: len(used)]


def _in_edges(instance: Instance) -> tuple[str, ...]:
    """The vertices that have an edge, in order of first appearance."""
    return tuple(dict.fromkeys(name for edge in instance.edges for name in edge.tails + edge.heads))
