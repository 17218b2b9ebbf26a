"""What a chapter of the Tour is made of. static/course/tour.js plays it."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from ..model.instance import Instance
from ..playback.encoding import Json, dumps
from ..playback.film import make_film
from ..playback.optimum import optimum_data
from ..report import optimum_after
from ..run import Run
from ..theory.exhibits import exhibit_data

Test = tuple[str, Literal["<=", "==", ">="], float | str | bool]


@dataclass(frozen=True, eq=False)
class Stage:
    """What stands under a stop's words: the player with a run, an exhibit, or the 2×2 boxes."""

    kind: Literal["run", "exhibit", "boxes"]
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
    focus: str
    """The part of the stage that the task needs."""
    goal: Goal
    setup: Json = field(default_factory=dict)
    """The state in which the stage opens."""
    watch: str = ""
    """Where a phone scrolls to instead of `focus`, if that is always in sight."""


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


def exhibit_stage(name: str) -> Stage:
    return Stage("exhibit", exhibit_data(name))


def sample_link(label: str, key: str, page: str = "./") -> Link:
    return Link(label, f"{page}?sample={key}", f"{key}.html")
