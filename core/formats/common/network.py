"""Collects a graph whose edges have named fields, one of which may turn out to be the weight."""

from array import array
from bisect import bisect_right
from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate
from operator import add

from ...model.limits import MAX_ENDPOINTS, check_limit
from ...support.text import counted, quoted
from .draft import Draft

MAX_DEFAULTS = 100
MAX_DEPTH = 100
_MAX_FIELDS = 10_000
_MAX_VALUES = 3 * MAX_ENDPOINTS


class _Field:
    """One attribute of the edges. A value that a range of edges shares is stored once."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.values: list[object] = []
        self.starts, self.stops = array("i"), array("i")

    def by_edge(self, count: int, default: object) -> list[object]:
        values = [default] * count
        for value, start, stop in zip(self.values, self.starts, self.stops, strict=True):
            values[start:stop] = [value] * (stop - start)
        return values


class Network:
    """Collects vertices that are declared by id, and edges that may name them earlier or later."""

    def __init__(self, draft: Draft) -> None:
        self.defaults: Mapping[str, object] = {}
        self._draft = draft
        self._max_vertices, self._max_endpoints, _ = draft.limits
        self._labels: dict[str, str] = {}
        self._used: dict[str, str] = {}
        self._ends: list[str] = []
        self._shapes = array("i")
        self._fields: dict[str, _Field] = {}
        self._redeclared = self._values = self._endpoints = 0

    def __len__(self) -> int:
        return len(self._shapes) // 4

    def declare(self, key: str, label: str = "", *, quietly: bool = False) -> None:
        self._redeclared += key in self._labels and not quietly
        self._labels[key] = self._labels.get(key) or label
        self._draft.limits.check_vertices(len(self._labels))

    def connect(
        self,
        tails: Sequence[str],
        heads: Sequence[str],
        directed: bool,
        place: int,
        fields: Mapping[str, object] | None = None,
    ) -> None:
        used, ends = self._used, self._ends
        for key in (*tails, *heads):
            ends.append(used.setdefault(key, key))
        self._shapes.extend((len(tails), len(heads), directed, place))
        self._endpoints += (len(tails) + len(heads) * (tails != heads)) or 1
        if self._endpoints > self._max_endpoints or len(used) > self._max_vertices:
            self._draft.limits.check_endpoints(self._endpoints)
            self._draft.limits.check_vertices(len(used))
        if fields:
            count = len(self._shapes) // 4
            self.give(fields, count - 1, count)

    def give(self, fields: Mapping[str, object], start: int, stop: int) -> None:
        """Set these fields on a range of edges."""
        self._values += len(fields)
        if self._values > _MAX_VALUES:
            check_limit(self._values, _MAX_VALUES, "attributes of edges")
        for name, value in fields.items():
            if value is not None and value != "":
                field = self._fields.get(name) or self._field(name)
                field.values.append(value)
                field.starts.append(start)
                field.stops.append(stop)

    def _field(self, name: str) -> _Field:
        field = self._fields.get(name.lower())
        if field is None:
            field = self._fields[name.lower()] = _Field(name)
            check_limit(len(self._fields), _MAX_FIELDS, "names of attributes")
        return field

    def finish(self, never_guess: Iterable[str] = (), *, directed: bool = True) -> None:
        """Hand the graph to the draft. Unless it is `directed`, none of its edges is."""
        draft = self._draft
        if self._redeclared:
            draft.note(f"Merged {counted(self._redeclared, 'repeated declaration')} of a vertex.")
        unknown = [key for key in self._used if key not in self._labels]
        if self._labels and "" in unknown:
            raise draft.error(self._first_place_of(""), "An end of the edge is empty.")
        if self._labels and unknown:
            added = counted(len(unknown), "undeclared vertex", "undeclared vertices")
            draft.note(f"Added {added} that edges use, such as {quoted(unknown[0])}.")
        names = draft.add_labelled_vertices(self._labels | dict.fromkeys(unknown, ""))
        ends, start = list(map(names.__getitem__, self._ends)), 0
        shapes = (self._shapes[part::4] for part in range(4))
        weights = self._weights(never_guess)
        for weight, tails, heads, is_arc, place in zip(weights, *shapes, strict=True):
            middle = start + tails
            sides = ends[start:middle], ends[middle : (start := middle + heads)]
            draft.add_edge(sides[0], sides[1], directed and is_arc == 1, weight, place)

    def _first_place_of(self, key: str) -> int:
        sizes = accumulate(map(add, self._shapes[::4], self._shapes[1::4]))
        return self._shapes[4 * bisect_right(list(sizes), self._ends.index(key)) + 3]

    def _weights(self, never_guess: Iterable[str]) -> list[object]:
        count = len(self)
        defaults = {self._field(name).name: v for name, v in self.defaults.items() if count}
        fields = {field.name: field for field in self._fields.values()}
        uses = {name: sum(field.stops) - sum(field.starts) for name, field in fields.items()}
        rare = [name for name in fields if name not in defaults and 2 * uses[name] < count]
        chosen = self._draft.choose_weight(
            list(fields),
            lambda name: [defaults.get(name), *fields[name].values],
            {*never_guess, *rare},
        )
        if chosen is None:
            return [None] * count
        weights = fields[chosen].by_edge(count, defaults.get(chosen))
        self._draft.note_missing_weights(weights.count(None))
        return weights
