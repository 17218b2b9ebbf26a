"""OPT by integer programming, with HiGHS."""

import math
from typing import NamedTuple

import numpy as np
import scipy

from ..model.instance import Instance
from ..objectives import Cut
from ..support import Mask
from ..support.child import without_stalling
from .groups import Groups
from .interval import UpperBound
from .matrices import blocks, diagonal, incidence, power_above
from .roof import Roof
from .weight_unit import WeightUnit

FEW_EDGES = 2_000

_MAX_EDGES = 30_000
_EDGES_A_SECOND = 3_000
_HEAVIEST_COST = 2.0**26
_GAP_TOLERANCE = 1e-6
_COST_TOLERANCE = 1e-7
"""HiGHS's own: it overlooks a gap this small, and a cost this small on each variable."""
_OUT_OF_TIME = 1
_OVERRUN_SECONDS = 60
"""How long past its time limit a solver in a child process may take."""
_KEEPS_LOCK = np.lib.NumpyVersion(scipy.__version__) < "1.15.0"


class Answer(NamedTuple):
    found: Mask | None
    upper_bound: UpperBound
    timed_out: bool


class Program:
    """Maximise Σ w·y, where y_e is at most the tails held and at most the heads left out."""

    def __init__(self, instance: Instance, groups: Groups, roof: Roof | None = None) -> None:
        self._groups, self._rest, self._settled = groups, instance, 0.0
        self._x, self.open_edges = np.full(groups.n, 0.5), len(instance.weights)
        # Slack would keep the ends apart, so a small program is better left whole.
        if roof and (not roof.slack or self.open_edges > FEW_EDGES):
            tails, heads = (s.count_in(roof.x == 0.5) > 0 for s in (instance.tails, instance.heads))
            self._x, self.open_edges = roof.x, int((tails & heads).sum())
            decided = Cut(instance).cut_edges(roof.x == 1) & ~tails & ~heads
            self._settled = float(instance.weights[decided].sum()) + roof.slack
            self._rest = instance.part(np.ones(groups.n, dtype=np.bool_), tails | heads)

    def fits(self, seconds: float) -> bool:
        """Whether the program is small enough for HiGHS to keep to its time limit."""
        most = min(_EDGES_A_SECOND * max(seconds, 1), _MAX_EDGES)
        return seconds > 0 and len(self._rest.weights) <= most

    def solve(self, weight_unit: WeightUnit, seconds: float) -> Answer:
        from scipy.optimize import Bounds, LinearConstraint, milp  # slow to import

        instance, groups = self._rest, self._groups
        weights, n, m = instance.weights, groups.n, len(instance.weights)
        # The tolerances are absolute. Whole costs dwarf them; others are made as large as is safe.
        heaviest = float(weights.max(initial=0))
        integral = 0 < heaviest <= _HEAVIEST_COST * weight_unit.size
        unit = (
            weight_unit.size
            if integral
            else max(power_above(heaviest) / _HEAVIEST_COST, math.ulp(0))
        )
        costs, each = np.rint(weights / unit) if integral else weights / unit, diagonal(np.ones(m))
        rows = blocks(
            [
                [-incidence(instance.tails, n), each],
                [incidence(instance.heads, n), each],
                [incidence(groups.sides, n), None],
            ]
        )
        most = np.concatenate([np.zeros(m), instance.heads.sizes, groups.limits])
        least = np.where(groups.exact & (np.arange(len(most)) >= 2 * m), most, -np.inf)
        x = np.append(self._x, np.full(m, 0.5))
        solver = without_stalling(milp, seconds + _OVERRUN_SECONDS) if _KEEPS_LOCK else milp
        result = solver(
            np.concatenate([np.zeros(n), -costs]),
            constraints=LinearConstraint(rows, least, most),
            integrality=(np.arange(n + m) < n).astype(np.int64),
            bounds=Bounds(np.floor(x), np.ceil(x)),
            options={"time_limit": seconds, "mip_rel_gap": 0},
        )
        timed_out = result.status == _OUT_OF_TIME
        if result.x is None or result.mip_dual_bound is None:
            return Answer(None, UpperBound(math.inf), timed_out)
        bound = -result.mip_dual_bound + _GAP_TOLERANCE + _COST_TOLERANCE * (n + m)
        upper_bound = UpperBound(self._settled + bound * unit, numerical=not integral)
        return Answer(result.x[:n] > 0.5, upper_bound, timed_out)
