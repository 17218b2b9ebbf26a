"""Collects a graph from the formats that declare vertices by id and then refer to them."""

from collections.abc import Iterable

from ...model.limits import MAX_ENDPOINTS, MAX_VERTICES, check_limit
from ...support.text import counted, quoted
from .draft import Draft, Record

# Each default is copied to each edge, so a short file with many could fill the memory.
MAX_DEFAULTS = 100
MAX_DEPTH = 100


class Network:
    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self._labels: dict[str, str] = {}
        self._records: list[Record] = []
        self._redeclared = 0

    def declare(self, key: str, label: str = "") -> None:
        if key in self._labels:
            self._redeclared += 1
        self._labels[key] = self._labels.get(key) or label
        check_limit(len(self._labels), MAX_VERTICES, "vertices")

    def connect(self, record: Record) -> None:
        self._records.append(record)
        check_limit(2 * len(self._records), MAX_ENDPOINTS, "edge endpoints")

    def finish(self, never_guess: Iterable[str] = ()) -> None:
        draft, declared = self._draft, len(self._labels)
        if self._redeclared:
            draft.note(f"Merged {counted(self._redeclared, 'repeated declaration')} of a vertex.")
        for record in self._records:
            for key in (*record.tails, *record.heads):
                self._labels.setdefault(key, "")
        if declared and (unknown := list(self._labels)[declared:]):
            draft.note(
                f"Added {counted(len(unknown), 'vertex', 'vertices')} that edges use but the file "
                f"does not declare, such as {quoted(unknown[0])}."
            )
        name = draft.add_labelled_vertices(self._labels).__getitem__
        named = [
            Record(tuple(map(name, tails)), tuple(map(name, heads)), directed, fields, place)
            for tails, heads, directed, fields, place in self._records
        ]
        draft.add_records(named, never_guess)
