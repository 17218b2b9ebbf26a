"""The proof of Lemma 3.3 as a chain of five numbers, worked out along a real run."""

import numpy as np

from ..model.instance import Instance, mask_of
from ..playback.drawing import Drawing
from ..playback.encoding import Json
from ..report import optimum_after
from ..support import Mask
from ..unconstrained import UnconstrainedRun, anneal

DELTA = 0.01


def boxes_data(graph: Instance) -> Json:
    trace = anneal(graph, delta=DELTA)
    optimum = mask_of(graph.vertices, optimum_after(graph, trace, 1).set)
    return {
        "graph": Drawing(graph).graph_data(),
        "optimum": optimum.tolist(),
        "opt": trace.objective.value(optimum),
        "moments": [_moment(trace, step, optimum) for step in range(1, trace.grid.last)],
    }


def _moment(trace: UnconstrainedRun, step: int, optimum: Mask) -> Json:
    objective, p, x = trace.objective, trace.grid.p(step), trace.x_at(step)
    held, q = trace.set_after(trace.moves_by(step)), 1 - p

    def box(a: float, b: float, c: float, d: float) -> float:
        point = np.where(held, np.where(optimum, a, b), np.where(optimum, c, d))
        return objective.extension(point.astype(np.float64))

    gradient, phi, opt = objective.gradient(x), box(p, p, q, q), box(1, 0, 1, 0)
    chain = [
        q * float(np.where(held, gradient, -gradient).sum()),
        float((optimum - x) @ gradient),
        box(1, p, 1, q) + box(p, 0, q, 0) - 2 * phi,
        2 * q * opt + (p - q) * (box(1, 1, 1, 0) + box(1, 0, 0, 0)) - 2 * phi,
        opt - 2 * phi - (p - q) * box(0, 0, 1, 1),
    ]
    return {"p": p, "held": held.tolist(), "phi": phi, "chain": chain}
