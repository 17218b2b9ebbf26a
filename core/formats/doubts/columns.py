"""Signs that the header, the ends or the weights of a table were taken from the wrong place."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, cached_property
from itertools import combinations, islice

import numpy as np

from ...model.instance import Instance
from ...support.text import quoted
from ..common.choices import Table
from ..common.draft import Draft
from ..common.numerals import NO_VALUE, is_numeral, is_whole
from ..common.weights import is_amount_name, is_bookkeeping, is_weight_name, not_amounts
from ..tables.headers import endpoint_columns, twin_stem

_SAMPLE, _MAX_COLUMNS, _MAX_RIVAL = 300, 24, 7
_TIME = re.compile(r"\d{4}-\d\d-\d\d.*|\d\d?[/.]\d\d?[/.]\d{2,4}(?: .*)?|\d\d?:\d\d(?::\d\d)?")
_TIME_NAMES = re.compile(r"t|time|step|round|day|week|month|period|season", re.IGNORECASE)
_START = re.compile(r"start|begin|from|source|src|orig|depart|send|^s$", re.IGNORECASE)
_END = re.compile(r"(?<![a-z])(?:end|to\b|to_|t$)|target|dest|dst|arriv|rec[ei]", re.IGNORECASE)
_Pair = tuple[int, int]


def column_doubts(table: Table, instance: Instance, draft: Draft) -> Iterator[str]:
    assert table.ends is not None
    columns = Columns(table)
    if not endpoint_columns(table.columns):
        tails, heads = (set(side.vertex[:_SAMPLE]) for side in (instance.tails, instance.heads))
        is_chained = not tails.isdisjoint(heads) or columns.sharing(table.ends) > 0
        yield from columns.end_doubts(table.ends, is_chained, is_settled=draft.ends is not None)
        pair = columns.linked_pair(table.ends) if not is_chained else None
        if pair and not np.isin(instance.tails.vertex, instance.heads.vertex).any():
            yield f"{columns.both(table.ends)} share no names, but {columns.both(pair)} do."
    for row in table.rows:
        source, target = row[table.ends[0]], row[table.ends[1]]
        if source and target:
            continue
        weight = "" if table.weight is None else row[table.weight]
        # A source by itself is how a table declares a vertex.
        if (target and not source) or weight.strip("0."):
            end = quoted(table.columns[table.ends[bool(source)]])
            shown = quoted(", ".join(filter(None, row)))
            yield f"The row {shown} has nothing in {end}, so it would give no edge."
    if table.weight is not None and draft.weight_choice is None and draft.text[:1] != "%":
        yield from columns.weight_doubts(table.weight, draft.likely_weights)


def may_be_header(rows: Sequence[Sequence[str]]) -> bool:
    """Whether the first row holds words only, of which none comes again."""
    top = set(filter(None, rows[0])) if len(rows) > 1 else set()
    is_worded = len(top) > 1 and not any(map(is_numeral, top))
    return is_worded and all(map(top.isdisjoint, islice(rows, 1, None)))


def names_ends(first: str, second: str) -> bool:
    return bool(_START.search(first) and _END.search(second))


def end_pairs(table: Table) -> list[_Pair]:
    """The pairs of columns that could hold the ends, the likeliest first."""
    labels = table.columns
    pairs = [p[::-1] if names_ends(labels[p[1]], labels[p[0]]) else p for p in Columns(table).pairs]
    return sorted(pairs, key=lambda pair: not names_ends(labels[pair[0]], labels[pair[1]]))


class Columns:
    """The first rows of a table, by column and without the missing values."""

    def __init__(self, table: Table) -> None:
        self._labels, self._rows = table.columns, table.rows[:_SAMPLE]
        self._is_named = any(label != f"column {i}" for i, label in enumerate(table.columns, 1))
        self.places = range(len(table.columns))[:_MAX_COLUMNS]
        self.cells = cache(self._cells)
        self.is_numeric = cache(lambda column: all(map(is_numeral, self.cells(column))))

    def _cells(self, column: int) -> list[str]:
        cells = (row[column] for row in self._rows if len(row) > column)
        return [cell for cell in cells if cell.strip("-?") and not NO_VALUE.fullmatch(cell)]

    def sharing(self, pair: _Pair) -> float:
        """The share of two columns' names that are in both. Ends seldom agree within a row."""
        first, second = (set(self.cells(column)) for column in pair)
        loops = sum(row[pair[0]] == row[pair[1]] for row in self._rows if len(row) > max(pair))
        return len(first & second) / len(first | second or "1") * (2 * loops <= len(self._rows))

    def _could_be_ends(self, column: int) -> bool:
        label, cells = self._labels[column], self.cells(column)
        is_unnamed = self._is_named and label == f"column {column + 1}"
        is_amount = self.is_numeric(column) and not all(map(is_whole, cells))
        is_other = is_weight_name(label) or (is_bookkeeping(label) and label[-3:].lower() != "_id")
        return not (is_unnamed or is_amount or is_other or all(map(_TIME.fullmatch, cells)))

    @cached_property
    def pairs(self) -> list[_Pair]:
        """Those that share names come first, and of those the words."""
        free = combinations(filter(self._could_be_ends, self.places), 2)
        pairs = [(a, b) for a, b in free if self.is_numeric(a) == self.is_numeric(b)]
        worth = {p: self.sharing(p) * (1 if self.is_numeric(p[0]) else 3) for p in pairs}
        return sorted(pairs, key=lambda pair: (-worth[pair], pair[1] - pair[0]))

    def end_doubts(self, ends: _Pair, is_chained: bool, *, is_settled: bool) -> Iterator[str]:
        """Reasons to doubt that these columns are the ends.

        Once the ends are `is_settled`, it is no fault that other columns would do as well.
        """
        source, target = ends
        pairs = [pair for pair in self.pairs if set(pair) != set(ends)]
        later = next((pair for pair in pairs if source not in pair), None)
        if later and (what := self._not_vertices(source, is_chained, later)):
            yield f"{self._called(source)} looks like {what}, not vertices."
        cells = self.cells(target)
        are_fractions = self._is_named and not all(re.fullmatch(r"-?\d+(\.0)?", c) for c in cells)
        for end in filter(self.is_numeric, ends):
            label = self._labels[end]
            is_named_so = is_amount_name(label) and (end, label.lower()) != (target, "w")  # v to w.
            if is_named_so or (end == target and are_fractions and not is_chained):
                yield f"{self._called(end)} looks like amounts, not vertices."
        if not is_chained and cells and self.is_numeric(target) and not self.is_numeric(source):
            halves = [re.split(r"[\W_]+", cell) for cell in self.cells(source)]
            if set(map(len, halves)) == {2} and {a for a, _ in halves} & {b for _, b in halves}:
                yield f"{self._called(source)} seems to hold both ends. Give each a column."
        stems = [label.rstrip("0123456789") for label in self._labels]
        is_series = stems[0] != stems[target] and stems.count(stems[target]) > 2 and self._is_named
        if is_series and self.sharing((0, target)) and not is_bookkeeping(self._labels[0]):
            yield f"{self._called(target)} is one of several that may list a vertex’s neighbours."
        for pair in pairs:
            if not is_settled and self._is_rival(ends, pair, is_chained):
                yield f"The ends could be in {self.both(ends)}, or in {self.both(pair)}."

    def linked_pair(self, ends: _Pair) -> _Pair | None:
        """Two columns that share names. Small numbers meet by chance, so they must share most."""
        if names_ends(self._labels[ends[0]], self._labels[ends[1]]):
            return None
        for pair in self.pairs:
            is_amount = any(is_amount_name(self._labels[column]) for column in pair)
            is_varied = min(len(set(self.cells(c))) for c in (*pair, *ends[: ends[1] in pair])) > 2
            least = 0.5 if is_varied and ends[0] not in pair and not is_amount else 1
            is_named = names_ends(self._labels[pair[0]], self._labels[pair[1]])
            if self.sharing(pair) > (least if self.is_numeric(pair[0]) and not is_named else 0):
                return pair
        return None

    def both(self, pair: _Pair) -> str:
        return " and ".join(quoted(self._labels[column]) for column in pair)

    def _not_vertices(self, column: int, is_chained: bool, later: _Pair) -> str:
        """What the first end's column holds, if two other columns are likelier the ends."""
        cells = self.cells(column)
        if len(cells) < 2:
            return ""
        if _TIME_NAMES.fullmatch(self._labels[column]) or all(map(_TIME.fullmatch, cells)):
            return "times"
        if self._labels[column].lower() in ("no", "nr", "n", "row") and self.is_numeric(column):
            return "row numbers"
        others = [*self.cells(later[0]), *self.cells(later[1])]
        if is_chained or not all(map(is_whole, others)):
            return ""
        is_shared, is_distinct = self.sharing(later) > 0, len(set(cells)) == len(cells)
        if all(map(is_whole, cells)):
            numbers, most = list(map(int, cells)), max(map(int, others))
            is_late = numbers[0] > (2 if is_shared else 20) * max(most, 10)
            if numbers == sorted(numbers) and is_late and (numbers[0] < numbers[-1] or is_shared):
                return "times"
            is_running = numbers == list(range(numbers[0], numbers[0] + len(numbers)))
            return "row numbers" if is_shared and is_running and len(numbers) > 2 else ""
        if self.is_numeric(column):
            return "weights"
        is_label = is_shared and (is_distinct or len(set(cells)) == 1)
        return "the rows’ labels" if is_label or (is_distinct and self._is_named) else ""

    def _is_rival(self, ends: _Pair, pair: _Pair, is_chained: bool) -> bool:
        """Whether two other columns of a table with a header fit the ends as well."""
        if not self._is_named or pair[1] > _MAX_RIVAL:
            return False
        stem = twin_stem(*(self._labels[end] for end in ends))
        are_words, were_words = not self.is_numeric(pair[0]), not self.is_numeric(ends[0])
        if stem is None:
            # Small numbers meet by chance, so only words can outdo the first two columns.
            return are_words and (self.sharing(pair) > 0 or not is_chained)
        if re.match("node|vert", stem, re.IGNORECASE) or {*pair} & {*ends}:
            return False
        describes_ends = "id" in stem.lower() or twin_stem(*(self._labels[c] for c in pair))
        if are_words > were_words and self.sharing(pair) and not describes_ends:
            return True
        if pair[1] > ends[0]:
            return False
        renamed = {(row[a], row[b]) for row in self._rows for a, b in zip(ends, pair, strict=True)}
        if len(renamed) == len(dict(renamed)) == len({new for _, new in renamed}):
            return False  # They only call the same vertices by other names.
        return (self.sharing(pair) > 0 and are_words >= were_words) or are_words > were_words

    def _called(self, column: int) -> str:
        label = self._labels[column]
        is_numbered = label == f"column {column + 1}"
        return label.capitalize() if is_numbered else f"The column {quoted(label)}"

    def weight_doubts(self, weight: int, likely: Sequence[str]) -> Iterator[str]:
        label, cells = self._labels[weight], self.cells(weight)
        if not self._is_named and (what := not_amounts(cells)):
            yield f"{self._called(weight)} looks like {what}, not weights."
        for other in () if label.lower().startswith("weight") else likely:
            values = self.cells(self._labels.index(other))
            is_alike = is_weight_name(other) and is_weight_name(label)
            if (is_alike or not self._is_named) and len(set(values)) > 1 and values != cells:
                yield f"The weights could be in {quoted(label)}, or in {quoted(other)}."
