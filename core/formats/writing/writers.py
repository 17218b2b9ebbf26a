"""The formats that an instance can be saved in."""

from collections.abc import Callable
from dataclasses import dataclass

from ...errors import InputError
from ...model.instance import Instance
from ..common.lexer import is_tidy
from ..common.numerals import plain_number
from ..graphs.graphml import graphml_refusal, write_graphml
from ..graphs.hif import write_hif
from ..graphs.native import write_native
from ..tables.name_lists import joined_names
from ..text.typed import write_typed
from .spreadsheet import SAVED_HEADERS, csv_text, spreadsheet_text


@dataclass(frozen=True)
class Writer:
    """A format to save in. Its text is meant to be encoded as UTF-8, with line ends untouched."""

    label: str
    extension: str
    """Without the dot."""
    mime: str
    _write: Callable[[Instance], str]
    losses: Callable[[Instance], list[str]] = lambda _: []
    """A sentence for each part of the instance that the file would not bring back."""
    refusal: Callable[[Instance], str | None] = lambda _: None
    """Why the format cannot hold the instance's cut function, or None if it can."""

    def write(self, instance: Instance) -> str:
        """The file's text. Raises `InputError` if there is a `refusal`."""
        if reason := self.refusal(instance):
            raise InputError(reason)
        return self._write(instance)


def _beyond_the_graph(instance: Instance) -> list[str]:
    parts = (
        (instance.constraint, "The constraint is not saved."),
        (instance.positions, "The positions of the vertices are not saved."),
    )
    return [sentence for part, sentence in parts if part]


def _csv_losses(instance: Instance) -> list[str]:
    losses = _beyond_the_graph(instance)
    if (used := _in_edges(instance)) != instance.vertices[: len(used)]:
        losses.append("The order of the vertices is not saved, so a run may take another path.")
    if lone_vertices(instance):
        losses.append("A vertex with no edge is saved as a loop of weight 0, which nothing cuts.")
    return losses


def _graphml_losses(instance: Instance) -> list[str]:
    losses = _beyond_the_graph(instance)
    if instance.undirected.any() and not instance.undirected.all():
        losses.append("Each undirected edge is saved as two opposite arcs, which cut the same.")
    return losses


def write_csv(instance: Instance) -> str:
    """The graph as CSV, with Gephi's columns if it is plain, and else with `tails` and `heads`."""
    edges = [
        (tails[:1], tails[1:], weight, "Undirected")
        if tails == heads and len(tails) == 2
        else (tails, heads, weight, "Undirected" if tails == heads else "Directed")
        for tails, heads, weight in instance.edges
    ]
    are_pairs = all(len(tails) == len(heads) == 1 for tails, heads, _, _ in edges)
    plain = are_pairs and all(map(is_tidy, instance.vertices))

    def cell(names: tuple[str, ...]) -> str:
        return spreadsheet_text(names[0] if plain else joined_names(names))

    # Other programs take an empty end for a vertex, so a weightless loop declares a lone one.
    kind = "Undirected" if edges and instance.undirected.all() else "Directed"
    edges += [((name,), (name,), 0.0, kind) for name in lone_vertices(instance)]
    rows = ((cell(t), cell(h), plain_number(weight), kind) for t, h, weight, kind in edges)
    return csv_text([SAVED_HEADERS[not plain], *rows])


def lone_vertices(instance: Instance) -> list[str]:
    used = set(_in_edges(instance))
    return [name for name in instance.vertices if name not in used]


def _in_edges(instance: Instance) -> tuple[str, ...]:
    """The vertices that have an edge, in order of first appearance."""
    return tuple(dict.fromkeys(name for edge in instance.edges for name in edge.tails + edge.heads))


WRITERS = {
    "native": Writer("Native JSON", "json", "application/json", write_native),
    "hif": Writer("HIF", "hif.json", "application/json", write_hif, _beyond_the_graph),
    "csv": Writer("CSV", "csv", "text/csv", write_csv, _csv_losses),
    "graphml": Writer(
        "GraphML",
        "graphml",
        "application/graphml+xml",
        write_graphml,
        _graphml_losses,
        graphml_refusal,
    ),
    "typed": Writer("Typed text", "txt", "text/plain", write_typed, _beyond_the_graph),
}
