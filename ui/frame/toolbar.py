"""The row under the navigation: which graph, an upload, and the page's own settings."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Literal, TypeVar

import streamlit as st

from core import sample
from core.catalogue.samples import SAMPLE_KEYS

from ..state import settings
from ..state.session import EARLIER, OWN, VISITING, session
from . import loading
from .shell import presenting

Choice = TypeVar("Choice")


@contextmanager
def toolbar(width: Literal["stretch", "content"] = "stretch") -> Iterator[None]:
    """In presentation mode the row is only hidden, so that its widgets keep their state."""
    loading.read_pending()
    key = "toolbar-hidden" if presenting() else "toolbar"
    with st.container(
        key=key, horizontal=True, vertical_alignment="center", gap="xsmall", width=width
    ):
        yield


def graph_picker() -> None:
    current = session()
    labels = {key: sample(key).name for key in SAMPLE_KEYS}
    if current.origin == VISITING:
        labels = {VISITING: current.instance.name or "Shared graph", **labels}
    mine = {OWN: ("Yours", current.own), EARLIER: ("Earlier", current.graphs.earlier)}
    labels = {k: f"{word}: {g.name or 'untitled'}" for k, (word, g) in mine.items() if g} | labels
    # The widget holds the label, so that it follows when the own graph gets another name.
    origins = {f"{label} " if key == VISITING else label: key for key, label in labels.items()}

    def choose(label: str) -> None:
        origin = origins.get(label, "")
        if origin in mine and (graph := mine[origin][1]):
            current.show_own(graph, afresh=True)
        elif origin in SAMPLE_KEYS:
            current.show_sample(origin)

    shown = next(label for label, key in origins.items() if key == current.origin)
    st.selectbox(
        "Graph",
        origins,
        label_visibility="collapsed",
        width=300,
        **settings.tied("graph", shown, choose),
    )


def upload_button() -> None:
    with st.popover("Upload"), st.container(width=520):
        loading.uploader()
        loading.report()


def switcher(
    setting: str, labels: Mapping[Choice, str], changed: Callable[[], None] = lambda: None
) -> Choice:
    """A row of buttons that choose a setting's value, which it returns."""

    def choose(choice: Choice) -> None:
        settings.put(**{setting: choice})
        changed()

    chosen: Choice = settings.get(setting)
    st.segmented_control(
        setting.capitalize(),
        list(labels),
        format_func=labels.__getitem__,
        required=True,
        label_visibility="collapsed",
        **settings.tied(setting, chosen, choose),
    )
    return chosen
