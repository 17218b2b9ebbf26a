"""All of a user's graphs as one file, which outlasts the browser's storage.

Version 1 lists the graphs in the native format. Version 2 is written where that would be too large
to load again, and lists them packed, as the browser stores them: `{"name": ..., "packed": ...}`.
"""

import json
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from core import InputError, LimitError
from core.formats import read, to_native
from core.support.text import counted, quoted

from ..work.budget import reading_limits, upload_limit
from .saved_graphs import SavedGraphs

FORMAT_NAME = "subanneal-graphs"
VERSIONS = (1, 2)
_MAX_PROBLEMS = 5


def with_stored(saved: SavedGraphs, stored: Iterable[dict[str, Any]]) -> SavedGraphs:
    """What the browser holds by now, from any tab, and what only this session has."""
    everything = SavedGraphs()
    for graph in stored:
        everything.restore(graph)
    for key, entry in saved.entries.items():
        there = everything.entries.get(key)
        if there is None or there.graph == entry.storable():
            everything.entries[key] = replace(entry)
        elif entry.changed:
            everything.entries[f"{key} here"] = replace(entry)
    return everything


def write_backup(saved: SavedGraphs) -> tuple[str, list[str]]:
    """The file, with the oldest graph first, and a message for each damaged one that it lacks."""
    room: float = upload_limit()
    entries, plain, problems = [], [], []
    for key, label in reversed(saved.labels().items()):
        entry = saved.entries[key]
        try:
            if room > 0:
                plain.append(_compact(to_native(entry.unpacked())))
                room -= len(plain[-1].encode())
        except LimitError:  # It may open on a larger server.
            room = 0
        except InputError as error:
            problems.append(f"{quoted(label)} is not in the file. {error}")
            continue
        entries.append(entry)
    version, graphs = 1, plain
    if room <= 0:
        version, graphs = 2, [_compact({"name": e.name, "packed": e.text()}) for e in entries]
    text = f'{{"format":"{FORMAT_NAME}","version":{version},"graphs":[{",".join(graphs)}]}}'
    return text, problems[:_MAX_PROBLEMS]


def _compact(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"))


def load_backup(saved: SavedGraphs, data: bytes) -> tuple[int, list[str]]:
    """Add the graphs that the list lacks. Returns how many, and why any other was left out."""
    before, problems = len(saved.entries), []
    for place, graph in enumerate(_graphs_in(data), start=1):
        try:
            match graph:
                case {"name": str(name), "packed": str(packed)}:
                    saved.add_packed(name, packed)
                case _:
                    loaded = read(json.dumps(graph), format="native", limits=reading_limits())
                    if saved.key_of(loaded.instance) is None:
                        saved.put(None, loaded.instance)
        except InputError as error:
            problems.append(f"Graph {place} of the file was left out. {error}")
    return len(saved.entries) - before, problems


def load_and_describe(saved: SavedGraphs, data: bytes) -> tuple[str, bool]:
    """Load a backup. Returns what to tell the user, and whether any graph was left out."""
    added, problems = load_backup(saved, data)
    text = f"Added {counted(added, 'graph')} that you did not have."
    return " ".join([text, *problems[:_MAX_PROBLEMS]]), bool(problems)


def _graphs_in(data: bytes) -> list[object]:
    try:
        document = json.loads(data)
    except (ValueError, RecursionError):
        document = None
    match document:
        case {"format": name, "version": version, **rest} if name == FORMAT_NAME:
            if version not in VERSIONS:
                raise InputError(
                    f"This file has the format version {quoted(version)}, and this app reads "
                    f"up to version {VERSIONS[-1]}. It may come from a newer release."
                )
            if isinstance(graphs := rest.get("graphs"), list):
                return graphs
    raise InputError(
        "This is not a whole file from “Save all as one file”. For a single graph, use Load."
    )
