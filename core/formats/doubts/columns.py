"""Signs that the ends or the weights of an edge table were taken from the wrong columns."""

import re
from collections.abc import Iterator
from itertools import combinations

from ...model.instance import Instance
from ...support.text import quoted
from ..common.choices import Alternative, Doubt, Options, Table
from ..common.draft import Draft
from ..common.numerals import is_numeral, is_whole
from ..common.weights import NO_WEIGHT, is_amount_name, is_bookkeeping, is_weight_name, not_amounts
from ..tables.headers import endpoint_columns, twin_stem

_SAMPLE, _MAX_COLUMNS = 300, 8
_TIME = re.compile(r"\d{4}-\d\d-\d\d.*|\d\d?[/.]\d\d?[/.]\d{2,4}(?: .*)?|\d\d?:\d\d(?::\d\d)?")
_TIME_NAMES = re.compile(r"t|time|step|round|day|week|month|period|season", re.IGNORECASE)


def column_doubts(table: Table, instance: Instance, draft: Draft) -> Iterator[Doubt]:
    assert table.ends is not None
    columns = _Columns(table)
    if not endpoint_columns(table.columns):
        is_chained = bool(
            set(instance.tails.vertex[:_SAMPLE]) & set(instance.heads.vertex[:_SAMPLE])
        )
        yield from columns.end_doubts(is_chained)
    for row in table.rows:
        source, target = row[table.ends[0]], row[table.ends[1]]
        if source and target:
            continue
        weight = "" if table.weight is None else row[table.weight]
        # A source by itself is how a table declares a vertex.
        if (target and not source) or weight.strip("0."):
            end = quoted(table.columns[table.ends[bool(source)]])
            shown = quoted(", ".join(filter(None, row)))
            yield Doubt(f"The row {shown} has nothing in {end}, so it would give no edge.")
    if table.weight is not None and draft.weight_choice is None:
        yield from columns.weight_doubts(table.weight, is_konect=draft.text.startswith("%"))


class _Columns:
    def __init__(self, table: Table) -> None:
        assert table.ends is not None
        self._table, self._ends, self._labels = table, table.ends, table.columns
        self._is_named = any(label != f"column {i}" for i, label in enumerate(table.columns, 1))
        self._rows = table.rows[:_SAMPLE]

    def _cells(self, column: int) -> list[str]:
        return [row[column] for row in self._rows if row[column]]

    def _is_numeric(self, column: int) -> bool:
        return all(map(is_numeral, self._cells(column)))

    def _overlap(self, pair: tuple[int, int]) -> bool:
        return not set(self._cells(pair[0])).isdisjoint(self._cells(pair[1]))

    def _could_be_ends(self, column: int) -> bool:
        label, cells = self._labels[column], self._cells(column)
        is_unnamed = self._is_named and label == f"column {column + 1}"
        is_amount = self._is_numeric(column) and not all(map(is_whole, cells))
        is_time = all(map(_TIME.fullmatch, cells))
        is_other = is_weight_name(label) or (is_bookkeeping(label) and label[-3:].lower() != "_id")
        return not (is_unnamed or is_amount or is_time or is_other)

    def _renames_ends(self, pair: tuple[int, int]) -> bool:
        """Whether two columns only call the same vertices by other names."""
        renamed = {(r[a], r[b]) for r in self._rows for a, b in zip(self._ends, pair, strict=True)}
        return len(renamed) == len(dict(renamed)) == len({new for _, new in renamed})

    def end_doubts(self, is_chained: bool) -> Iterator[Doubt]:
        source, target = self._ends
        free = [c for c in range(len(self._labels))[:_MAX_COLUMNS] if self._could_be_ends(c)]
        pairs = [
            pair
            for pair in combinations(free, 2)
            if pair != self._ends and self._is_numeric(pair[0]) == self._is_numeric(pair[1])
        ]
        pairs.sort(key=lambda pair: (not self._overlap(pair), pair[1] - pair[0]))
        later = [pair for pair in pairs if source not in pair]
        if what := self._not_vertices(source, is_chained, later):
            yield self._about_ends(
                f"{self._called(source)} looks like {what}, not vertices.", later
            )
        for end in self._ends:
            if is_amount_name(self._labels[end]) and self._is_numeric(end):
                others = [pair for pair in pairs if end not in pair]
                if self._labels[end].lower() != "w" or end == source:  # Edges may run from v to w.
                    cause = f"{self._called(end)} looks like amounts, not vertices."
                    yield self._about_ends(cause, others)
        cells = self._cells(target)
        if not is_chained and cells and self._is_numeric(target):
            halves = [re.split(r"[\W_]+", cell) for cell in self._cells(source)]
            are_pairs = {len(half) for half in halves} == {2} and not self._is_numeric(source)
            if are_pairs and {first for first, _ in halves} & {last for _, last in halves}:
                cause = f"{self._called(source)} seems to hold both ends. Give each a column."
                yield self._about_ends(cause, pairs)
            if self._is_named and not all(re.fullmatch(r"-?\d+(?:\.0)?", cell) for cell in cells):
                cause = f"{self._called(target)} looks like amounts, not vertices."
                yield self._about_ends(cause, pairs)
        rivals = [pair for pair in pairs if self._is_rival(pair, is_chained)]
        if self._is_named and rivals:
            ours, theirs = (
                " and ".join(quoted(self._labels[c]) for c in pair)
                for pair in (self._ends, rivals[0])
            )
            yield self._about_ends(f"The ends could be in {ours}, or in {theirs}.", rivals)

    def _not_vertices(self, column: int, is_chained: bool, later: list[tuple[int, int]]) -> str:
        """What the first end's column holds, if two columns after it are likelier the ends."""
        cells = self._cells(column)
        if len(cells) < 2 or not later:
            return ""
        if _TIME_NAMES.fullmatch(self._labels[column]) or all(map(_TIME.fullmatch, cells)):
            return "times"
        if self._labels[column].lower() in ("no", "nr", "n", "row") and self._is_numeric(column):
            return "row numbers"
        if is_chained:
            return ""
        others = [cell for other in later[0] for cell in self._cells(other)]
        is_shared, is_distinct = self._overlap(later[0]), len(set(cells)) == len(cells)
        if not all(map(is_whole, others)):
            return ""
        if all(map(is_whole, cells)):
            numbers, most = list(map(int, cells)), max(map(int, others))
            is_late = numbers[0] > (2 if is_shared else 20) * max(most, 10)
            if numbers == sorted(numbers) and is_late and (numbers[0] < numbers[-1] or is_shared):
                return "times"
            is_running = numbers == list(range(numbers[0], numbers[0] + len(numbers)))
            return "row numbers" if is_shared and is_running and len(numbers) > 2 else ""
        if self._is_numeric(column):
            return "weights"
        is_label = is_shared and (is_distinct or len(set(cells)) == 1)
        return "the rows’ labels" if is_label or (is_distinct and self._is_named) else ""

    def _is_rival(self, pair: tuple[int, int], is_chained: bool) -> bool:
        """Whether two other columns of a table with a header fit the ends as well."""
        source, target = self._ends
        stem = twin_stem(self._labels[source], self._labels[target])
        are_words, were_words = not self._is_numeric(pair[0]), not self._is_numeric(source)
        if stem is None:
            # Small numbers meet by chance, so only words can outdo the first two columns.
            return are_words and (self._overlap(pair) or not is_chained)
        is_plain = re.match("node|vert", stem, re.IGNORECASE) or pair[1] > source
        if is_plain or set(pair) & set(self._ends) or self._renames_ends(pair):
            return False
        return (self._overlap(pair) and (are_words or not were_words)) or are_words > were_words

    def _about_ends(self, cause: str, pairs: list[tuple[int, int]]) -> Doubt:
        labels, weight = self._labels, self._table.weight
        keep = Options(ends=(labels[self._ends[0]], labels[self._ends[1]]))
        if weight is not None:
            keep["weight"] = labels[weight]
        offers = tuple(
            Alternative(
                f"Read edges from {quoted(labels[a])} to {quoted(labels[b])}",
                {"ends": (labels[a], labels[b])},
            )
            for a, b in pairs[:2]
        )
        if self._is_named and all(map(self._is_numeric, range(1, len(labels))[:_MAX_COLUMNS])):
            offers += (Alternative("Read it as a matrix", {"format": "matrix"}),)
        return Doubt(cause, keep, offers)

    def _called(self, column: int) -> str:
        label = self._labels[column]
        return (
            label.capitalize() if label == f"column {column + 1}" else f"The column {quoted(label)}"
        )

    def weight_doubts(self, weight: int, *, is_konect: bool) -> Iterator[Doubt]:
        label, labels = self._labels[weight], self._labels
        if label.lower().startswith("weight") or is_konect:
            return
        is_said = is_weight_name(label)
        rivals = [
            column
            for column in range(len(labels))[: 3 * _MAX_COLUMNS]
            if column not in (*self._ends, weight)
            and (is_weight_name(labels[column]) if is_said else not self._is_named)
            and self._is_numeric(column)
            and len(set(self._cells(column))) > 1
            and self._cells(column) != self._cells(weight)
            and not not_amounts(self._cells(column))
        ]
        offers = (
            *(
                Alternative(f"Take the weights from {quoted(labels[c])}", {"weight": labels[c]})
                for c in rivals[:2]
            ),
            Alternative("Make every weight 1", {"weight": NO_WEIGHT}),
        )
        what = not_amounts(self._cells(weight))
        if what and not self._is_named:
            cause = f"{self._called(weight)} looks like {what}, not weights."
            yield Doubt(cause, {"weight": label}, offers)
        if rivals:
            cause = f"The weights could be in {quoted(label)}, or in {quoted(labels[rivals[0]])}."
            yield Doubt(cause, {"weight": label}, offers)
