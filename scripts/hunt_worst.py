"""Search for bad runs in any setting, and verify the worst: python -m scripts.hunt_worst --help

A run is written "a b c d; 1: a b; 200: b": the vertex order, then the flips of each grid step. The
optimum holds the vertices whose names begin with a or c.
"""

from argparse import ArgumentParser
from collections import Counter
from collections.abc import Sequence
from fractions import Fraction
from itertools import chain, count, groupby, islice
from random import Random

import numpy as np

from core import ValueOracle
from core.unconstrained import RULES, anneal
from core.worst import WorstCase, verified
from core.worst.case import luckiest_ratio
from core.worst.changes import fresh_plan
from core.worst.exact import exact_run
from core.worst.families import Edges
from core.worst.integer_weights import with_integer_weights
from core.worst.plan import Plan
from core.worst.program import MANY_CHECKS, solve
from core.worst.search import walk

from .tables import Tables, table_function


def named_run(text: str) -> tuple[Plan, list[str]]:
    order, *parts = text.split(";")
    names, pairs = order.split(), (part.split(":") for part in parts)
    steps = {int(step): map(names.index, listed.split()) for step, listed in pairs}
    return Plan.of(len(names), steps, (v for v, name in enumerate(names) if name[0] in "ac")), names


def written(plan: Plan) -> str:
    """The run as `named_run` reads it. Each a and b joins A at the first step."""
    late = [vertex for step, vertex in plan.flips if step > 1]
    names, taken = [""] * plan.n, Counter[str]()
    for v in dict.fromkeys([*(v for v in range(plan.n) if v not in late), *late]):
        role = ("ab" if (1, v) in plan.flips else "cd")[v not in plan.optimum]
        names[v] = f"{role}{taken[role] or ''}"
        taken[role] += 1
    steps = groupby(plan.flips, lambda move: move[0])
    listed = (f"{step}: {' '.join(names[v] for _, v in moves)}" for step, moves in steps)
    return "; ".join([" ".join(names), *listed])


def lowest_case(family: Edges, plan: Plan, rule: str, names: Sequence[str] = ()) -> WorstCase:
    solution = solve(family, plan, rule, checks=MANY_CHECKS)
    case = solution and with_integer_weights(family, plan, rule, solution.cost + 3e-5, names)
    if not case:
        raise SystemExit(f"No whole weights give the run {written(plan)}.")
    return case


def table_ratio(family: Tables, plan: Plan, rule: str) -> Fraction:
    """Round the program's table, and check it and its run in whole numbers."""
    solution, n = solve(family, plan, rule, margin=2e-7, checks=MANY_CHECKS), plan.n
    if solution is None:
        raise SystemExit(f"No table gives the run {written(plan)}.")
    # Adding |S|(n − |S|) leaves each inequality of submodularity the room that rounding takes.
    sizes = np.array([chosen.bit_count() for chosen in range(family.size)])
    whole = np.rint(1e9 * solution.weights).astype(np.int64) + 2 * sizes * (n - sizes)
    if (family.submodularity() @ whole).max() > 0:
        raise SystemExit("The rounded table is not submodular.")
    table: list[int] = whole.tolist()
    oracle = ValueOracle(map(str, range(n)), lambda held: table[sum(1 << int(v) for v in held)])
    value = exact_run(table_function(table), rule).value
    if rule != "any" and anneal(oracle, rule=rule).value != value:
        raise SystemExit("The real algorithm and the exact one disagree.")
    return value / max(table)


def family_of(n: int, rank: int) -> Edges | Tables:
    return Edges.complete(n, rank) if rank else Tables(n)


def exact_ratio(family: Edges | Tables, plan: Plan, rule: str) -> Fraction:
    if isinstance(family, Tables):
        return table_ratio(family, plan, rule)
    case = lowest_case(family, plan, rule)
    return luckiest_ratio(case) if rule == "any" else verified(case)


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--vertices", type=int, default=8)
    parser.add_argument("--start", help="a run to begin with, in place of a random one")
    parser.add_argument("--rank", type=int, default=2, help="vertices in an edge; 0: any function")
    parser.add_argument("--rule", choices=(*RULES, "any"), default="first")
    parser.add_argument("--programs", type=int, default=1000)
    parser.add_argument("--seed", type=int, default=0)
    args = parser.parse_args()
    rng, given = Random(args.seed), args.start and named_run(args.start)[0]
    n = given.n if given else args.vertices
    family = family_of(n, args.rank)
    walks = (walk(family, given or fresh_plan(n, rng), args.rule, rng) for _ in count())
    plan, _ = min(islice(chain.from_iterable(walks), args.programs), key=lambda found: found[1])
    print(written(plan), flush=True)
    print(f"{float(exact_ratio(family, plan, args.rule)):.6f}")


if __name__ == "__main__":
    main()
