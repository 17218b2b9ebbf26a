"""Share links. Everything is in the query string, so the server stores nothing."""

from collections.abc import Callable, Mapping
from typing import Any
from urllib.parse import urlencode

from core import Constraint, InputError, Instance, sample
from core.catalogue.samples import SAMPLE_KEYS
from core.formats.packing import pack, unpack
from core.support.text import quoted

from ..parameters import PLACES, SETTINGS
from ..parameters.kinds import as_text, ranged
from ..work.jobs import remembered
from .session import Session

VERSION = "1"
MAX_PACKED_SIZE = 450_000
"""In endpoints and vertices. Beyond it, a packed graph would not fit in a browser's storage."""

PARAMETERS = {"v", "sample", "max", "graph", *PLACES, *SETTINGS}


def packed(instance: Instance) -> str | None:
    if instance.edge_sizes.sum() + len(instance.vertices) > MAX_PACKED_SIZE:
        return None
    return remembered(("packed", instance.fingerprint), lambda: pack(instance), len)


def graph_parameters(current: Session) -> dict[str, str] | None:
    """A sample goes by its name. None if the graph is too large to pack."""
    instance = current.instance
    if current.origin in SAMPLE_KEYS:
        if instance == sample(current.origin):
            return {"sample": current.origin}
        limit = instance.constraint.groups[0].limit if instance.constraint else 0
        if instance.constraint == Constraint.at_most(limit, instance.vertices):
            return {"sample": current.origin, "max": str(limit)}
    return None if (graph := packed(instance)) is None else {"graph": graph}


def query(current: Session, graph: Mapping[str, str], page: str | None = None) -> str:
    """The query for one page's settings, or for those of all pages."""
    changed = {
        name: as_text(value)
        for name, value in current.settings.items()
        if value != SETTINGS[name].default
        and (page is None or page in (SETTINGS[name].pages or (page,)))
    }
    return urlencode({"v": VERSION, **changed, **graph})


def follow(current: Session, parameters: Mapping[str, str]) -> list[str]:
    """Take from a link all that is sound, and return a message for each part that is not."""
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
    read("graph", lambda text: current.visit(unpack(text)))
    if (limit := read("max", ranged(int, 0, 10**9))) is not None:
        current.constrain(Constraint.at_most(limit, current.instance.vertices))
    for name, setting in SETTINGS.items():
        if (value := read(name, setting.parse)) is not None:
            current.settings[name] = value
    places = {name: read(name, parse) for name, parse in PLACES.items()}
    current.begin_player({name: value for name, value in places.items() if value is not None})
    return problems
