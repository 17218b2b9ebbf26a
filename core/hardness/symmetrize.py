"""Points as maps from vertex names to numbers, and the averaging that turns x into x̄."""

import math
from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from ..errors import InputError
from ..model.instance import Instance, mask_of
from ..objectives import Cut
from ..support.text import braced, quoted

Point = Mapping[str, float]
Orbits = tuple[tuple[str, ...], ...]

FEASIBILITY_TOLERANCE = 1e-9


def symmetrized(x: Point, orbits: Iterable[Sequence[str]]) -> dict[str, float]:
    """x̄ of equation (13): each value is replaced by the mean over its orbit."""
    averaged = dict(x)
    for orbit in orbits:
        averaged.update(dict.fromkeys(orbit, math.fsum(x[v] for v in orbit) / len(orbit)))
    return averaged


def indicator(instance: Instance, chosen: Iterable[str]) -> dict[str, float]:
    """A set as a point."""
    held = mask_of(instance.vertices, chosen)
    return dict(zip(instance.vertices, map(float, held), strict=True))


def value_at(instance: Instance, x: Point | Iterable[str]) -> float:
    """F of a point, or f of a set."""
    return Cut(instance).extension(np.array(list(_point(instance, x).values()), dtype=np.float64))


def violation(instance: Instance, x: Point | Iterable[str]) -> str | None:
    """Why a point or a set is infeasible, or None if it is feasible."""
    point, constraint = _point(instance, x), instance.constraint
    for vertex, value in point.items():
        if not -FEASIBILITY_TOLERANCE <= value <= 1 + FEASIBILITY_TOLERANCE:
            return f"Vertex {quoted(vertex)} has the value {value:.12g}, outside 0 to 1."
    if constraint is None:
        return None
    for group in constraint.groups:
        held = math.fsum(point[member] for member in group.members)
        excess = held - min(group.limit, len(point) + 1)
        if (abs(excess) if constraint.exact else excess) > FEASIBILITY_TOLERANCE:
            rule = "must hold exactly" if constraint.exact else "may hold at most"
            return f"Group {group.label} holds {held:.12g}, but {rule} {group.limit}."
    return None


def _point(instance: Instance, x: Point | Iterable[str]) -> dict[str, float]:
    """Every vertex in order with its value; a vertex left out has 0."""
    if not isinstance(x, Mapping):
        return indicator(instance, x)
    if unknown := [str(vertex) for vertex in x if vertex not in instance.index]:
        raise InputError(f"These are not vertices of the instance: {braced(unknown)}.")
    return {vertex: float(x.get(vertex, 0)) for vertex in instance.vertices}
