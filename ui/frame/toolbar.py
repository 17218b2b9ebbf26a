"""The row under the navigation: which graph, an upload, and the page's own settings."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Literal, TypeVar

import streamlit as st

from ..state import settings
from . import loading
from .pages import open_page
from .picker import graph_picker as graph_picker
from .shell import presenting, this_page

Choice = TypeVar("Choice")


@contextmanager
def toolbar(width: Literal["stretch", "content"] = "stretch") -> Iterator[None]:
    """Present shows only the choice of graph. The rest is hidden, and so keeps its state."""
    loading.read_pending()
    key = "toolbar-present" if presenting() else "toolbar"
    with st.container(
        key=key, horizontal=True, vertical_alignment="center", gap="xsmall", width=width
    ):
        yield
    this_page().record()  # The graph is settled by now, and a long run may follow.


def upload_button() -> None:
    with st.popover("Upload"), st.container(width=660):
        loading.uploader()
        loading.report()


def tour_button() -> None:
    if st.button("Take the Tour", key="take-tour"):
        open_page("tour")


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
