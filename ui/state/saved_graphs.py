"""The user's own graphs, which static/components/storage.js keeps in their browser."""

import re
import secrets
import time
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from core import Instance, LimitError
from core.formats.packing import pack, unpack

from ..work.budget import budget, reading_limits, upload_limit
from ..work.jobs import cached

KEY = re.compile(r"[0-9a-f]{8}")
MAX_PACKED_SIZE = 450_000
"""In endpoints and vertices. Beyond it, a packed graph would not fit in a browser's storage."""
_MAX_FULL_SIZE_GRAPHS = 4
_NO_ROOM = (
    "The server has no room for one more graph of yours. Remove a large one under "
    "“Your graphs” on the Draw & load page."
)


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

    def storable(self) -> str | None:
        """The packed graph, or None if it is too large to be stored."""
        return self.graph if isinstance(self.graph, str) else packed(self.graph)

    def text(self) -> str:
        """The packed graph, whatever its size."""
        return self.storable() or pack(self.unpacked())

    def unpacked(self) -> Instance:
        if isinstance(self.graph, Instance):
            return self.graph
        return unpack(self.graph, reading_limits()._replace(unpacked_bytes=upload_limit(own=True)))


class SavedGraphs:
    def __init__(self) -> None:
        self.entries: dict[str, SavedGraph] = {}
        self.removed: set[str] = set()
        self.undoable: dict[str, SavedGraph] = {}
        """What the user has removed, for as long as there is room for it."""

    def __contains__(self, key: object) -> bool:
        return key in self.entries

    def get(self, key: str) -> Instance:
        entry = self.entries[key]
        entry.graph = entry.unpacked()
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

    def add_packed(self, name: str, text: str) -> None:
        """Add a graph that the list lacks, and leave it packed until it is needed."""
        entries = self.entries.values()
        if any(entry.name == name and entry.text() == text for entry in entries):
            return
        held = sum(len(entry.graph) for entry in entries if isinstance(entry.graph, str))
        if held + len(text) > upload_limit(own=True):
            raise LimitError(_NO_ROOM)
        self.entries[secrets.token_hex(4)] = SavedGraph(name, time.time(), text, changed=True)

    def remove(self, key: str) -> None:
        self.entries.pop(key, None)
        self.removed.add(key)

    def allow_undo(self, key: str) -> None:
        """Keep a graph that is about to be removed, so that it can be brought back."""
        if key in self:
            self.undoable[key] = self.entries[key]

    def undo_removal(self, key: str) -> None:
        if entry := self.undoable.pop(key, None):
            self.entries[key] = replace(entry, changed=True)
            self.removed.discard(key)

    def restore(self, stored: dict[str, Any]) -> None:
        """Take a graph from the browser's storage, unless this session has a newer state."""
        with suppress(KeyError, TypeError, ValueError):
            key, name = stored["key"], stored["name"]
            if KEY.fullmatch(key) and key not in self and key not in self.removed:
                entry = SavedGraph(str(name or ""), float(stored["made"]), str(stored["packed"]))
                self.entries[key] = entry
                if name is None:  # The first storage format kept no names beside the graphs.
                    entry.name, entry.changed = self.get(key).name, True

    def restore_removed(self, stored: dict[str, Any]) -> None:
        """Take another tab's version of a graph that this session has removed."""
        self.removed.discard(stored["key"])
        self.undoable.pop(stored["key"], None)
        self.restore(stored)

    def changes(self) -> dict[str, Any]:
        """What the browser must store and remove."""
        labels = self.labels()
        graphs = [
            {
                "key": k,
                "label": labels[k],
                "name": e.name,
                "made": e.made,
                "packed": e.storable(),
            }
            for k, e in self.entries.items()
            if e.changed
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
        def overflows(*entries: SavedGraph) -> bool:
            graphs = [instance, *(entry.graph for entry in entries)]
            held = sum(int(g.edge_sizes.sum()) for g in graphs if isinstance(g, Instance))
            return held > max(_MAX_FULL_SIZE_GRAPHS * budget().max_endpoints, MAX_PACKED_SIZE)

        if overflows(*self.entries.values()):
            raise LimitError(_NO_ROOM)
        while overflows(*self.entries.values(), *self.undoable.values()):
            del self.undoable[next(iter(self.undoable))]
