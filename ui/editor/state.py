"""Applies the editor's commands, each once and in turn.

The browser shows an edit at once, and sends every command again until it is acknowledged. So
none is lost when Streamlit merges reruns.
"""

import threading
from dataclasses import dataclass, field
from typing import Any

from core import InputError, Instance, LimitError
from core.drawing.editing import redrawn, reread, tidied
from core.formats import Alternative, alternatives_in

from ..state.session import Session, Shown
from ..work.budget import reading_limits

MAX_EDITED_VERTICES = 1_000
MAX_EDITED_ENDPOINTS = 12_000
SIZE_LIMIT = (
    f"Editing is for up to {MAX_EDITED_VERTICES:,} vertices and {MAX_EDITED_ENDPOINTS:,} edge "
    "endpoints. A larger graph can be loaded, run and saved."
)


def is_editable(instance: Instance) -> bool:
    endpoints = int(instance.edge_sizes.sum())
    return len(instance.vertices) <= MAX_EDITED_VERTICES and endpoints <= MAX_EDITED_ENDPOINTS


def _editable(instance: Instance) -> Instance:
    if not is_editable(instance):
        raise LimitError(SIZE_LIMIT)
    return instance


@dataclass
class EditorState:
    done: tuple[str, int] = ("", 0)
    """The editor that gave the last command, and that command's number."""
    problem: str = ""
    text_problem: str = ""
    rejected_text: str = ""
    """The text that `text_problem` is about. It is kept here, so that it outlasts the page."""
    text_notes: tuple[str, ...] = ()
    text_choices: tuple[Alternative, ...] = ()
    wants_run: bool = False
    _typed: Shown | None = None
    _lock: threading.Lock = field(default_factory=threading.Lock)

    def apply(self, current: Session, editor: str, commands: list[dict[str, Any]]) -> None:
        # An interrupted run of the page may still be at work in its own thread.
        with self._lock:
            for command in commands:
                if editor != self.done[0] or command["number"] > self.done[1]:
                    self.done, self.problem = (editor, command["number"]), ""
                    try:
                        self._apply(current, command)
                    except InputError as error:
                        self.problem = str(error)

    def _apply(self, current: Session, command: dict[str, Any]) -> None:
        match command["kind"]:
            case "draw":
                current.show_own(_editable(redrawn(current.instance, command["graph"])))
            case "type":
                self._type(
                    current, str(command["text"]), bool(command["continues"]), command.get("choice")
                )
            case "tidy":
                current.show_own(tidied(current.instance))
            case "clear":
                current.show_own(Instance.from_edges([]), afresh=True)
                self.text_problem = ""
            case "discard":
                self.text_problem = ""
            case "undo":
                current.undo()
            case "redo":
                current.redo()
            case "run":
                self.wants_run = not self.text_problem

    def _type(self, current: Session, text: str, continues: bool, choice: object) -> None:
        """Take the typed text as the graph.

        Keystrokes in a row count as one edit of the graph as it was before the first.

        Otherwise a vertex would lose its position while its name is half typed.
        """
        amends = continues and current.shown is self._typed
        before = current.past[-1] if amends else current.shown
        try:
            instance, self.text_notes, self.text_choices = reread(
                before.instance, text, choice, reading_limits()
            )
            _editable(instance)
            if amends:
                current.amend(instance)
            else:
                current.show_own(instance)
            self._typed = None if current.shown is before else current.shown
            self.text_problem = ""
        except InputError as error:
            self.text_problem, self.rejected_text, self.text_notes = str(error), text, ()
            self.text_choices = alternatives_in(error)
