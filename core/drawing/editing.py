"""An instance after an edit on the canvas or in its typed text."""

from dataclasses import replace
from typing import Any, NamedTuple

from ..errors import InputError
from ..formats import Alternative, Options, from_native
from ..formats.box import read_box
from ..formats.graphs.native import FORMAT_NAME, VERSION
from ..formats.summary import edges_in_a_line, summary
from ..model.constraint import Constraint
from ..model.instance import Instance, Positions
from ..model.limits import LIMITS, Limits
from ..support import Floats
from .layout import automatic_layout, coordinates


def redrawn(old: Instance, graph: Any) -> Instance:
    """The instance that the canvas shows; `graph` has the shape of `Drawing.graph_data`."""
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


class Retyped(NamedTuple):
    instance: Instance
    notes: tuple[str, ...]
    alternatives: tuple[Alternative, ...]


def reread(old: Instance, text: str, choice: Any = None, limits: Limits = LIMITS) -> Retyped:
    """The instance in the text box. Vertices keep their places and groups.

    `choice` is the options of an alternative, as they come back from the browser.
    """
    loaded = read_box(text, _options(choice or {}), limits, old.vertices)
    new = loaded.instance
    kept = _successors(old, new)
    places = {kept[v]: at for v, at in _named(old, coordinates(old)).items() if v in kept}
    constraint = old.constraint and _carried_over(old.constraint, kept, old, new)
    notes = loaded.notes
    if loaded.format != "typed" or loaded.alternatives:
        notes = (summary(loaded), f"[{edges_in_a_line(new)}]", *notes) if new.edges else notes
    instance = _titled_after(old, replace(new, positions=places, constraint=constraint))
    return Retyped(instance, notes, loaded.alternatives)


def _options(choice: Any) -> Options:
    try:
        options = Options(header=choice.get("header"))
        for name in ("format", "direction", "weight"):
            options[name] = str(choice[name]) if choice.get(name) else None
        if ends := choice.get("ends"):
            options["ends"] = (str(ends[0]), str(ends[1]))
    except (AttributeError, KeyError, IndexError, TypeError):
        raise InputError("The choice of a reading arrived damaged, and was not applied.") from None
    return options


def _successors(old: Instance, new: Instance) -> dict[str, str]:
    """The new name of each vertex that stays. One name gone and one come is a renaming."""
    gone = [v for v in old.vertices if v not in new.index]
    come = [v for v in new.vertices if v not in old.index]
    renamed = {gone[0]: come[0]} if len(gone) == len(come) == 1 else {}
    return {v: v for v in old.vertices if v in new.index} | renamed


def _carried_over(
    constraint: Constraint, kept: dict[str, str], old: Instance, new: Instance
) -> Constraint:
    """The constraint after an edit. A limit on all stays one on all; other groups only shrink."""
    groups = [
        replace(group, members=new.vertices)
        if group.name == "all" and len(group.members) == len(old.vertices)
        else replace(group, members=tuple(kept[v] for v in group.members if v in kept))
        for group in constraint.groups
    ]
    return replace(constraint, groups=tuple(group for group in groups if group.members))


def tidied(instance: Instance) -> Instance:
    return replace(instance, positions=_named(instance, automatic_layout(instance)))


def _named(instance: Instance, points: Floats) -> Positions:
    return {v: (x, y) for v, (x, y) in zip(instance.vertices, points.tolist(), strict=True)}


def _titled_after(old: Instance, new: Instance) -> Instance:
    """The edited graph under the old title. The description goes, since it may no longer hold."""
    if not old.description or (new.vertices, new.edges) == (old.vertices, old.edges):
        return replace(new, name=old.name, description=old.description)
    return replace(new, name=f"{old.name}, edited" if old.name else "")
