"""How large a graph the symmetry search takes, and what to do with a larger one."""

from dataclasses import replace

import numpy as np

from ..errors import LimitError
from ..model.instance import Instance
from ..model.limits import check_limit

MAX_GAP_VERTICES = 2_000
MAX_GAP_ENDPOINTS = 120_000
NEXT_STEP = "Try a part of the graph, or a smaller one of the same family."


def check_size(instance: Instance) -> None:
    try:
        check_limit(len(instance.vertices), MAX_GAP_VERTICES, "vertices for a symmetry search")
        endpoints = int(instance.edge_sizes.sum())
        check_limit(endpoints, MAX_GAP_ENDPOINTS, "edge endpoints for a symmetry search")
    except LimitError as error:
        raise LimitError(f"{error} {NEXT_STEP}") from None


def busiest_part(instance: Instance) -> Instance:
    """As many of the vertices with most edges as fit, and the edges among them."""
    sides, n = (instance.tails, instance.heads), len(instance.vertices)
    degrees = np.bincount(np.concatenate([side.vertex for side in sides]), minlength=n)
    rank = np.argsort(np.argsort(-degrees, kind="stable"))
    last = np.zeros(len(instance.weights), dtype=np.int64)
    for side in sides:
        np.maximum.at(last, side.edge, rank[side.vertex])
    endpoints = np.bincount(last, instance.edge_sizes, n).cumsum()
    count = min(int((endpoints <= MAX_GAP_ENDPOINTS).sum()), MAX_GAP_VERTICES)
    return replace(
        instance.part(rank < count, last < count), name=f"Part of {instance.name or 'a graph'}"
    )
