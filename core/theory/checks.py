"""The lemmas at every stop of a slider, for the exhibit in static/theory/lemmas.js."""

from ..matroid import MatroidTrace
from ..model.instance import Instance, mask_of, names_of
from ..optimum import Optimum
from ..support import Mask, Progress, unwatched
from ..support.text import braced
from ..unconstrained import Trace
from .exhibits import LEMMA_DEFAULTS, Json
from .lemmas import Claim, curvature, matroid_claims, unconstrained_claims

_FEW_ENDPOINTS = 100_000


def stops_of(instance: Instance, trace: Trace | MatroidTrace) -> list[float]:
    """The temperatures on the slider. A large graph gets fewer."""
    count = 200 if instance.edge_sizes.sum() <= _FEW_ENDPOINTS else 40
    return [k / count for k in range(count // 2 if isinstance(trace, Trace) else 0, count + 1)]


def lemmas_data(
    instance: Instance,
    trace: Trace | MatroidTrace,
    optimum: Optimum,
    also: tuple[float, ...] = (),
    progress: Progress = unwatched,
) -> Json:
    """The `data` that `mountExhibit` takes. `also` holds temperatures between the stops."""
    stops, best = stops_of(instance, trace), mask_of(instance.vertices, optimum.set)
    bend = 0.0 if isinstance(trace, Trace) else curvature(instance)
    frames: list[Json] = []
    for at in sorted({*stops, *also}):
        progress(len(frames) / len(stops))
        if isinstance(trace, Trace):
            # At p = 1/2 every set is a local optimum, and from p = 1 there is no next step.
            step = min(max(trace.grid.step_at(at), 1), trace.grid.step_at(1) - 1)
            lemmas, steps = unconstrained_claims(trace, step, best, optimum.upper)
            exact = f"{trace.grid.p(step):.{trace.grid.decimals}f}"
            parts = _parts(instance, trace.set_after(trace.moves_by(step)), best)
        else:
            step = min(trace.step_at(at), trace.total - 1)
            lemmas, steps = matroid_claims(trace, step, best, optimum.upper, bend), []
            exact, parts = f"{step}/{trace.total}", []
        claims = list(map(_numbers, lemmas + steps))
        frames.append({"at": at, "exact": exact, "claims": claims, "parts": parts})
    about = "an optimal set" if optimum.proven else "the best set known, which the proofs allow"
    unconstrained = isinstance(trace, Trace)
    return {
        "name": "lemmas",
        "defaults": {n: LEMMA_DEFAULTS[n] for n in (("p", "part") if unconstrained else ("t",))},
        "symbol": "p" if unconstrained else "t",
        "spacing": round(stops[1] - stops[0], 6),
        "note": f"{braced(optimum.set, 6)} is {about}.",
        "claims": [
            {"name": claim.name, "meaning": claim.meaning, "part": part}
            for part, listed in (("lemmas", lemmas), ("steps", steps))
            for claim in listed
        ],
        "frames": frames,
    }


def _numbers(claim: Claim) -> Json:
    return {name: getattr(claim, name) for name in ("left", "right", "sides", "slack", "unmet")}


def _parts(instance: Instance, held: Mask, best: Mask) -> list[str]:
    """The vertices in each cell of a 2 × 2 box."""
    cells = (row & column for row in (held, ~held) for column in (best, ~best))
    return [braced(names_of(instance.vertices, cell), 4) for cell in cells]
