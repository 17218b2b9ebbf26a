"""The formats that an instance can be saved in."""

from collections.abc import Callable
from dataclasses import dataclass

from ...errors import InputError
from ...model.instance import Instance
from ..graphs.graphml import graphml_refusal, write_graphml
from ..graphs.hif import write_hif
from ..graphs.native import write_native
from ..text.typed import write_typed
from .csv_edges import keeps_vertex_order, lone_vertices, write_csv


@dataclass(frozen=True)
class Writer:
    """A format to save in. Its text is meant to be encoded as UTF-8, with line ends untouched."""

    label: str
    extension: str
    """Without the dot."""
    mime: str
    _write: Callable[[Instance], str]
    _losses: Callable[[Instance], list[str]] = lambda _: []
    _refusal: Callable[[Instance], str | None] = lambda _: None

    def write(self, instance: Instance) -> str:
        """The file's text. Raises `InputError` if there is a `refusal`."""
        if reason := self.refusal(instance):
            raise InputError(reason)
        return self._write(instance)

    def losses(self, instance: Instance) -> list[str]:
        """A sentence for each part of the instance that the file would not bring back."""
        return self._losses(instance)

    def refusal(self, instance: Instance) -> str | None:
        """Why the format cannot hold the instance's cut function, or None if it can."""
        return self._refusal(instance)


def _beyond_the_graph(instance: Instance) -> list[str]:
    parts = (
        (instance.constraint, "The constraint is not saved."),
        (instance.positions, "The positions of the vertices are not saved."),
    )
    return [sentence for part, sentence in parts if part]


def _csv_losses(instance: Instance) -> list[str]:
    losses = _beyond_the_graph(instance)
    if not keeps_vertex_order(instance):
        losses.append("The order of the vertices is not saved, so a run may take another path.")
    if lone_vertices(instance):
        losses.append("A vertex with no edge is saved as a loop of weight 0, which nothing cuts.")
    return losses


def _graphml_losses(instance: Instance) -> list[str]:
    losses = _beyond_the_graph(instance)
    if instance.undirected.any() and not instance.undirected.all():
        losses.append("Each undirected edge is saved as two opposite arcs, which cut the same.")
    return losses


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
