"""Upper bounds on OPT that take one pass over the edges."""

import numpy as np

from ..objectives import Cut
from .groups import Groups


def cheap_ceiling(cut: Cut, groups: Groups) -> float:
    """Of two opposite arcs only one is cut; and f(S) is at most the sum of its f({v})."""
    instance = cut.instance
    cuttable = cut.arcs.maximum(cut.arcs.T).sum() / 2
    cuttable += instance.weights[instance.edge_sizes > 2].sum()
    tails, heads = instance.tails, instance.heads
    only_head = np.where(heads.sizes == 1, heads.vertex[heads.start[:-1]], -1)
    cuts = tails.vertex != only_head[tails.edge]
    alone = np.bincount(tails.vertex[cuts], instance.weights[tails.edge[cuts]], groups.n)
    return min(float(cuttable), groups.heaviest_total(alone.astype(np.float64)))
