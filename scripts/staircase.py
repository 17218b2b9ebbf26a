"""The family of runs that the worst graphs for Algorithm 1 come from."""

from collections.abc import Sequence

from core.worst.plan import ROLES, Plan


def staircase(jumps: Sequence[float]) -> tuple[Plan, list[str]]:
    """The run that jumps at these values of p, and the names of its vertices.

    >>> plan, names = staircase([0.8])
    >>> [(step, names[vertex]) for step, vertex in plan.flips]
    [(1, 'a'), (1, 'a1'), (1, 'b'), (1, 'b1'), (153, 'd1'), (153, 'b1'), (153, 'c1'), (153, 'a1')]
    """
    a, b, c, d = ([role, *(f"{role}{j + 1}" for j in range(len(jumps)))] for role in ROLES)
    # In this order the sets met while A first fills stay light, and each jump can start at d.
    names = [*a, *b, *d[1:], *c[1:], "c", "d"]
    grid = Plan(len(names), (), frozenset()).grid
    steps = {grid.step_at(p): [d[j], b[j], c[j], a[j]] for j, p in enumerate(jumps, start=1)}
    numbered = {step: map(names.index, flips) for step, flips in {1: a + b, **steps}.items()}
    return Plan.of(len(names), numbered, map(names.index, a + c)), names
