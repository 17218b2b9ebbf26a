"""OPT: by enumeration when small, by integer programming otherwise, and as an interval if open."""

import math
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from .errors import InputError
from .model.constraint import groups_of, inner_first
from .model.instance import Instance, Sides, mask_of, names_of
from .objectives import Cut
from .support.arrays import Floats, Ints, Mask

DEFAULT_SECONDS = 10.0
MAX_ENUMERATED_VERTICES = 20
MAX_ENUMERATION_WORK = 20_000_000
MAX_SOLVER_EDGES = 30_000
SOLVER_EDGES_A_SECOND = 3_000


@dataclass(frozen=True)
class Optimum:
    """lower ≤ OPT ≤ upper, where `set` is feasible and worth `lower`."""

    lower: float
    upper: float
    set: tuple[str, ...]
    method: str

    @property
    def proven(self) -> bool:
        return self.lower == self.upper

    def combined(self, other: "Optimum") -> "Optimum":
        """The tighter of each bound, credited to this one's method."""
        best, upper = max(self, other, key=lambda o: o.lower), min(self.upper, other.upper)
        return Optimum(best.lower, _settled(best.lower, upper), best.set, self.method)

    def ratio(self, value: float) -> tuple[float, float]:
        """The interval that value/OPT lies in. When OPT is 0, every set is optimal."""
        least = value / self.upper if self.upper else 1.0
        return least, value / self.lower if value < self.lower else 1.0


def is_enumerable(instance: Instance) -> bool:
    """Whether trying every set takes only a moment."""
    n = len(instance.vertices)
    passes = len(instance.weights) + len(groups_of(instance.constraint))
    return n <= MAX_ENUMERATED_VERTICES and (passes + 1) << n <= MAX_ENUMERATION_WORK


def is_solvable(instance: Instance, seconds: float) -> bool:
    """On more edges HiGHS overruns its time limit by far, and adds nothing to the cheap bounds."""
    most = min(SOLVER_EDGES_A_SECOND * max(seconds, 1), MAX_SOLVER_EDGES)
    return seconds > 0 and len(instance.weights) <= most


def find_optimum(
    instance: Instance,
    *,
    seconds: float = DEFAULT_SECONDS,
    known: tuple[str, ...] | None = None,
    ceiling: float = math.inf,
) -> Optimum:
    """The best cut under the instance's constraint. With `seconds` 0, only the cheap bounds.

    `known` is a feasible set to start from, and `ceiling` an upper bound proven elsewhere.
    """
    if not seconds >= 0:
        raise InputError(f"The solver's time must be 0 or more seconds, not {seconds}.")
    cut, groups = Cut(instance), _Groups(instance)
    best = groups.some_feasible_set() if known is None else mask_of(instance.vertices, known)
    if not groups.allow(best):
        raise InputError("The known set does not meet the constraint.")
    upper, method = min(ceiling, _cheap_ceiling(cut, groups)), "cheap bounds"
    found: Mask | None = None
    if seconds and is_enumerable(instance):
        found, method = _enumerate(instance, groups), "enumeration"
        upper = cut.value(found)
    elif cut.value(best) < upper and is_solvable(instance, seconds):
        found, solver_ceiling = _solve(cut, groups, seconds)
        upper, method = min(upper, solver_ceiling), "integer programming"
    if found is not None and groups.allow(found) and cut.value(found) > cut.value(best):
        best = found
    lower = cut.value(best)
    if _whole(instance.weights):
        upper = float(math.floor(upper * (1 + 1e-12) + 1e-6))
    return Optimum(lower, _settled(lower, upper), names_of(instance.vertices, best), method)


def _settled(lower: float, upper: float) -> float:
    """The upper bound, or the lower one if only rounding keeps them apart."""
    return lower if upper <= lower * (1 + 1e-12) else upper


def _whole(weights: Floats) -> bool:
    return bool((weights == np.floor(weights)).all())


class _Groups:
    """The constraint by vertex number, smallest group first."""

    def __init__(self, instance: Instance) -> None:
        constraint = instance.constraint
        self.n = len(instance.vertices)
        self.exact = bool(constraint and constraint.exact)
        self.groups = inner_first(constraint)
        self.sides = Sides.pack([tuple(instance.index[v] for v in g.members) for g in self.groups])
        self.limits = np.array([min(g.limit, self.n + 1) for g in self.groups], dtype=np.int64)
        self.members = [np.array(members, dtype=np.int64) for members in self.sides.lists()]

    def allow(self, chosen: Mask) -> bool:
        held = self.sides.count_in(chosen)
        return bool((held == self.limits if self.exact else held <= self.limits).all())

    def some_feasible_set(self) -> Mask:
        chosen, decided = np.zeros((2, self.n), dtype=np.bool_)
        if not self.exact:
            return chosen
        for group, members in zip(self.groups, self.members, strict=True):
            missing, spare = group.limit - int(chosen[members].sum()), members[~decided[members]]
            if not 0 <= missing <= len(spare):
                raise InputError(
                    f"No set holds exactly {group.limit} of group {group.label} "
                    "and meets the other limits."
                )
            chosen[spare[:missing]] = decided[members] = True
        return chosen

    def heaviest_total(self, worth: Floats) -> float:
        """The greatest total worth of an independent set, by the greedy rule."""
        worth = worth.copy()
        for members, limit in zip(self.members, self.limits, strict=True):
            worth[members[np.argsort(-worth[members])[limit:]]] = 0
        return float(worth.sum())


def _cheap_ceiling(cut: Cut, groups: _Groups) -> float:
    """Of two opposite arcs only one is cut; and f(S) is at most the sum of its f({v})."""
    instance = cut.instance
    cuttable = cut.arcs.maximum(cut.arcs.T).sum() / 2
    cuttable += instance.weights[instance.edge_sizes > 2].sum()
    alone = np.maximum(cut.gradient(np.zeros(groups.n)), 0)
    return min(float(cuttable), groups.heaviest_total(alone))


def _bit_sets(sides: Sides) -> list[int]:
    return [sum(1 << vertex for vertex in side) for side in sides.lists()]


def _enumerate(instance: Instance, groups: _Groups) -> Mask:
    sets = np.arange(1 << groups.n, dtype=np.int32)
    values = np.zeros(len(sets))
    edges = zip(_bit_sets(instance.tails), _bit_sets(instance.heads), instance.weights, strict=True)
    for tails, heads, weight in edges:
        values += weight * ((sets & tails != 0) & (sets & heads != heads))
    for members, limit in zip(_bit_sets(groups.sides), groups.limits, strict=True):
        held = np.bitwise_count(sets & members)
        values[held != limit if groups.exact else held > limit] = -1
    best: Ints = int(values.argmax()) >> np.arange(groups.n)
    return (best & 1).astype(np.bool_)


def _incidence(sides: Sides, n: int) -> "sparse.csr_array[np.float64]":
    entries = (np.ones(len(sides.vertex)), sides.vertex, sides.start)
    return sparse.csr_array(entries, shape=(len(sides.sizes), n))


def _solve(cut: Cut, groups: _Groups, seconds: float) -> tuple[Mask | None, float]:
    """Maximise Σ w·y, where y_e is at most the tails held and at most the heads left out."""
    from scipy.optimize import Bounds, LinearConstraint, milp  # slow to import

    instance, n, m = cut.instance, groups.n, len(cut.instance.weights)
    weights, each = instance.weights, sparse.eye_array(m, format="csr")
    # The solver's tolerances are absolute, so the lightest weight is brought to 1 if it can be.
    unit = 1.0 if _whole(weights) else float(weights.min())
    unit = max(unit, float(weights.max()) / 1e9)
    rows = sparse.block_array(
        [
            [-_incidence(instance.tails, n), each],
            [_incidence(instance.heads, n), each],
            [_incidence(groups.sides, n), None],
        ],
        format="csr",
        dtype=np.float64,
    )
    most = np.concatenate([np.zeros(m), instance.heads.sizes, groups.limits])
    least = np.where(groups.exact & (np.arange(len(most)) >= 2 * m), most, -np.inf)
    result = milp(
        np.concatenate([np.zeros(n), -weights / unit]),
        constraints=LinearConstraint(rows, least, most),
        integrality=(np.arange(n + m) < n).astype(np.int64),
        bounds=Bounds(0, 1),
        options={"time_limit": seconds, "mip_rel_gap": 0},
    )
    if result.x is None:
        return None, math.inf
    found = result.x[:n] > 0.5
    too_light = float(weights[weights < unit * 1e-4].sum())
    proven = (
        cut.value(found) if result.status == 0 else -(result.mip_dual_bound or -math.inf) * unit
    )
    return found, proven + too_light
