"""Search for bad runs of Algorithm 2, and verify the worst: python -m scripts.hunt_matroid --help

A plan is written "4 3 2 1; a3 b3; a3 b3; a4 b3 c2 d1". First come the sizes of the groups a, b, c
and so on, whose members are numbered in the order in which they fill it. Then come what the first
check adds, where the later checks end, and the optimum.
"""

from argparse import ArgumentParser
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import accumulate, chain, count, islice, pairwise
from math import inf
from random import Random
from string import ascii_lowercase

import numpy as np
from scipy.optimize import LinearConstraint, milp

from core import Instance
from core.matroid import MatroidRun, anneal_matroid, default_steps
from core.matroid.point import shift_counts
from core.support import Floats
from core.worst import evaluate_case, verified
from core.worst.families import Edges
from core.worst.program import Conditions, Solution, minimise
from core.worst.search import annealed

from .matroid_plan import MatroidPlan, Visit, conditions

N = default_steps(1)
"""The default on a small graph, and the least N that the weights are made for."""
WARMTH, PATIENCE = 1.5e-3, 1500
CHANGES = (
    *("remove", "move", "add", "add decoy", "add optimum", "shuffle"),
    *("keep optimum", "keep decoy", "keep opening", "keep decoy opening"),
)
"""What happens to one vertex, and then the sets that it joins or leaves."""
STRICTLY, MAX_NODES = 1e-3, 200
FINE = 10**6
"""From this OPT on, rounding the linear program's weights loses next to nothing."""
DETOUR_MARGIN = 1e-4
"""During the search, a margin stands in for the detours, which take real runs to find."""


def names_in(plan: MatroidPlan) -> list[str]:
    """The names of a plan's vertices. The groups must hold the vertices in rising order."""
    sizes = zip(ascii_lowercase, map(len, plan.groups), strict=False)
    return [f"{letter}{rank + 1}" for letter, size in sizes for rank in range(size)]


def named_plan(text: str) -> MatroidPlan:
    sizes, *sets = (part.split() for part in text.split(";"))
    ends = pairwise(accumulate(map(int, sizes), initial=0))
    bare = MatroidPlan(tuple(tuple(range(*pair)) for pair in ends), (), frozenset(), frozenset())
    opening, decoy, optimum = (tuple(map(names_in(bare).index, names)) for names in sets)
    return MatroidPlan(bare.groups, opening, frozenset(decoy), frozenset(optimum))


def written(plan: MatroidPlan) -> str:
    names, sets = names_in(plan), (plan.opening, sorted(plan.decoy), sorted(plan.optimum))
    parts = [[str(len(group)) for group in plan.groups], *([names[v] for v in s] for s in sets)]
    return "; ".join(map(" ".join, parts))


def detours(plan: MatroidPlan, run: MatroidRun) -> Iterator[Visit]:
    """The points from which the local search moved, up to the first move that was not planned."""
    for step, stage in enumerate(run.stages[1:], start=1):
        counts, planned = stage.counts.copy(), np.rint(plan.x(step / run.total) * run.total)
        for up, down, units in reversed(stage.moves):
            shift_counts(counts, down, up, units)
            if np.abs(counts - planned).max() <= plan.n:
                yield run.total // step, counts / run.total
        if (stage.counts != planned).any():
            return


def follows(plan: MatroidPlan, run: MatroidRun) -> bool:
    planned = (np.rint(plan.x(step / run.total) * run.total) for step in range(run.total + 1))
    return all((stage.counts == x).all() for stage, x in zip(run.stages, planned, strict=True))


def weighted(plan: MatroidPlan, opt: int, steps: Sequence[int]) -> Instance:
    """Whole weights with about this OPT, on which the real run follows the plan at each N given.

    Each run that strays gives its detours to the program, which is then solved again.
    """
    family, names = Edges.complete(plan.n), names_in(plan)
    visits: dict[bytes, Visit] = {}
    waiting = deque(steps)
    while True:
        asked, known = conditions(plan, N, visits.values()), len(visits)
        weights = _rounded(family, asked, opt) if opt >= FINE else _whole(asked, opt)
        instance = family.instance(np.rint(weights).tolist(), names)
        instance = instance.with_constraint(plan.constraint(names))
        for _ in steps:
            if not follows(plan, run := anneal_matroid(instance, steps=waiting[0])):
                break
            waiting.rotate(-1)
        else:
            return instance
        visits |= {visit[1].tobytes(): visit for visit in detours(plan, run)}
        if len(visits) == known:
            raise SystemExit(f"At N = {run.total}, no detour explains why the run strays.")


def _rounded(family: Edges, asked: Conditions, opt: int) -> Floats:
    """The linear program's weights, ready to round.

    The margin leaves room for the rounding of every arc at two vertices.
    """
    solution = minimise(family, asked, family.n / opt)
    if solution is None or solution.slack:
        raise SystemExit("No weights give this plan.")
    return opt * solution.weights


def _whole(asked: Conditions, opt: int) -> Floats:
    """Whole weights, from an integer program whose last variable is the best value met."""
    strict, _, met, optimum = (np.insert(rows, rows.shape[-1], 0, axis=-1) for rows in asked)
    best = np.eye(len(optimum))[-1]
    result = milp(
        best,
        constraints=[
            LinearConstraint(strict, ub=-STRICTLY),
            LinearConstraint(met - best, ub=0),
            LinearConstraint(optimum, opt, opt),
        ],
        integrality=np.ones(len(best), dtype=np.int64),
        options={"node_limit": MAX_NODES},
    )
    if result.x is None:
        raise SystemExit(f"No whole weights with OPT = {opt} were found for this plan.")
    return result.x[:-1]


def changed(plan: MatroidPlan, most: int, rng: Random) -> MatroidPlan:
    """A neighbour with at most so many vertices, one to three changes away."""
    while True:
        trial = plan
        for _ in range(rng.choice((1, 1, 2, 3))):
            trial = _changed_once(trial, rng)
        if trial != plan and _fits(trial, most):
            return trial


def _changed_once(plan: MatroidPlan, rng: Random) -> MatroidPlan:
    groups = [[*group] for group in plan.groups] + [[]]
    sets = {"opening": [*plan.opening], "decoy": [*plan.decoy], "optimum": [*plan.optimum]}
    group = rng.choice(groups[:-1])
    vertex, (change, *toggled) = rng.choice(group), rng.choice(CHANGES).split()
    if change == "move" or (change == "remove" and plan.n > 1):
        group.remove(vertex)
    if change in ("move", "add"):
        vertex, group = vertex if change == "move" else plan.n, rng.choice([*groups, group])
        group.insert(rng.randint(0, len(group)), vertex)
    if change == "shuffle":
        source = sets[rng.choice(("opening", "decoy"))]
        sets["opening"] = rng.sample(source, len(source))
    for name in toggled:
        others = [v for v in sets[name] if v not in group]
        sets[name] = others if vertex in sets[name] else [*others, vertex]
    return _renumbered(groups, *sets.values())


def _renumbered(groups: list[list[int]], *sets: Iterable[int]) -> MatroidPlan:
    groups = sorted(filter(None, groups), key=len, reverse=True)
    number = {vertex: k for k, vertex in enumerate(chain(*groups))}
    *kept, opening, decoy, optimum = (
        tuple(number[v] for v in vertices if v in number) for vertices in (*groups, *sets)
    )
    return MatroidPlan(tuple(kept), opening, frozenset(decoy), frozenset(optimum))


def _fits(plan: MatroidPlan, most: int) -> bool:
    sets = (plan.opening, plan.decoy, plan.optimum)
    return (
        plan.n <= most
        and all(sets)
        and all(map(plan.allows, sets))
        and plan.decoy <= plan.from_rank(1)
    )


def walks(start: MatroidPlan, most: int, rng: Random) -> Iterator[tuple[MatroidPlan, float]]:
    complete = cache(Edges.complete)

    @cache
    def solved(plan: MatroidPlan) -> Solution | None:
        return minimise(complete(plan.n), conditions(plan, N), DETOUR_MARGIN)

    for _ in count():
        yield from annealed(
            start,
            solved,
            lambda plan: changed(plan, most, rng),
            rng,
            warmth=WARMTH,
            patience=PATIENCE,
        )


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--vertices", type=int, default=10, choices=range(6, 21), help="at most")
    parser.add_argument(
        "--start", default="3 2 1; a3 b2; a3 b2; a2 c1", help="the plan to begin with"
    )
    parser.add_argument("--programs", type=int, default=5000)
    parser.add_argument("--seed", type=int, default=0)
    args = parser.parse_args()
    best, lowest = named_plan(args.start), inf
    found = walks(best, args.vertices, Random(args.seed))
    for tried, (plan, cost) in enumerate(islice(found, args.programs)):
        if cost < lowest - 1e-6:
            best, lowest = plan, cost
            print(f"{tried}: {cost:.6f} for {written(plan)}", flush=True)
    print(f"confirmed: {float(verified(evaluate_case(weighted(best, FINE, [N])))):.6f}")


if __name__ == "__main__":
    main()
