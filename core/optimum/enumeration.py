"""What needs no solver: trying every set of a small instance, and adding up weights."""

import numpy as np

from ..model.collecting import Ends
from ..model.constraint import groups_of
from ..model.instance import Instance
from ..objectives import Cut
from ..support import Ints, Mask
from .groups import Groups

MAX_ENUMERATED_VERTICES = 20
MAX_ENUMERATION_WORK = 20_000_000


def is_enumerable(instance: Instance) -> bool:
    """Whether trying every set takes only a moment."""
    n = len(instance.vertices)
    passes = len(instance.weights) + len(groups_of(instance.constraint))
    return n <= MAX_ENUMERATED_VERTICES and (passes + 1) << n <= MAX_ENUMERATION_WORK


def _bit_sets(sides: Ends) -> list[int]:
    return [sum(1 << vertex for vertex in side) for side in sides.lists()]


def best_of_all(instance: Instance, groups: Groups) -> Mask:
    sets = np.arange(1 << groups.n, dtype=np.int32)
    values = np.zeros(len(sets))
    edges = zip(_bit_sets(instance.tails), _bit_sets(instance.heads), instance.weights, strict=True)
    for tails, heads, weight in edges:
        values += weight * ((sets & tails != 0) & (sets & heads != heads))
    sizes = np.zeros(1, dtype=np.int8)
    for _ in range(groups.n):
        sizes = np.append(sizes, sizes + 1)
    for members, limit in zip(_bit_sets(groups.sides), groups.limits, strict=True):
        held = sizes[sets & members]
        values[held != limit if groups.exact else held > limit] = -1
    best: Ints = int(values.argmax()) >> np.arange(groups.n)
    return (best & 1).astype(np.bool_)


def weight_sum_bound(cut: Cut, groups: Groups) -> float:
    """A bound on OPT from sums of weights.

    Of two opposite arcs only one is cut; and f(S) is at most the sum of its f({v}).
    """
    instance = cut.instance
    cuttable = cut.arcs.maximum(cut.arcs.T).sum() / 2
    cuttable += instance.weights[instance.edge_sizes > 2].sum()
    tails, heads = instance.tails, instance.heads
    only_head = np.where(heads.sizes == 1, heads.vertex[heads.start[:-1]], -1)
    cuts = tails.vertex != only_head[tails.edge]
    alone = np.bincount(tails.vertex[cuts], instance.weights[tails.edge[cuts]], groups.n)
    return min(float(cuttable), groups.heaviest_total(alone.astype(np.float64)))
