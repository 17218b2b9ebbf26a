"""What every reader fills in. The rules for weights, direction and labels live here."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import islice
from typing import Unpack

from ...errors import InputError
from ...model.constraint import Constraint, groups_of
from ...model.instance import Instance, InstanceBuilder
from ...model.limits import LIMITS, Limits
from ...support.text import counted, quoted
from .choices import Alternative, Options, Table
from .lines import stated_direction
from .numerals import decimal_mark, is_numeral, is_whole, parse_weight
from .weights import (
    NO_WEIGHT,
    WEIGHT_NAMES,
    WITH_UNIT,
    bare_field,
    is_bookkeeping,
    is_weight_name,
    likeliest_first,
    why_not_weights,
)

_NOT_TEXT = re.compile("[\0\ud800-\udfff]")


class Draft:
    """An instance being read, with the user's choices and the notes for the user."""

    def __init__(self, options: Options | None = None, limits: Limits = LIMITS) -> None:
        options = options or {}
        self.direction = options.get("direction")
        self.weight_choice = options.get("weight")
        self.header = options.get("header")
        self.ends = options.get("ends")
        self.limits = limits
        self.unpacked_size = 0
        self.alternatives: list[Alternative] = []
        self.text = ""
        self.remarks: Sequence[str] = ()
        """The comments and titles above the data."""
        self.is_exact = False
        """Whether the input bears the mark of a format or a program, so nothing is guessed."""
        self.is_frame = False
        """Whether the rows come from a data frame, whose header is apart from its values."""
        self.table: Table | None = None
        self.weight_fields: tuple[str, ...] = ()
        self.weight_field: str | None = None
        self.likely_weights: list[str] = []
        self.is_ragged = False
        self.declared_count: int | None = None
        self.faulty_line = 0
        self._decimal_mark = ""
        self.place_word = "Line"
        self.name: str | None = None
        self.description = ""
        self.constraint: Constraint | None = None
        self.positions: dict[str, tuple[float, float]] = {}
        self._builder = InstanceBuilder(limits)
        self.add_vertex, self.add_pairs = self._builder.add_vertex, self._builder.add_pairs
        self.guesses: list[str] = []
        """The notes, but for those on what every graph goes through, such as dropping loops."""
        self._redirected = self._unordered = 0

    @property
    def notes(self) -> tuple[str, ...]:
        notes = list(self.guesses)
        if self._redirected and self.direction == "undirected":
            edges = counted(self._redirected, "directed edge")
            notes.append(f"Read {edges} as undirected; opposite arcs add up.")
        elif self._redirected:
            edges = counted(self._redirected, "undirected edge")
            notes.append(f"Read {edges} as directed, from the first end to the second.")
        if self._unordered:
            edges = counted(self._unordered, "hyperedge")
            notes.append(f"Left {edges} undirected, since the file names no head.")
        return (*notes, *self._builder.notes)

    @property
    def dropped(self) -> tuple[int, int]:
        """How many edges were dropped, of how many. A column called weight means its zeros."""
        loops, weightless, kept = self._builder.tally
        means_zeros = self.weight_choice or is_weight_name(self.weight_field or "")
        return loops + weightless * (not means_zeros), loops + weightless + kept

    def note(self, text: str) -> None:
        if text not in self.guesses:
            self.guesses.append(text)

    def offer(self, words: str, quote: str = "", **options: Unpack[Options]) -> None:
        """Hint at a reading that only this reader can know of. `offers.py` tries it."""
        if all(options != other.options for other in self.alternatives):
            self.alternatives.append(Alternative.quoting(words, quote, options))

    def offer_direction(self, directed: bool) -> None:
        """Offer the other direction, for input that names none and was taken as `directed`."""
        other = "undirected" if directed else "directed"
        if self.direction is None:
            self.offer(f"Read it as {other}", direction=other)

    def is_directed(self, usual: bool = True) -> bool:
        """Whether unmarked edges are directed: as the remarks above them say, or else `usual`."""
        stated = stated_direction(self.remarks)
        if stated is None:
            self.offer_direction(usual)
        elif self.direction is None and stated[0] != usual:
            self.note(f"The edges are {'un' * usual}directed, as {quoted(stated[1])} says.")
        return stated[0] if stated else usual

    def assume_undirected(self) -> None:
        """The input says so once, for edges that are written as if they were arcs."""
        if self.direction is None:
            self.offer_direction(False)
            self.direction = "undirected"

    def error(self, place: int, message: str) -> InputError:
        self.faulty_line = place * (self.place_word == "Line")
        return InputError(f"{self.place_word} {place}: {message}")

    @contextmanager
    def at(self, place: int) -> Iterator[None]:
        """Name this place in any refusal."""
        try:
            yield
        except InputError as error:
            raise type(error)(str(self.error(place, str(error)))) from None

    def add_numbered_vertices(self, count: int, first: int = 1) -> list[str]:
        self.limits.check_vertices(count)
        names = [str(number) for number in range(first, first + count)]
        for name in names:
            self.add_vertex(name)
        return names

    def _fill_numbering(self, count: int) -> None:
        """Add the vertices that a declared count has and the edges, numbered from 0 or 1, lack."""
        index = self._builder.index
        first = int("0" not in index)
        if all(is_whole(name) and first <= int(name) < first + count for name in index):
            self.add_numbered_vertices(count, first)
        elif count != len(index):
            self.note(f"The input declares {count:,} vertices, but its edges name {len(index):,}.")

    def add_labelled_vertices(self, labels: Mapping[str, str]) -> dict[str, str]:
        """Add a vertex for each id, named by its label if it has one. Returns the name by id."""
        self.limits.check_vertices(len(labels))
        names = {key: label if label.strip() else key for key, label in labels.items()}
        uses = Counter(names.values())
        shared = [key for key, name in names.items() if uses[name] > 1 and name != key]
        for key in shared:
            name = f"{names[key]} ({key})"
            while name in uses:
                name += "′"
            names[key] = name
            uses[name] = 1
        if shared:
            count = counted(len(shared), "shared label")
            self.note(f"Added the id to {count}, as in {quoted(names[shared[0]])}.")
        for name in names.values():
            self.add_vertex(name)
        return names

    def add_edge(
        self, tails: Sequence[str], heads: Sequence[str], directed: bool, weight: object, place: int
    ) -> None:
        """Add an edge. If it is not directed, its members are the tails and the heads together."""
        if self.direction == "undirected" and directed and tails and heads:
            self._redirected += set(tails) != set(heads)
            directed = False
        elif self.direction == "directed" and (not directed or set(tails) == set(heads)):
            members = list(dict.fromkeys((*tails, *heads)))
            if len(members) == 2:
                self._redirected += 1
                tails, heads, directed = members[:1], members[1:], True
            self._unordered += len(members) > 2
        try:
            ignored = weight is None or self.weight_choice == NO_WEIGHT
            value = 1.0 if ignored else parse_weight(weight, self._decimal_mark)
            if len(tails) == 1 == len(heads):
                self._builder.add_pair(tails[0], heads[0], value, directed)
            elif directed:
                self._builder.add_edge(tails, heads, value)
            else:
                self._builder.add_edge((*tails, *heads), (*tails, *heads), value)
        except InputError as error:
            self.offer("Make every weight 1", weight=NO_WEIGHT)
            raise type(error)(f"{self.place_word} {place}: {error}") from None

    def note_missing_weights(self, count: int) -> None:
        if count:
            self.note(f"Gave weight 1 to {counted(count, 'edge')} with no weight.")

    def offer_weight(self, field: str = "weight") -> None:
        """Declare the one weight field of a format that has no others."""
        self.choose_weight([field], lambda _: [1], usual=field)

    def choose_weight(
        self,
        fields: Sequence[str],
        column: Callable[[str], Sequence[object]],
        never_guess: Collection[str] = (),
        *,
        usual: str | None = None,
        usual_mark: str = "",
    ) -> str | None:
        """Decide which field holds the weights. `usual` is where the format itself puts them."""
        filled = {field: values for field in fields if (values := _filled(column(field)))}
        named = [field for name in WEIGHT_NAMES for field in filled if bare_field(field) == name]
        numeric = [field for field, values in filled.items() if _mostly_numeric(values)]
        offered = {*named, *numeric, usual}
        self.weight_fields = tuple(likeliest_first(field for field in filled if field in offered))
        likely = [f for f in numeric if f not in never_guess and not is_bookkeeping(f)]
        first = named[0] if named else usual if usual in filled else None
        is_said = first and (first == usual or bare_field(first) == "weight" or not self.table)
        for field in likeliest_first(likely)[:3] if len(self.weight_fields) > 1 else ():
            if not why_not_weights(field, filled[field][: 1000 if is_said else None]):
                self.likely_weights.append(field)
        if self.weight_choice is not None:
            self.weight_field = self._requested(fields)
        elif first and is_said:
            self.weight_field = first
            if len(self.weight_fields) > 1 or (named and first.lower() != "weight"):
                self.note(f"Took the weights from {quoted(first)}.")
        else:
            self._guess(first or (likely[0] if len(likely) == 1 else None), filled)
        if self.weight_field in filled:
            self.find_decimal_mark(filled[self.weight_field], usual_mark)
        return self.weight_field

    def find_decimal_mark(self, weights: Sequence[object], usual: str = "") -> None:
        """Settle from all the weights whether `1,234` is about one or about a thousand."""
        self._decimal_mark = decimal_mark(weights, usual)
        if self._decimal_mark == ",":
            self.note("Read the comma in weights as a decimal mark.")
        elif usual == "," and not self._decimal_mark and any("." in str(w) for w in weights):
            self.note("Read the point in weights as a decimal mark, not as marking thousands.")

    def _requested(self, fields: Sequence[str]) -> str | None:
        choice = self.weight_choice or ""
        if choice == NO_WEIGHT:
            return None
        matches = [field for field in fields if field.lower() == choice.lower()]
        if not matches and self.table:
            numbered = {f"column {i}": label for i, label in enumerate(self.table.columns, 1)}
            matches = [field for field in fields if field == numbered.get(choice)]
        if not matches:
            raise self._no_such_field()
        return choice if choice in matches else matches[0]

    def _no_such_field(self) -> InputError:
        choices = ", ".join(map(quoted, (*self.weight_fields[:12], NO_WEIGHT)))
        wanted = quoted(self.weight_choice)
        return InputError(f"There is no weight field {wanted}. The choices are {choices}.")

    def _guess(self, guess: str | None, filled: dict[str, list[object]]) -> None:
        """Take the field that is only guessed to hold the weights, unless it cannot."""
        # One stray word in a file is a slip, to be refused with its line. Frames always load.
        skips = not self.is_frame and bool(guess and _mostly_numeric(filled[guess]))
        if guess and (why := why_not_weights(guess, filled[guess], skips_strays=skips)):
            self.note(f"Left out {quoted(guess)}, since {why}. Every weight is 1.")
        elif guess:
            only = "" if is_weight_name(guess) else ", the only likely numeric field"
            self.note(f"Took the weights from {quoted(guess)}{only}.")
            self.weight_field = guess
            self.offer("Make every weight 1", weight=NO_WEIGHT)
            return
        elif self.weight_fields:
            names = ", ".join(map(quoted, self.weight_fields[:6]))
            self.note(f"No field is named weight, so every weight is 1. You can choose: {names}.")
        for field, values in islice(filled.items(), 30):
            if field != guess and WITH_UNIT.fullmatch(value := str(values[0])):
                self.note(f"Left out {quoted(field)}, since {quoted(value)} is not a plain number.")
        for field in self.likely_weights:
            self.offer("Take the weights from", quoted(field), weight=field)

    def note_lookalikes(self) -> None:
        """Point out two names that look alike, since a slip in spelling makes a second vertex."""
        first: dict[str, str] = {}
        for name in self._builder.index:
            key = unicodedata.normalize("NFKC", name).strip().removesuffix(".")
            # Single letters differ in case on purpose.
            other = first.setdefault(key.casefold() if len(key) > 2 else key, name)
            if other != name:
                self.note(f"Kept {quoted(other)} and {quoted(name)} apart, though they look alike.")
                return

    def finish(self, default_name: str = "") -> Instance:
        if self.weight_choice not in (None, NO_WEIGHT) and self.weight_field is None:
            raise self._no_such_field()
        if self.declared_count is not None:
            self._fill_numbering(self.declared_count)
        name = printable(default_name) if self.name is None else self.name
        groups = groups_of(self.constraint)
        for text in (*self._builder.index, name, self.description, *(g.name for g in groups)):
            if _NOT_TEXT.search(text):
                shown = quoted(ascii(text)[1:-1])
                raise InputError(f"The name {shown} holds a NUL or half of a surrogate pair.")
        return self._builder.build(
            constraint=self.constraint,
            positions=self.positions,
            name=name,
            description=self.description,
        )


def printable(text: str) -> str:
    """A message or field name that can be encoded and shown, whatever it quotes."""
    return _NOT_TEXT.sub("\ufffd", text)


def _filled(values: Sequence[object]) -> list[object]:
    return [value for value in values if value is not None and value != ""]


def _mostly_numeric(values: Sequence[object]) -> bool:
    sample = values[:: len(values) // 500 + 1]
    numbers = sum(is_numeral(v) if isinstance(v, str) else type(v) in (int, float) for v in sample)
    return 2 * numbers >= len(sample)
