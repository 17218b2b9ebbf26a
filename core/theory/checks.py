"""The lemmas at every stop of a slider, for the exhibit in static/theory/lemmas.js."""

from collections.abc import Callable
from functools import singledispatch
from typing import NamedTuple

from ..matroid import MatroidRun
from ..model.instance import Instance, mask_of, names_of
from ..optimum import Optimum
from ..run import Run
from ..support import Mask, Progress, unwatched
from ..support.text import braced
from ..unconstrained import UnconstrainedRun
from .exhibits import LEMMA_DEFAULTS, Json
from .lemmas import Claim, curvature, matroid_claims, unconstrained_claims

_FEW_ENDPOINTS = 100_000


class _Stop(NamedTuple):
    """The lemmas at one temperature, with the steps of their proofs and the 2 × 2 box."""

    exact: str
    lemmas: list[Claim]
    steps: list[Claim]
    parts: list[str]


def stops_of(instance: Instance, trace: Run) -> list[float]:
    """The temperatures on the slider. A large graph gets fewer."""
    count = 200 if instance.edge_sizes.sum() <= _FEW_ENDPOINTS else 40
    return [k / count for k in range(round(trace.lowest * count), count + 1)]


def lemmas_data(
    instance: Instance,
    trace: Run,
    optimum: Optimum,
    also: tuple[float, ...] = (),
    progress: Progress = unwatched,
) -> Json:
    """The `data` that `mountExhibit` takes. `also` holds temperatures between the stops."""
    stops, best = stops_of(instance, trace), mask_of(instance.vertices, optimum.set)
    stop_at = _checker(trace, instance, best, optimum.upper)
    frames: list[Json] = []
    for at in sorted({*stops, *also}):
        progress(len(frames) / len(stops))
        exact, lemmas, steps, parts = stop_at(at)
        claims = list(map(_numbers, lemmas + steps))
        frames.append({"at": at, "exact": exact, "claims": claims, "parts": parts})
    about = "an optimal set" if optimum.proven else "the best set known, which the proofs allow"
    settings = (trace.symbol, "part") if steps else (trace.symbol,)
    return {
        "name": "lemmas",
        "defaults": {name: LEMMA_DEFAULTS[name] for name in settings},
        "symbol": trace.symbol,
        "spacing": round(stops[1] - stops[0], 6),
        "note": f"{braced(optimum.set, 6)} is {about}.",
        "claims": [
            {"name": claim.name, "meaning": claim.meaning, "part": part}
            for part, listed in (("lemmas", lemmas), ("steps", steps))
            for claim in listed
        ],
        "frames": frames,
    }


@singledispatch
def _checker(trace: Run, instance: Instance, best: Mask, opt: float) -> Callable[[float], _Stop]:
    """A function that works out the lemmas of this kind of run at a temperature."""
    raise NotImplementedError


@_checker.register
def _(
    trace: UnconstrainedRun, instance: Instance, best: Mask, opt: float
) -> Callable[[float], _Stop]:
    def stop_at(p: float) -> _Stop:
        # At p = 1/2 every set is a local optimum, and from p = 1 there is no next step.
        step = min(max(trace.step_at(p), 1), trace.last_step - 1)
        exact = f"{trace.grid.p(step):.{trace.grid.decimals}f}"
        parts = _parts(instance, trace.set_after(trace.moves_by(step)), best)
        return _Stop(exact, *unconstrained_claims(trace, step, best, opt), parts)

    return stop_at


@_checker.register
def _(trace: MatroidRun, instance: Instance, best: Mask, opt: float) -> Callable[[float], _Stop]:
    bend = curvature(instance)

    def stop_at(t: float) -> _Stop:
        step = min(trace.step_at(t), trace.last_step - 1)
        return _Stop(f"{step}/{trace.total}", matroid_claims(trace, step, best, opt, bend), [], [])

    return stop_at


def _numbers(claim: Claim) -> Json:
    return {name: getattr(claim, name) for name in ("left", "right", "sides", "slack", "unmet")}


def _parts(instance: Instance, held: Mask, best: Mask) -> list[str]:
    """The vertices in each cell of a 2 × 2 box."""
    cells = (row & column for row in (held, ~held) for column in (best, ~best))
    return [braced(names_of(instance.vertices, cell), 4) for cell in cells]
