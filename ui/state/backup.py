"""All of a user's graphs as one file, which outlasts the browser's storage."""

import json

from core import InputError
from core.formats import read, to_native
from core.support.text import counted, quoted

from ..work.budget import reading_limits
from .saved_graphs import SavedGraphs

FORMAT_NAME = "subanneal-graphs"
VERSION = 1
_MAX_PROBLEMS = 5


def write_backup(saved: SavedGraphs) -> str:
    """Each graph in the native format, the oldest first."""
    graphs = []
    for key, label in reversed(saved.labels().items()):
        try:
            graphs.append(to_native(saved.get(key)))
        except InputError as error:
            raise InputError(f"{quoted(label)} could not be saved. {error}") from None
    document = {"format": FORMAT_NAME, "version": VERSION, "graphs": graphs}
    return json.dumps(document, ensure_ascii=False, separators=(",", ":"))


def load_backup(saved: SavedGraphs, data: bytes) -> tuple[int, list[str]]:
    """Add the graphs that the list lacks. Returns how many, and why any other was left out."""
    before, problems = len(saved.entries), []
    for place, graph in enumerate(_graphs_in(data), start=1):
        try:
            instance = read(json.dumps(graph), format="native", limits=reading_limits()).instance
            if saved.key_of(instance) is None:
                saved.put(None, instance)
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
            if version != VERSION:
                raise InputError(
                    f"This file has the format version {quoted(version)}, and this app reads "
                    f"version {VERSION}. It may come from a newer release."
                )
            if isinstance(graphs := rest.get("graphs"), list):
                return graphs
    raise InputError(
        "This is not a whole file from “Save all as one file”. For a single graph, use Load."
    )
