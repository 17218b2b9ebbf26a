"""The steps of the search over runs: where it starts, and how it alters a plan."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import groupby
from random import Random

from .plan import Move, Plan


def fresh_plan(n: int, rng: Random) -> Plan:
    """A random run of the paper's kind: A settles at once, and later jumps to other sets.

    A vertex has a role: in the optimum or not, in A at first or not, and flipping later or not.
    All eight roles are dealt out before any comes again, since a run that lacks one is rarely bad.
    """
    last = Plan(n, (), frozenset()).grid.last
    jumps = [round(last * rng.uniform(0.4, 0.85)) for _ in range(max(1, (n - 4) // 4))]
    flips, optimum = [], set()
    for dealt, vertex in enumerate(rng.sample(range(n), n)):
        if dealt & 1:
            optimum.add(vertex)
        if dealt & 2:
            flips.append((1, vertex))
        if 0 < dealt // 4 <= len(jumps):
            flips.append((jumps[dealt // 4 - 1], vertex))
    rng.shuffle(flips)
    return _with_flips(Plan(n, (), frozenset(optimum)), flips)


def changed(plan: Plan, rng: Random, rule: str) -> Plan:
    """A neighbour of the plan."""
    (change,) = rng.choices(list(_CHANGES), list(_CHANGES.values())) if plan.flips else (_add,)
    return in_turn(change(plan, rng), rule)


def in_turn(plan: Plan, rule: str) -> Plan:
    """Sort the flips that must come in vertex order, unless the largest gain goes first.

    By submodularity, one vertex's joining never makes another want to join; likewise for leaving.
    """
    if rule == "best":
        return plan
    leaving = [bool(a[vertex]) for a, (_, vertex) in zip(plan.sets, plan.flips, strict=False)]
    alike = groupby(zip(plan.flips, leaving, strict=True), lambda pair: (pair[0][0], pair[1]))
    return replace(plan, flips=tuple(move for _, pairs in alike for move, _ in sorted(pairs)))


def _with_flips(plan: Plan, flips: Iterable[Move]) -> Plan:
    last = plan.grid.last
    on_grid = ((min(max(step, 1), last), vertex) for step, vertex in flips)
    return replace(plan, flips=tuple(sorted(on_grid, key=lambda move: move[0])))


def _distance(plan: Plan, rng: Random) -> int:
    """A number of steps, with every order of size as likely as another."""
    size: float = (plan.grid.last / 4) ** rng.random()
    return rng.choice((-1, 1)) * round(size)


def _shift(plan: Plan, rng: Random) -> Plan:
    """Move a few consecutive flips to a higher or a lower p."""
    flips, distance = list(plan.flips), _distance(plan, rng)
    late = [k for k, (step, _) in enumerate(flips) if step > 1] or [len(flips) - 1]
    first = rng.choice(late)
    for k in range(first, min(first + rng.choice((1, 2, 2, 4, len(flips))), len(flips))):
        flips[k] = (flips[k][0] + distance, flips[k][1])
    return _with_flips(plan, flips)


def _shift_jump(plan: Plan, rng: Random) -> Plan:
    """Move all the flips near one step together."""
    centre, distance, near = plan.flips[-1][0], _distance(plan, rng), plan.grid.last / 30
    centre = rng.choice([step for step, _ in plan.flips if step > 1] or [centre])
    moved = ((s + distance * (abs(s - centre) <= near), v) for s, v in plan.flips)
    return _with_flips(plan, moved)


def _swap(plan: Plan, rng: Random) -> Plan:
    flips, k = list(plan.flips), rng.randrange(len(plan.flips))
    other = max(0, k - rng.randint(1, 3))
    flips[k], flips[other] = (flips[k][0], flips[other][1]), (flips[other][0], flips[k][1])
    return _with_flips(plan, flips)


def _add(plan: Plan, rng: Random, vertex: int | None = None) -> Plan:
    flips = list(plan.flips)
    step = rng.choice([1, rng.randint(1, plan.grid.last), *(step for step, _ in flips)])
    move = (step, rng.randrange(plan.n) if vertex is None else vertex)
    flips.insert(rng.randint(0, len(flips)), move)
    return _with_flips(plan, flips)


def _drop(plan: Plan, rng: Random) -> Plan:
    dropped = rng.choice(plan.flips)
    return _with_flips(plan, (move for move in plan.flips if move != dropped))


def _join(plan: Plan, rng: Random) -> Plan:
    """Take a vertex's last flip away, and put it elsewhere."""
    vertex = rng.choice(plan.flips)[1]
    last = max(move for move in plan.flips if move[1] == vertex)
    return _add(_with_flips(plan, (move for move in plan.flips if move != last)), rng, vertex)


def _relabel(plan: Plan, rng: Random) -> Plan:
    """Move one vertex to another place in the vertex order."""
    order = list(range(plan.n))
    order.insert(rng.randrange(plan.n), order.pop(rng.randrange(plan.n)))
    flips = tuple((step, order[vertex]) for step, vertex in plan.flips)
    return Plan(plan.n, flips, frozenset(order[vertex] for vertex in plan.optimum))


def _change_optimum(plan: Plan, rng: Random) -> Plan:
    return replace(plan, optimum=plan.optimum ^ {rng.randrange(plan.n)})


def _imitate(plan: Plan, rng: Random) -> Plan:
    """Give one vertex the role of another, flipping a little earlier or later."""
    (vertex, model), distance = rng.sample(range(plan.n), 2), _distance(plan, rng)
    copied = [(s + distance * (s > 1), vertex) for s, v in plan.flips if v == model]
    optimum = plan.optimum | {vertex} if model in plan.optimum else plan.optimum - {vertex}
    kept = [move for move in plan.flips if move[1] != vertex]
    return _with_flips(replace(plan, optimum=optimum), kept + copied)


_CHANGES: dict[Callable[[Plan, Random], Plan], int] = {
    _shift: 5,
    _shift_jump: 2,
    _swap: 3,
    _relabel: 4,
    _join: 2,
    _imitate: 2,
    _add: 1,
    _drop: 1,
    _change_optimum: 1,
}
"""How often each change is tried."""
