"""Upper bounds on OPT that take one pass over the edges."""

import numpy as np

from ..objectives import Cut
from .groups import Groups


def cheap_ceiling(cut: Cut, groups: Groups) -> float:
    """Of two opposite arcs only one is cut; and f(S) is at most the sum of its f({v})."""
    instance = cut.instance
    cuttable = cut.arcs.maximum(cut.arcs.T).sum() / 2
    cuttable += instance.weights[instance.edge_sizes > 2].sum()
    alone = np.maximum(cut.gradient(np.zeros(groups.n)), 0)
    return min(float(cuttable), groups.heaviest_total(alone))
