"""Files for the user, made on a click and sent along with the page.

Streamlit's own button forgets a file that is made on demand whenever the page runs again, so a
click near a rerun gets nothing. Here the file stays in the session until the browser has saved it.
"""

import secrets
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import streamlit as st

from ..components import component


@dataclass
class _File:
    name: str
    mime: str
    make: Callable[[], str]
    text: str | None = None
    id: str = field(default_factory=secrets.token_hex)


def download_button(label: str, make: Callable[[], str], name: str, mime: str, **look: Any) -> None:
    """`look` holds further arguments of `st.button`."""

    def ask() -> None:
        st.session_state.file = _File(name, mime, make)

    # The callback holds if this run is cut short. If it is not, this run's `make` is the newer.
    if st.button(label, on_click=ask, **look):
        ask()


def send_file() -> None:
    """Every page calls this last."""
    state = st.session_state
    file: _File | None = state.get("file")
    if file is None:
        return
    if state.get("download", {}).get("saved") == file.id:
        del state.file
        return
    if file.text is None:
        try:
            file.text = file.make()
        except Exception:
            del state.file  # Another try would fail the same way.
            raise
    data = {"id": file.id, "name": file.name, "mime": file.mime, "text": file.text}
    component("download")(key="download", data=data, on_saved_change=lambda: None)
