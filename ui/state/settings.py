"""The values of the settings, and the widgets that are tied to them."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from ..parameters import SETTINGS
from .session import session


def get(name: str) -> Any:
    return session().settings.get(name, SETTINGS[name].default)


def put(**values: object) -> None:
    session().settings.update(values)


def bound(name: str, fallback: object = None) -> dict[str, Any]:
    """The arguments that tie a widget to a setting. It shows `fallback` while that is None."""
    value = get(name)
    return tied(name, fallback if value is None else value, lambda new: put(**{name: new}))


def tied(name: str, value: object, change: Callable[[Any], None]) -> dict[str, Any]:
    """The arguments for a widget whose value lives elsewhere, and so outlasts the page."""
    key = f"widget-{name}"
    # On every run: a widget that the browser makes anew would otherwise show its default.
    st.session_state[key] = value

    def changed() -> None:
        if key in st.session_state:  # A change of page may have removed the widget meanwhile.
            change(st.session_state[key])

    return {"key": key, "on_change": changed}
