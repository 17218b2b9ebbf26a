"""What a chapter of the Tour is made of. static/course/tour.js plays it."""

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
class Stage:
    """What stands under a stop's words. static/course/figures.js mounts each kind."""

    kind: Literal["run", "exhibit", "boxes", "landscape", "pictures"]
    data: Json


class Goal(NamedTuple):
    """It is reached when the stage reports this event, with readings that pass every test."""

    event: str
    tests: tuple[Test, ...]


@dataclass(frozen=True)
class Stop:
    """Its texts are typeset, with $formulas$ and [[terms]]."""

    title: str
    text: str
    task: str
    lesson: str
    """What the action showed. It appears once the action is done."""
    stage: Stage
    control: str
    """The one control that the task needs. The stage leaves out the others."""
    goal: Goal
    setup: Json = field(default_factory=dict)
    """The state in which the stage opens."""
    link: int = 0
    """The stop's number in links, where that is not its place in the chapter."""


class Link(NamedTuple):
    """Somewhere to go next, by its address in the app and, if it has one, in the static site."""

    label: str
    app: str
    site: str = ""


@dataclass(frozen=True)
class Chapter:
    title: str
    stops: list[Stop]
    summary: str
    links: list[Link]


def when(event: str, *tests: Test) -> Goal:
    return Goal(event, tests)


def best_value(instance: Instance, trace: Run) -> float:
    """OPT. The Tour's graphs are small enough to try every set."""
    return optimum_after(instance, trace, 1).lower


def run_stage(instance: Instance, trace: Run) -> Stage:
    film = make_film(instance, trace)
    scored = optimum_data(film, optimum_after(instance, trace, 1))
    return Stage("run", {"film": film.text, "optimum": dumps(scored)})


def pictures_stage(graph: Instance, *pictures: tuple[str, Floats | Mask]) -> Stage:
    """Two drawings of one graph, each with a caption and a set or a point x."""
    shown = [{"caption": caption, "x": x.astype(float).tolist()} for caption, x in pictures]
    return Stage("pictures", {"graph": Drawing(graph).graph_data(), "pictures": shown})


def exhibit_stage(name: str) -> Stage:
    return Stage("exhibit", exhibit_data(name))


def sample_link(label: str, key: str, page: str = "./") -> Link:
    return Link(label, f"{page}?sample={key}", f"{key}.html")
