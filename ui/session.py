"""The current instance, which every page shares, and the user's own graph behind it."""

import secrets
from dataclasses import dataclass, field

import streamlit as st

from core import Constraint, Instance, sample

from .budget import budget

FIRST_SAMPLE = "figure-3"
OWN, VISITING = "own", "visiting"


@dataclass
class Session:
    """`origin` is a sample's key, OWN, or VISITING for a graph from a link or another page.

    Looking at a sample or a link never replaces `own`; only drawing and loading do.
    """

    instance: Instance = field(default_factory=lambda: sample(FIRST_SAMPLE))
    origin: str = FIRST_SAMPLE
    own: Instance | None = None
    settings: dict[str, object] = field(default_factory=dict)
    opening: dict[str, float] = field(default_factory=dict)
    """Where a link asked the player to stand."""
    opened_films: dict[str, str] = field(default_factory=dict)
    from_link: bool = False
    restored: bool = False
    token: str = field(default_factory=secrets.token_hex)

    def show_sample(self, key: str) -> None:
        self.instance, self.origin = sample(key), key

    def show_own(self, instance: Instance) -> None:
        budget().check_size(instance)
        self.instance = self.own = instance
        self.origin = OWN

    def visit(self, instance: Instance) -> None:
        budget().check_size(instance)
        self.instance, self.origin = instance, VISITING

    def constrain(self, constraint: Constraint | None) -> None:
        self.instance = self.instance.with_constraint(constraint)
        if self.origin == OWN:
            self.own = self.instance


def session() -> Session:
    if "session" not in st.session_state:
        st.session_state.session = Session()
    current: Session = st.session_state.session
    return current
