"""The linear relaxation of a graph with no constraint, as one minimum cut (roof duality)."""

import math
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ..objectives import Cut
from ..support import Floats
from ..support.child import without_stalling
from .matrices import Matrix, power_above
from .weight_unit import WeightUnit

_CAPACITY_BITS = 29
"""The flow is in 32-bit integers, with room for rounding up and for a reversed arc."""
_FEW_ARCS = 50_000
"""Up to here the flow takes less time than a child process needs to start."""


class Roof(NamedTuple):
    """Some set that agrees with the whole coordinates of `x` is within `slack` of OPT."""

    upper: float
    x: Floats
    slack: float


def roof_bound(cut: Cut, weight_unit: WeightUnit) -> Roof:
    """The most of Σ w·min(x_u, 1 − x_v), or just above it, and a half-integral x that gets it.

    Each vertex v has a twin that stands for 1 − x_v. Untying the twins leaves a minimum cut.
    """
    from scipy.sparse.csgraph import breadth_first_order, maximum_flow  # slow to import

    arcs: Matrix = cut.arcs.copy()
    n, busiest = len(cut.vertices), float(cut.scales.max())
    if busiest < weight_unit.size * 2**_CAPACITY_BITS:
        unit, slack, arcs.data = weight_unit.size, 0.0, np.rint(arcs.data / weight_unit.size)
    else:
        # Heavier arcs can only raise OPT, so rounding up is safe.
        unit = max(power_above(busiest) / 2**_CAPACITY_BITS, math.ulp(0))
        arcs.data = np.maximum(np.ceil(arcs.data / unit), 1)
        slack = float((arcs.data * unit - cut.arcs.data).sum())
    out, both, each = arcs.sum(axis=1), (arcs + arcs.T).tocoo(), np.arange(n)
    source, sink = 2 * n, 2 * n + 1
    tails = np.concatenate([np.full(n, source), both.row, n + each]).astype(np.int32)
    heads = np.concatenate([each, n + both.col, np.full(n, sink)]).astype(np.int32)
    capacities = np.concatenate([out, both.data, out]).astype(np.int32)
    network = sparse.csr_array((capacities, (tails, heads)), shape=(sink + 1, sink + 1))
    find_flow = maximum_flow if arcs.nnz <= _FEW_ARCS else without_stalling(maximum_flow)
    flow = find_flow(network, source, sink).flow
    reached = np.zeros(sink + 1)
    reached[breadth_first_order(network - flow > 0, source, return_predecessors=False)] = 1
    passed = int(flow[[source]].data.sum(dtype=np.int64))
    x = (reached[:n] + 1 - reached[n:source]) / 2
    return Roof((float(out.sum()) - passed / 2) * unit, x, slack)
