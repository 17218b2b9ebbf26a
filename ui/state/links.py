"""Links: the query that stands for what is on screen, and what opening one does."""

from collections.abc import Callable, Mapping
from typing import Any
from urllib.parse import urlencode

from core import Constraint, InputError, Instance, sample
from core.catalogue.samples import SAMPLE_KEYS
from core.formats.packing import unpack
from core.support.text import quoted

from ..parameters import PLACES, SETTINGS, as_text, place_text, ranged
from ..work.budget import reading_limits
from .saved_graphs import packed
from .session import Session, WhatIf

VERSION = "1"
MAX_GRAPH_LENGTH = 7_400
"""Servers and proxies refuse an address of over 8 KB."""
GRAPH_PARAMETERS = {"sample", "graph", "own", "max"}
PARAMETERS = {"v", *GRAPH_PARAMETERS, *PLACES, *SETTINGS}

_NOT_HERE = (
    "This address names a graph that is too long for a link, and this browser does not hold it. "
    "Upload the graph's file instead."
)


def shared_graph(current: Session) -> dict[str, str] | None:
    """The graph as any browser can open it: a sample by its name. None if it is too long."""
    if current.origin in SAMPLE_KEYS:
        named = {"sample": current.origin}
        if current.instance == sample(current.origin):
            return named
        if limit := _size_limit(current.instance):
            return named | limit
    graph = packed(current.instance)
    if graph is None or len(graph) > MAX_GRAPH_LENGTH:
        return None
    return {"graph": graph}


def addressed_graph(current: Session) -> dict[str, str]:
    """As `shared_graph`, with the key under which this browser stores one of the user's own."""
    own = {"own": current.origin} if current.shown.is_own else {}
    return own | (shared_graph(current) or {})


def _size_limit(instance: Instance) -> dict[str, str]:
    limit = instance.constraint.groups[0].limit if instance.constraint else 0
    plain = instance.constraint == Constraint.at_most(limit, instance.vertices)
    return {"max": str(limit)} if plain else {}


def query(current: Session, graph: Mapping[str, str], page: str | None = None) -> str:
    """The query for one page's settings, or for those of all pages."""
    changed = {
        name: as_text(value)
        for name, value in current.settings.items()
        if value != SETTINGS[name].default and (page is None or SETTINGS[name].is_on(page))
    }
    return urlencode({"v": VERSION, **changed, **graph})


def opening_query(current: Session) -> str:
    """Where the player was asked to begin. `opening` also holds what no link says."""
    asked = {**current.opening, "whatif": current.what_if_weights}
    places = {name: place_text(value) for name, value in asked.items() if name in PLACES}
    return urlencode({name: text for name, text in places.items() if text})


def follow(current: Session, parameters: Mapping[str, str], *, back: bool = False) -> list[str]:
    """Take from a link all that is sound, and return a message for each part that is not.

    A link shows the graph that it holds. Going `back` shows one's own graph as it is by now.
    """
    if (version := parameters.get("v", VERSION)) != VERSION:
        return [
            f"This link has the format version {quoted(version)}, and this app reads version "
            f"{VERSION}. It may come from a newer release."
        ]
    problems = []

    def read(name: str, parse: Callable[[str], Any]) -> Any:
        try:
            return parse(parameters[name]) if name in parameters else None
        except InputError as error:
            problems.append(f"The link's graph could not be opened. {error}")
        except ValueError:
            problems.append(f"The link's {name}={quoted(parameters[name])} is not valid: ignored.")
        return None

    read("sample", current.show_sample)
    if parameters.get("own") in current.saved and (back or "graph" not in parameters):
        read("own", current.show_saved)
    elif "graph" in parameters:
        read("graph", lambda text: current.visit(unpack(text, reading_limits())))
    elif "own" in parameters:
        problems.append(_NOT_HERE)
    limit, instance = read("max", ranged(int, 0, 10**9)), current.instance
    if limit is not None and not (back and current.shown.is_own):
        # A link never changes what the user has stored.
        current.visit(instance.with_constraint(Constraint.at_most(limit, instance.vertices)))
    for name, setting in SETTINGS.items():
        if (value := read(name, setting.parse)) is not None:
            current.settings[name] = value
    places = {name: read(name, parse) for name, parse in PLACES.items()}
    weights = places.pop("whatif")
    opening = {name: value for name, value in places.items() if value is not None}
    current.begin_player(opening, linked=bool(parameters))
    current.what_if = weights and WhatIf(current.instance.fingerprint, weights)
    return problems
