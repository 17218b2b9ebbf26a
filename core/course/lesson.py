"""What a chapter of the Tour is made of. static/course/tour.js plays it."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from ..model.instance import Instance
from ..playback.drawing import Drawing
from ..playback.encoding import Json, dumps
from ..playback.film import make_film
from ..playback.optimum import optimum_data
from ..report import optimum_after
from ..run import Run
from ..support import Floats, Mask
from ..theory.exhibits import exhibit_data

Test = tuple[str, Literal["<=", "==", ">="], float | str | bool]


@dataclass(frozen=True, eq=False)
class Figure:
    """What stands beside a stop's words. static/course/figures.js builds each kind."""

    kind: Literal["run", "landscape", "slides", "proof", "exhibit"]
    data: Json


class Goal(NamedTuple):
    """What finishes a stop: an event from its figure, with readings that pass every test."""

    event: str
    tests: tuple[Test, ...]


@dataclass(frozen=True)
class Stop:
    """A step of a chapter. Its texts have $formulas$, [[terms]] and [words](@part)."""

    title: str
    """A browser remembers a finished stop by this, so it must not change."""
    text: str
    task: str
    lesson: str
    """What the action showed. It appears once the action is done."""
    figure: Figure
    control: str
    """The one control that the task needs."""
    goal: Goal
    setup: Json = field(default_factory=dict)
    """The state in which the figure opens, and the `answer` that a clicker gives."""


class Link(NamedTuple):
    """Somewhere to go next, by its address in the app and, if it has one, in the static site."""

    label: str
    app: str
    site: str = ""


@dataclass(frozen=True)
class Chapter:
    title: str
    question: str
    """What it answers, for someone who has not begun."""
    stops: list[Stop]
    idea: str
    """Two sentences, which stand over the chapter's questions."""
    links: list[Link]
    linked: tuple[int, ...] = ()
    """The stop that `stop=1`, `stop=2` and so on open, if not the one of that number."""


class Slide(NamedTuple):
    """One state of a figure. static/course/types.d.ts describes its pictures."""

    label: str
    pictures: list[Json]
    status: str = ""
    right: bool = False


def when(event: str, *tests: Test) -> Goal:
    return Goal(event, tests)


RIGHT_SLIDE = when("slide", ("right", "==", True))


def best_value(instance: Instance, trace: Run) -> float:
    """OPT. The Tour's graphs are small enough to try every set."""
    return optimum_after(instance, trace, 1).lower


def run_figure(instance: Instance, trace: Run) -> Figure:
    film = make_film(instance, trace)
    scored = optimum_data(film, optimum_after(instance, trace, 1))
    return Figure("run", {"film": film.text, "optimum": dumps(scored)})


def slides_figure(slides: Iterable[Slide], *opening: Json) -> Figure:
    """The `opening` pictures show until a choice is made."""
    return Figure("slides", {"opening": opening, "slides": [slide._asdict() for slide in slides]})


def picture(caption: str, graph: Instance, x: Floats | Mask, **more: object) -> Json:
    """A graph with a set or a point on it."""
    drawn = Drawing(graph).graph_data()
    return {"caption": caption, "graph": drawn, "x": x.astype(float).tolist(), **more}


def exhibit_figure(name: str) -> Figure:
    return Figure("exhibit", exhibit_data(name))


def sample_link(label: str, key: str, page: str = "./") -> Link:
    return Link(label, f"{page}?sample={key}", f"{key}.html")
