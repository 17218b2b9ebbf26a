"""A film is a run as the player shows it, frame by frame."""

import hashlib
import re
from dataclasses import dataclass

from ..model.instance import Instance
from ..optimum import Optimum
from ..report import AnyTrace, found_text
from ..support import Progress, unwatched
from ..support.text import braced
from ..unconstrained import Trace
from .drawing import Drawing
from .encoding import Json, dumps
from .matroid import matroid_frames
from .optimum import verdict_on
from .unconstrained import unconstrained_frames

_KEPT = ("kind", "step", "temperature", "F", "phi", "best")


@dataclass(frozen=True, eq=False)
class Film:
    trace: AnyTrace
    text: str
    """The film as JSON."""
    id: str
    frames: Json
    """The columns that outlive the text: kind, step, temperature, F, phi and best."""

    @property
    def sweep(self) -> int:
        """How many frames come before the run turns to its answer."""
        kinds: list[str] = self.frames["kind"]
        return kinds.index("done" if isinstance(self.trace, Trace) else "rewind")


def make_film(instance: Instance, trace: AnyTrace, progress: Progress = unwatched) -> Film:
    if isinstance(trace, Trace):
        instance = instance.with_constraint(None)
        content = unconstrained_frames(instance, trace, progress)
    else:
        content = matroid_frames(instance, trace, progress)
    result = {
        "set": braced(trace.set, most=24),
        "size": len(trace.set),
        "value": trace.value,
        # The player adds the temperature, in its own way.
        "found": re.split(",? at [pt] = ", found_text(trace))[0],
    }
    drawing = Drawing(instance)
    graphs = {"graph": drawing.encoded(), "whole": drawing.whole()}
    text = dumps({**content, **graphs, "title": instance.name, "result": result})
    kept = {name: content["frames"][name] for name in _KEPT}
    return Film(trace, text, hashlib.sha256(text.encode()).hexdigest(), kept)


def verdict(film: Film, optimum: Optimum, *, pending: bool = False) -> Json:
    """The part of what the player shows that depends on OPT."""
    return {**verdict_on(film.trace, film.frames, optimum), "pending": pending}
