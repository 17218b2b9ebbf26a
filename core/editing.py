"""An instance after an edit on the canvas or in its typed text."""

from dataclasses import replace
from typing import Any

from .arrays import Floats
from .constraint import Constraint
from .errors import InputError
from .formats import from_native, read
from .formats.native import FORMAT_NAME, VERSION
from .instance import Instance, Positions
from .layout import automatic_layout, coordinates


def redrawn(old: Instance, graph: Any) -> Instance:
    """The instance that the canvas shows; `graph` has the shape of `Drawing.encoded`."""
    try:
        document = _native_document(graph)
    except (KeyError, IndexError, TypeError, ValueError):
        raise InputError("The drawing arrived damaged, and was not applied.") from None
    return _titled_after(old, from_native(document))


def _native_document(graph: Any) -> dict[str, Any]:
    names = graph["names"]

    def named(vertices: list[int]) -> list[str]:
        return [names[vertex] for vertex in vertices]

    edges = zip(graph["tails"], graph["heads"], graph["weights"], strict=True)
    groups = [{**group, "members": named(group["members"])} for group in graph["groups"]]
    return {
        "format": FORMAT_NAME,
        "version": VERSION,
        "vertices": names,
        "edges": [{"tails": named(t), "heads": named(h), "weight": w} for t, h, w in edges],
        "constraint": {"groups": groups, "exact": graph["exact"]},
        "positions": dict(zip(names, graph["points"], strict=True)),
    }


def retyped(old: Instance, text: str) -> tuple[Instance, tuple[str, ...]]:
    """The typed instance, with the reader's notes. Vertices keep their places and groups."""
    loaded = read(text, format="typed")
    new = loaded.instance
    places = {v: at for v, at in _named(old, coordinates(old)).items() if v in new.index}
    constraint = old.constraint and _within(old.constraint, old, new)
    return _titled_after(old, replace(new, positions=places, constraint=constraint)), loaded.notes


def _within(constraint: Constraint, old: Instance, new: Instance) -> Constraint:
    """A limit on all the vertices stays one on all; other groups only lose members."""
    groups = [
        replace(group, members=new.vertices)
        if len(group.members) == len(old.vertices)
        else replace(group, members=tuple(v for v in group.members if v in new.index))
        for group in constraint.groups
    ]
    return replace(constraint, groups=tuple(group for group in groups if group.members))


def tidied(instance: Instance) -> Instance:
    return replace(instance, positions=_named(instance, automatic_layout(instance)))


def _named(instance: Instance, points: Floats) -> Positions:
    return {v: (x, y) for v, (x, y) in zip(instance.vertices, points.tolist(), strict=True)}


def _titled_after(old: Instance, new: Instance) -> Instance:
    """A description makes claims about the edges, so it goes when they change."""
    if not old.description or new.edges == old.edges:
        return replace(new, name=old.name, description=old.description)
    return replace(new, name=f"{old.name}, edited" if old.name else "")
