"""The linear relaxation of any instance: y_e ≤ 1, y_e ≤ Σ x_tail and y_e ≤ Σ (1 − x_head).

Any prices α, β ≥ 0 on the last two rows bound OPT, so the search for good ones needs no trust
and can stop at any time. It is the primal-dual method of Chambolle and Pock.
"""

import sys

import numpy as np

from ..model.instance import Instance
from ..support import Floats
from .groups import Groups
from .matrices import incidence, power_above

_WORK = 60_000_000
_LEVEL_OVERHEAD = 10_000
_MAX_STEPS = 1_000
_STEPS_A_ROUND = 25
_BISECTIONS = 20
_CLOSE_ENOUGH = 1e-6


def linear_bound(instance: Instance, groups: Groups) -> tuple[float, Floats]:
    """An upper bound on OPT, and the relaxation's x. Exact limits are read as “at most”."""
    n, unit = groups.n, power_above(instance.weights.max())
    # The floor keeps the steps finite, and heavier edges can only raise the bound.
    weights = np.maximum(instance.weights / unit, 1e-100)
    tails, heads = incidence(instance.tails, n), incidence(instance.heads, n)
    as_tail, as_head = tails.T.tocsr(), heads.T.tocsr()
    head_sizes = instance.heads.sizes.astype(np.float64)
    x_step = 1 / np.maximum(as_tail @ weights + as_head @ weights, weights.min())
    price_step = weights / np.maximum(instance.tails.sizes, head_sizes)

    def bound(alpha: Floats, beta: Floats) -> float:
        unpriced = np.maximum(weights - alpha - beta, 0).sum() + beta @ head_sizes
        gain, loss = as_tail @ alpha, as_head @ beta
        rounding = 2 * sys.float_info.epsilon * (tails.nnz + heads.nnz + n)
        total = unpriced + groups.heaviest_total(gain * (1 + rounding) - loss)
        return float(total * (1 + rounding))

    x, alpha, beta = np.zeros(n), weights.copy(), np.zeros(len(weights))
    best = bound(alpha, beta)
    cost = tails.nnz + heads.nnz + n
    cost += sum(3 * len(level.vertex) + _LEVEL_OVERHEAD for level in groups.levels)
    for _ in range(min(_WORK // cost, _MAX_STEPS) // _STEPS_A_ROUND + 1):
        for _ in range(_STEPS_A_ROUND):
            wish = x + x_step * (as_tail @ alpha - as_head @ beta)
            last, x = x, _nearest_feasible(wish, x_step, groups)
            ahead = 2 * x - last
            alpha, beta = _nearest_prices(
                alpha + price_step * (1 - tails @ ahead),
                beta + price_step * (1 - head_sizes + heads @ ahead),
                weights,
            )
        best = min(best, bound(alpha, beta))
        reached = weights @ np.minimum(np.minimum(tails @ x, head_sizes - heads @ x), 1)
        if best <= reached * (1 + _CLOSE_ENOUGH):
            break
    return best * unit, x


def _nearest_prices(alpha: Floats, beta: Floats, weights: Floats) -> tuple[Floats, Floats]:
    """The nearest point of the triangle α, β ≥ 0, α + β ≤ w."""
    excess = np.maximum(alpha + beta - weights, 0) / 2
    return np.clip(alpha - excess, 0, weights), np.clip(beta - excess, 0, weights)


def _nearest_feasible(wish: Floats, step: Floats, groups: Groups) -> Floats:
    """Each full group lowers its members by a toll, found by bisection, times their steps."""
    x, count = np.clip(wish, 0, 1), len(groups.limits)
    for level in groups.levels:
        over = np.bincount(level.group, x[level.vertex], count) > groups.limits
        vertex, group = (column[over[level.group] & (x[level.vertex] > 0)] for column in level)
        wished, steps, caps = wish[vertex], step[vertex], x[vertex]
        toll, span = np.zeros((2, count))
        np.maximum.at(span, group, wished / steps)
        for _ in range(_BISECTIONS if len(vertex) else 0):
            span /= 2
            held = np.minimum(np.maximum(wished - steps * (toll + span)[group], 0), caps)
            toll += span * (np.bincount(group, held, count) > groups.limits)
        x[vertex] = np.clip(wished - steps * (toll + span)[group], 0, caps)
    return x
