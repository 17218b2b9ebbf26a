"""A film is a run as the player shows it, frame by frame."""

import hashlib
from dataclasses import dataclass
from functools import singledispatch
from unicodedata import bidirectional

from ..model.instance import Instance
from ..run import Run
from ..support import Progress, unwatched
from ..support.text import braced
from .drawing import Drawing
from .encoding import dumps
from .matroid import matroid_film
from .schema import FilmBase, Frames, MatroidFilm, UnconstrainedFilm
from .unconstrained import unconstrained_film


@dataclass(frozen=True, eq=False)
class Film:
    trace: Run
    text: str
    """The film as JSON."""
    id: str
    frames: Frames

    @property
    def sweep(self) -> int:
        """How many frames come before the run turns to its answer."""
        return next(k for k, kind in enumerate(self.frames["kind"]) if kind in ("rewind", "done"))


@singledispatch
def _film_data(
    trace: Run, instance: Instance, base: FilmBase, progress: Progress
) -> UnconstrainedFilm | MatroidFilm:
    raise NotImplementedError


_film_data.register(unconstrained_film)
_film_data.register(matroid_film)


def _isolated(name: str) -> str:
    """Wrap a name that is written from right to left, so that it cannot reorder its list."""
    turns = any(bidirectional(letter) in ("R", "AL", "RLO", "RLE") for letter in name)
    return f"\u2068{name}\u2069" if turns else name


def make_film(instance: Instance, trace: Run, progress: Progress = unwatched) -> Film:
    drawing = Drawing(instance if trace.constrained else instance.with_constraint(None))
    base: FilmBase = {
        "title": instance.name,
        "graph": drawing.graph_data(),
        "objective": drawing.cut_data(),
        "sampled": not trace.objective.exact,
        "result": {
            "set": braced([*map(_isolated, trace.set[:24]), *trace.set[24:]], most=24),
            "size": len(trace.set),
            "value": trace.value,
        },
    }
    data = _film_data(trace, drawing.instance, base, progress)
    text = dumps(data)
    return Film(trace, text, hashlib.sha256(text.encode()).hexdigest(), data["frames"])
