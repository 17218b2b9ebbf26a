"""The user's own graphs, which static/components/storage.js keeps in their browser."""

import re
import secrets
import time
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from core import Instance, LimitError
from core.formats.packing import pack, unpack

from ..work.budget import budget, reading_limits
from ..work.jobs import cached

KEY = re.compile(r"[0-9a-f]{8}")
MAX_PACKED_SIZE = 450_000
"""In endpoints and vertices. Beyond it, a packed graph would not fit in a browser's storage."""
_MAX_FULL_SIZE_GRAPHS = 4


def packed(instance: Instance) -> str | None:
    if instance.edge_sizes.sum() + len(instance.vertices) > MAX_PACKED_SIZE:
        return None
    return cached(("packed", instance.fingerprint), lambda: pack(instance), len)


@dataclass
class SavedGraph:
    name: str
    made: float
    """When it joined the list, which keeps to that order."""
    graph: Instance | str
    """Packed, as the browser sent it, until it is first needed."""
    changed: bool = False
    """Whether this session has changed it, so that the browser must store it."""


class SavedGraphs:
    def __init__(self) -> None:
        self.entries: dict[str, SavedGraph] = {}
        self.removed: set[str] = set()

    def __contains__(self, key: object) -> bool:
        return key in self.entries

    def get(self, key: str) -> Instance:
        entry = self.entries[key]
        if isinstance(entry.graph, str):
            entry.graph = unpack(entry.graph, reading_limits())
        return entry.graph

    def key_of(self, instance: Instance) -> str | None:
        """Where the list holds just this graph, if it does."""
        for key, entry in self.entries.items():
            held = packed(instance) if isinstance(entry.graph, str) else instance
            if entry.name == instance.name and entry.graph == held:
                return key
        return None

    def put(self, key: str | None, instance: Instance) -> str:
        """Keep the graph under this key, or under a new one."""
        key = key or secrets.token_hex(4)
        old = self.entries.get(key)
        if old is None:
            self._check_room(instance)
        if old is None or old.graph != instance:
            made = old.made if old else time.time()
            self.entries[key] = SavedGraph(instance.name, made, instance, changed=True)
            self.removed.discard(key)
        return key

    def remove(self, key: str) -> None:
        self.entries.pop(key, None)
        self.removed.add(key)

    def restore(self, stored: dict[str, Any]) -> None:
        """Take a graph from the browser's storage, unless this session has a newer state."""
        with suppress(KeyError, TypeError, ValueError):
            key, name = stored["key"], stored["name"]
            if KEY.fullmatch(key) and key not in self and key not in self.removed:
                entry = SavedGraph(str(name or ""), float(stored["made"]), str(stored["packed"]))
                self.entries[key] = entry
                if name is None:  # The first storage format kept no names beside the graphs.
                    entry.name, entry.changed = self.get(key).name, True

    def changes(self) -> dict[str, Any]:
        """What the browser must store and remove."""
        labels = self.labels()
        graphs = [
            {"key": k, "label": labels[k], "name": e.name, "made": e.made, "packed": packed(graph)}
            for k, e in self.entries.items()
            if e.changed and isinstance(graph := e.graph, Instance)
        ]
        return {"graphs": graphs, "removed": sorted(self.removed)}

    def labels(self) -> dict[str, str]:
        """Distinct names, the newest first. The later of two namesakes gets a number."""
        labels: dict[str, str] = {}
        for key, entry in sorted(self.entries.items(), key=lambda item: item[1].made):
            label = name = entry.name or "untitled"
            count = 1
            while label in labels.values():
                count += 1
                label = f"{name} ({count})"
            labels[key] = label
        return dict(reversed(labels.items()))

    def _check_room(self, instance: Instance) -> None:
        graphs = [instance, *(entry.graph for entry in self.entries.values())]
        held = sum(int(g.edge_sizes.sum()) for g in graphs if isinstance(g, Instance))
        if held > max(_MAX_FULL_SIZE_GRAPHS * budget().max_endpoints, MAX_PACKED_SIZE):
            raise LimitError(
                "The server has no room for one more graph of yours. Remove a large one under "
                "“Your graphs” on the Draw & load page."
            )
