"""The guided tour."""

import ui  # noqa: F401 (first: see its docstring)
from core.course.tour import SHEETS, tour_json
from ui.components import component
from ui.frame.shell import page
from ui.state import settings
from ui.state.session import session

PLACES = ("lesson", "quiz", "chapter", "stop", "at", "move")

with page("tour", *SHEETS) as this:
    this.uses_graph = False
    asked = session().opening
    opening = {name: asked[name] for name in PLACES if name in asked}
    opening["seed"] = settings.get("seed")
    component("tour")(key="tour", data={"course": tour_json(), "opening": opening})
