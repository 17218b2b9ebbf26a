"""The one owner of what is on screen: the current graph, where it came from, and the settings."""

import secrets
from dataclasses import dataclass, field, replace

import streamlit as st

from core import Constraint, Instance, sample
from core.catalogue.samples import SAMPLE_KEYS

from ..work.budget import budget
from .saved_graphs import SavedGraphs

LINKED_SAMPLE = "figure-3"
"""What a link means if it has parameters but no graph."""
VISITING = "visiting"
MAX_UNDO_STEPS = 200
MAX_UNDO_SIZE = 400_000
"""In edges and vertices, over all steps but the latest."""


@dataclass(frozen=True)
class Shown:
    instance: Instance
    origin: str
    """A sample's key, a saved graph's key, or VISITING for a graph from a link or another page."""

    @property
    def is_own(self) -> bool:
        return self.origin != VISITING and self.origin not in SAMPLE_KEYS


@dataclass(frozen=True)
class WhatIf:
    """Other weights for some edges, by number, of the graph with this fingerprint."""

    fingerprint: str
    weights: dict[int, float]


@dataclass
class Session:
    shown: Shown = field(default_factory=lambda: Shown(sample(LINKED_SAMPLE), LINKED_SAMPLE))
    chosen: bool = True
    """Whether the user, or a link, asked for this graph."""
    saved: SavedGraphs = field(default_factory=SavedGraphs)
    past: list[Shown] = field(default_factory=list)
    future: list[Shown] = field(default_factory=list)
    settings: dict[str, object] = field(default_factory=dict)
    opening: dict[str, object] = field(default_factory=dict)
    """How a link, or another page, asked the player to begin."""
    what_if: WhatIf | None = None
    linked: bool = False
    """Whether `opening` came from a link."""
    opened_films: dict[str, str] = field(default_factory=dict)
    opened_on: str | None = None
    """The page that has taken up `opening`."""
    problems: tuple[object, list[str]] = (None, [])
    token: str = field(default_factory=secrets.token_hex)

    @property
    def instance(self) -> Instance:
        return self.shown.instance

    @property
    def origin(self) -> str:
        return self.shown.origin

    @property
    def what_if_weights(self) -> dict[int, float]:
        """The weights that are being tried on the graph on show."""
        asked = self.what_if
        return asked.weights if asked and asked.fingerprint == self.instance.fingerprint else {}

    def show_sample(self, key: str) -> None:
        self._change(Shown(sample(key), key))

    def suggest(self, key: str) -> None:
        """Show a sample, unless the user has chosen a graph."""
        if not self.chosen:
            self.shown = Shown(sample(key), key)

    def show_saved(self, key: str) -> None:
        self._change(Shown(self.saved.get(key), key))

    def show_own(
        self, instance: Instance, *, afresh: bool = False, instead_of: Instance | None = None
    ) -> None:
        """An edit of the graph on show, or with `afresh` another graph.

        `instead_of` is an earlier reading of the same file, which gives way if it is untouched.
        """
        budget().check_size(instance)
        if instead_of is not None:
            key = self.saved.key_of(instead_of) or self.saved.key_of(instance)
        elif afresh or not self.shown.is_own:
            key = self.saved.key_of(instance)
        else:
            key = self.origin
        self._change(Shown(instance, self.saved.put(key, instance)))

    def amend(self, instance: Instance) -> None:
        """Replace the last edit, so that one undo takes back both."""
        budget().check_size(instance)
        self._show(Shown(instance, self.origin))

    def visit(self, instance: Instance) -> None:
        """Show a graph without adding it to the user's own."""
        self._change(Shown(instance, self.saved.key_of(instance) or _origin_of(instance)))

    def adopt(self) -> None:
        """Add the graph on show to the user's own."""
        key = self.saved.put(self.saved.key_of(self.instance), self.instance)
        self.shown = replace(self.shown, origin=key)

    def constrain(self, constraint: Constraint | None) -> None:
        self._change(Shown(self.instance.with_constraint(constraint), self.origin))

    def rename(self, key: str, name: str) -> None:
        def renamed(step: Shown) -> Shown:
            if step.origin != key:
                return step
            return replace(step, instance=replace(step.instance, name=name))

        self.saved.put(key, replace(self.saved.get(key), name=name))
        self.past, self.future = list(map(renamed, self.past)), list(map(renamed, self.future))
        self.shown = renamed(self.shown)

    def remove(self, key: str) -> None:
        """Remove a saved graph. One on show stays there, so that a mistake can be undone."""
        self.saved.remove(key)
        self.past = [step for step in self.past if step.origin != key]
        self.future = [step for step in self.future if step.origin != key]
        if self.origin == key:
            self.shown = replace(self.shown, origin=VISITING)

    def begin_player(self, opening: dict[str, object], *, linked: bool = False) -> None:
        self.opening, self.opened_films, self.opened_on = opening, {}, None
        self.linked, self.what_if = linked, None

    def warn(self, *problems: str) -> None:
        """Show messages until the user moves on, whatever reruns the page meanwhile."""
        self.problems = (self._view(), list(problems))

    def warnings(self) -> list[str]:
        if self.problems[0] != self._view():
            self.warn()
        return self.problems[1]

    def undo(self) -> None:
        if self.past:
            self.future.append(self.shown)
            self._show(self.past.pop())

    def redo(self) -> None:
        if self.future:
            self.past.append(self.shown)
            self._show(self.future.pop())

    def _view(self) -> object:
        return self.instance.fingerprint, repr(self.settings)

    def _change(self, shown: Shown) -> None:
        budget().check_size(shown.instance)
        if shown == self.shown:
            return
        past = [*self.past, self.shown][-MAX_UNDO_STEPS:]
        while sum(_size(step.instance) for step in past[:-1]) > MAX_UNDO_SIZE:
            del past[0]
        self._show(shown)
        self.past, self.future, self.chosen = past, [], True

    def _show(self, shown: Shown) -> None:
        if shown.is_own:
            self.saved.put(shown.origin, shown.instance)
        if self.shown.is_own and self.origin != shown.origin and not self.instance.vertices:
            self.saved.remove(self.origin)  # A blank canvas that was left blank.
        self.shown = shown


def _size(instance: Instance) -> int:
    return len(instance.vertices) + len(instance.weights)


def _origin_of(instance: Instance) -> str:
    """The key of the sample that this is, under any constraint, or else VISITING."""
    for key in SAMPLE_KEYS:
        known = sample(key)
        if known.name == instance.name and (
            known.with_constraint(None) == instance.with_constraint(None)
        ):
            return key
    return VISITING


def session() -> Session:
    if "session" not in st.session_state:
        st.session_state.session = Session()
    current: Session = st.session_state.session
    return current
