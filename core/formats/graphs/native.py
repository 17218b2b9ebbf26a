"""The native JSON format, which holds everything in an instance."""

import sys
from collections.abc import Container
from typing import Any

from ...errors import InputError
from ...model.constraint import Constraint, Group
from ...model.instance import Instance
from ...support.text import quoted
from ..common.draft import Draft, printable
from ..common.json_values import (
    Pairs,
    as_list,
    as_name,
    as_object,
    as_text,
    json_text,
    optional,
    wrong_type,
)
from ..common.numerals import plain_number

FORMAT_NAME = "subanneal-instance"
VERSION = 1
_EDGE_KEYS = ("tails", "heads", "weight")
_KEYS = ("format", "version", "name", "description", "vertices", "edges", "constraint", "positions")


def to_native(instance: Instance) -> dict[str, Any]:
    """The instance as a JSON-ready object, which `from_native` turns back into an equal one."""
    document: dict[str, Any] = {"format": FORMAT_NAME, "version": VERSION}
    if instance.name:
        document["name"] = instance.name
    if instance.description:
        document["description"] = instance.description
    document["vertices"] = list(instance.vertices)
    document["edges"] = [
        {"tails": list(tails), "heads": list(heads), "weight": plain_number(weight)}
        for tails, heads, weight in instance.edges
    ]
    if instance.constraint is not None:
        groups = [
            {"members": list(group.members), "limit": group.limit}
            | ({"name": group.name} if group.name else {})
            for group in instance.constraint.groups
        ]
        document["constraint"] = {"groups": groups, "exact": instance.constraint.exact}
    if instance.positions:
        document["positions"] = {name: list(point) for name, point in instance.positions.items()}
    return document


def write_native(instance: Instance) -> str:
    return json_text(to_native(instance))


def from_native(obj: object) -> Instance:
    """The instance that a parsed native document describes."""
    draft = Draft()
    try:
        read_native(obj, draft)
    except InputError as error:
        raise type(error)(printable(str(error))) from None
    return draft.finish()


def compact_arc(pairs: Pairs) -> tuple[str, str, object] | None:
    """A plain arc as one flat tuple. A dict and two lists each slow the garbage collector."""
    if len(pairs) == 3:
        (first, tails), (second, heads), (third, weight) = pairs
        is_edge = (first, second, third) == _EDGE_KEYS and type(weight) in (int, float)
        is_arc = is_edge and type(tails) is type(heads) is list and len(tails) == len(heads) == 1
        if is_arc and type(tails[0]) is type(heads[0]) is str:
            return tails[0], heads[0], weight
    return None


def read_native(obj: object, draft: Draft) -> None:
    document = as_object(obj, "A native instance")
    _check_version(document)
    _check_keys(document, _KEYS, "The instance")
    draft.place_word = "Edge"
    draft.name = as_text(optional(document, "name", ""), "“name”")
    draft.description = as_text(optional(document, "description", ""), "“description”")
    vertices: set[str] = set()
    for name in _names(optional(document, "vertices", []), "“vertices”"):
        if name in vertices:
            raise InputError(f"The vertex {quoted(name)} is listed twice.")
        vertices.add(name)
        draft.add_vertex(name)
    draft.offer_weight()
    for place, edge in enumerate(as_list(optional(document, "edges", []), "“edges”"), 1):
        if type(edge) is tuple and len(edge) == 3:
            if edge[0] in vertices and edge[1] in vertices:
                draft.add_edge(edge[:1], edge[1:2], True, edge[2], place)
                continue
            edge = {"tails": edge[:1], "heads": edge[1:2]}
        with draft.at(place):
            tails, heads, weight = _edge(edge, vertices)
        draft.add_edge(tails, heads, True, weight, place)
    if document.get("constraint") is not None:
        draft.constraint = _constraint(document["constraint"])
    for name, point in as_object(optional(document, "positions", {}), "“positions”").items():
        if name not in vertices:
            raise InputError(f"There is a position for {quoted(name)}, which is not a vertex.")
        draft.positions[name] = _point(point, name)


def _check_version(document: dict[str, Any]) -> None:
    if document.get("format") != FORMAT_NAME:
        raise InputError(f"A native instance has “format” set to “{FORMAT_NAME}”.")
    version = document.get("version")
    if not isinstance(version, int | float) or isinstance(version, bool):
        raise wrong_type(version, "“version”", f"the number {VERSION}")
    if version > VERSION:
        raise InputError(
            f"The file is in version {version} of the native format, and this release reads "
            f"version {VERSION}. Upgrade subanneal to open it."
        )
    if version != VERSION:
        raise InputError(f"There is no version {version} of the native format.")


def _check_keys(entries: dict[str, Any], known: tuple[str, ...], what: str) -> None:
    """Refuse an unknown key, which would drop a weight or a constraint without a word."""
    for key in entries:
        if key not in known:
            keys = ", ".join(known)
            raise InputError(f"{what} has the unknown key {quoted(key)}. Its keys are {keys}.")


def _names(value: object, what: str) -> list[str]:
    each = f"Each entry of {what}"
    return [as_name(name, each) for name in as_list(value, what)]


def _edge(value: object, vertices: Container[str]) -> tuple[list[str], list[str], object]:
    edge = as_object(value, "An edge")
    _check_keys(edge, _EDGE_KEYS, "The edge")
    tails, heads = _names(edge.get("tails"), "“tails”"), _names(edge.get("heads"), "“heads”")
    for name in tails + heads:
        if name not in vertices:
            raise InputError(f"{quoted(name)} is not listed in “vertices”.")
    weight = optional(edge, "weight", 1)
    if not isinstance(weight, int | float):
        raise wrong_type(weight, "“weight”", "a number")
    return tails, heads, weight


def _constraint(value: object) -> Constraint:
    constraint = as_object(value, "“constraint”")
    _check_keys(constraint, ("groups", "exact"), "The constraint")
    exact = optional(constraint, "exact", False)
    if not isinstance(exact, bool):
        raise wrong_type(exact, "“exact”", "true or false")
    groups = []
    for place, entry in enumerate(as_list(constraint.get("groups"), "“groups”"), 1):
        group = as_object(entry, f"Group {place}")
        _check_keys(group, ("members", "limit", "name"), f"Group {place}")
        members = _names(group.get("members"), f"“members” of group {place}")
        name = as_text(optional(group, "name", ""), f"“name” of group {place}")
        limit = group.get("limit")
        if not isinstance(limit, int | float):
            raise wrong_type(limit, f"“limit” of group {place}", "a whole number")
        groups.append(Group(tuple(members), group["limit"], name))
    return Constraint(tuple(groups), exact)


def _point(value: object, name: str) -> tuple[float, float]:
    point = as_list(value, f"The position of {quoted(name)}")
    are_numbers = all(isinstance(x, int | float) and not isinstance(x, bool) for x in point)
    if len(point) != 2 or not are_numbers or not all(abs(x) <= sys.float_info.max for x in point):
        raise InputError(f"The position of {quoted(name)} must be two finite numbers.")
    return float(point[0]), float(point[1])
