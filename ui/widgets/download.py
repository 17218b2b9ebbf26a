"""Files for the user, made on a click and sent along with the page.

Streamlit's own button forgets a file that is made on demand whenever the page runs again, so a
click near a rerun gets nothing. Here the file stays in the session until the browser has saved it.
"""

import secrets
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import streamlit as st

from core import LimitError

from ..components import component
from ..state.session import session
from ..work.budget import check_upload


@dataclass
class _File:
    name: str
    mime: str
    make: Callable[[], str]
    text: str | None = None
    id: str = field(default_factory=secrets.token_hex)


def offer_file(make: Callable[[], str], name: str, mime: str) -> None:
    """Have the browser save a file, which is made at the end of this run."""
    st.session_state.file = _File(name, mime, make)


def download_button(label: str, make: Callable[[], str], name: str, mime: str, **look: Any) -> None:
    """A button that saves a file. `look` holds further arguments of `st.button`."""
    # The callback holds if this run is cut short. If it is not, this run's `make` is the newer.
    if st.button(label, on_click=offer_file, args=(make, name, mime), **look):
        offer_file(make, name, mime)


def picture_buttons(label: str, figure: str) -> None:
    """Buttons that save a part of the page as SVG or PNG. `figure` is its CSS selector."""
    component("save")(key="save", data={"label": label, "figure": figure})


def send_file() -> None:
    """Send the file that was asked for, if any. Every page calls this last."""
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
        if file.mime != "text/html":
            _warn_if_too_large(file.text.encode())
    data = {"id": file.id, "name": file.name, "mime": file.mime, "text": file.text}
    component("download")(key="download", data=data, on_saved_change=lambda: None)


def _warn_if_too_large(content: bytes) -> None:
    try:
        check_upload(len(content), content)
    except LimitError as error:
        session().warn(
            f"The file is saved, but cannot be loaded here again. {error} Save the graph in the "
            "native format too, or with “Save all as one file”, which is the smallest."
        )
