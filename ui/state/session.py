"""The current instance, which every page shares, and the user's own graph behind it."""

import secrets
from dataclasses import dataclass, field, replace
from typing import Any

import streamlit as st

from core import Constraint, Instance, sample

from ..work.budget import budget

FIRST_SAMPLE = "figure-3"
OWN, EARLIER, VISITING = "own", "earlier", "visiting"
MAX_UNDO_STEPS = 200
MAX_UNDO_SIZE = 400_000
"""In edges and vertices, over all steps but the latest."""


@dataclass(frozen=True)
class Graphs:
    """`origin` is a sample's key, OWN, or VISITING for a graph from a link or another page.

    Looking at a sample or a link never replaces `own`; only drawing and loading do.
    The graph that they displace stays as `earlier`.
    """

    instance: Instance
    origin: str
    own: Instance | None = None
    earlier: Instance | None = None

    @property
    def size(self) -> int:
        held = {id(graph): graph for graph in (self.instance, self.own, self.earlier) if graph}
        return sum(len(graph.vertices) + len(graph.weights) for graph in held.values())


@dataclass
class Session:
    graphs: Graphs = field(default_factory=lambda: Graphs(sample(FIRST_SAMPLE), FIRST_SAMPLE))
    past: list[Graphs] = field(default_factory=list)
    future: list[Graphs] = field(default_factory=list)
    settings: dict[str, object] = field(default_factory=dict)
    opening: dict[str, Any] = field(default_factory=dict)
    """How a link, or another page, asked the player to begin."""
    opened_films: dict[str, str] = field(default_factory=dict)
    from_link: bool = False
    restored: bool = False
    token: str = field(default_factory=secrets.token_hex)

    @property
    def instance(self) -> Instance:
        return self.graphs.instance

    @property
    def origin(self) -> str:
        return self.graphs.origin

    @property
    def own(self) -> Instance | None:
        return self.graphs.own

    def show_sample(self, key: str) -> None:
        self._change(replace(self.graphs, instance=sample(key), origin=key))

    def show_own(self, instance: Instance, *, afresh: bool = False) -> None:
        """`afresh` tells another graph from an edit of the one on show."""
        own, earlier = self.own, self.graphs.earlier
        if (afresh or self.origin != OWN) and own and own.vertices and own != instance:
            earlier = own
        self._change(Graphs(instance, OWN, instance, None if earlier == instance else earlier))

    def visit(self, instance: Instance) -> None:
        self._change(replace(self.graphs, instance=instance, origin=VISITING))

    def constrain(self, constraint: Constraint | None) -> None:
        instance = self.instance.with_constraint(constraint)
        own = instance if self.origin == OWN else self.own
        self._change(replace(self.graphs, instance=instance, own=own))

    def recover(self, own: Instance | None, earlier: Instance | None) -> None:
        """Take back the user's own graphs, without showing them."""
        if self.own is None:
            self.graphs = replace(self.graphs, own=own, earlier=earlier)

    def begin_player(self, opening: dict[str, Any]) -> None:
        self.opening, self.opened_films = opening, {}

    def undo(self) -> None:
        if self.past:
            self.future.append(self.graphs)
            self.graphs = self.past.pop()

    def redo(self) -> None:
        if self.future:
            self.past.append(self.graphs)
            self.graphs = self.future.pop()

    def _change(self, graphs: Graphs) -> None:
        budget().check_size(graphs.instance)
        if graphs == self.graphs:
            return
        past = [*self.past, self.graphs][-MAX_UNDO_STEPS:]
        while sum(step.size for step in past[:-1]) > MAX_UNDO_SIZE:
            del past[0]
        self.graphs, self.past, self.future = graphs, past, []


def session() -> Session:
    if "session" not in st.session_state:
        st.session_state.session = Session()
    current: Session = st.session_state.session
    return current
