"""Files that arrive from the browser piece by piece. static/components/transfer.js sends them.

Streamlit's own uploader drops a file if its panel closes or the page changes on the way.
"""

import base64
import threading
import zlib
from dataclasses import dataclass, field
from typing import Any, TypedDict

import streamlit as st

from core import InputError
from core.support.text import quoted

from ..components import component
from ..work.budget import check_upload
from .backup import load_and_describe
from .session import session

MAX_PIECE_BYTES = 8 * 2**20


class Outcome(TypedDict):
    """What became of a file. The browser says so wherever the user is by then."""

    text: str
    is_problem: bool
    in_panel: bool
    """Whether the file's panel says this already."""


@dataclass
class Upload:
    id: str
    name: str
    size: int
    data: bytearray = field(default_factory=bytearray)
    outcome: Outcome | None = None
    lock: threading.Lock = field(default_factory=threading.Lock)
    """A new run of the page starts while the last may still be loading this file."""

    def add(self, offset: int, piece: bytes) -> bool:
        """Take the next piece, and say whether the file is whole. Any other piece is a repeat."""
        if offset != len(self.data):
            return False
        check_upload(max(self.size, offset + len(piece)), self.data or piece)
        self.data[offset:] = piece
        return len(self.data) >= self.size

    def finish(self, text: str, *, is_problem: bool = False, in_panel: bool = False) -> None:
        self.data = bytearray()
        self.outcome = Outcome(text=text, is_problem=is_problem, in_panel=in_panel)


def file_chooser(kind: str, label: str) -> None:
    """A place to choose or drop a file. `kind` is "graph" or "backup"."""
    component("chooser")(key=f"chooser-{kind}", data={"kind": kind, "label": label})


def take_graph_file() -> tuple[bytes, str] | None:
    """The content and name of a graph's file that has arrived, once."""
    arrived: tuple[bytes, str] | None = st.session_state.pop("arrived", None)
    return arrived


def report_reading(name: str, problem: str) -> None:
    """Tell a user who has closed the panel how the reading of their file went."""
    upload: Upload | None = st.session_state.get("upload")
    if upload and upload.outcome and upload.name == name:
        text = problem and f"{quoted(name)} is not loaded yet. {problem} Open its panel to go on."
        upload.finish(text, is_problem=bool(problem), in_panel=True)


def acknowledge(page: str) -> None:
    """Tell the browser how much has arrived, on which it sends more. Every page calls this."""
    upload: Upload | None = st.session_state.get("upload")
    answer = upload and {"id": upload.id, "received": len(upload.data), "outcome": upload.outcome}
    data = {"receiver": f"{session().token} {page}", "answer": answer}
    component("transfer")(key="transfer", data=data, on_piece_change=_receive)


def _receive() -> None:
    state = st.session_state
    piece: dict[str, Any] | None = state.get("transfer", {}).get("piece")
    if not piece:
        return
    upload: Upload | None = state.get("upload")
    if upload is None or upload.id != piece["id"]:
        upload = state.upload = Upload(piece["id"], piece["name"], piece["size"])
    content = zlib.decompressobj().decompress(base64.b64decode(piece["data"]), MAX_PIECE_BYTES)
    with upload.lock:
        try:
            if not upload.outcome and upload.add(piece["offset"], content):
                _deliver(upload, piece["kind"])
        except InputError as error:
            upload.finish(f"{quoted(upload.name)} was not loaded. {error}", is_problem=True)


def _deliver(upload: Upload, kind: str) -> None:
    if kind == "backup":
        text, is_problem = load_and_describe(session().saved, bytes(upload.data))
        upload.finish(text, is_problem=is_problem)
    else:
        st.session_state.arrived = bytes(upload.data), upload.name
        upload.finish(f"{quoted(upload.name)} opens on the next page that shows your graph.")
