"""Derive and check the certificate of Algorithm 1 on graphs: python -m scripts.prove_graphs

docs/worst-cases.md has the argument. Only `check` has to be trusted. It uses exact fractions,
and for speed it keeps them as whole numbers over the denominators UNIT and SCALE.

With K temperatures, a vertex's type is a number whose bit k says whether the local optimum A_k
holds the vertex, and whose bit K says whether the optimum C does.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import product
from operator import mul

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

from core.guarantees import DISTANCE_COST, GRAPH_GUARANTEE, TEMPERATURES

Certificate = Sequence[Sequence[int]]
"""For each temperature: a, φ, and then λ for each type, all times UNIT."""

UNIT = 10**9
SCALE = 512**2
MAX_DISTANCE = Fraction(1, 64)
"""If a temperature is further than this from the grid, the theorem claims less than 1/3."""
MARGIN = 1e-6
"""Room in each arc's inequality for the solver's error and for rounding."""


def factors(p: Fraction) -> dict[tuple[int, int], list[int]]:
    """f(A), F(x), and −σ·∂F/∂x at the tail and at the head, by which ends of an arc A holds."""
    if SCALE % p.denominator**2:
        raise ValueError(f"The temperature {p} does not fit the common denominator.")
    table = {}
    for tail_inside, head_inside in product((0, 1), repeat=2):
        tail, head = (p if inside else 1 - p for inside in (tail_inside, head_inside))
        exact = (
            tail_inside * (1 - head_inside),
            tail * (1 - head),
            -(2 * tail_inside - 1) * (1 - head),
            (2 * head_inside - 1) * tail,
        )
        table[tail_inside, head_inside] = [int(value * SCALE) for value in exact]
    return table


def arcs(count: int) -> Iterator[tuple[int, int, bool]]:
    """Every pair of types for that many temperatures, and whether C cuts an arc between them."""
    for u, v in product(range(2 << count), repeat=2):
        yield u, v, u >> count > v >> count


def derive(temperatures: Sequence[Fraction]) -> Certificate:
    """Minimise Σ(a + φ), such that the inequality holds for every arc."""
    count, types = len(temperatures), 2 << len(temperatures)
    # Reversing all arcs and complementing all sets changes nothing. So opposite types can share
    # their λ, and half of the arcs are enough.
    shared = [0, 1, *(2 + min(u, types - 1 - u) for u in range(types))]
    width, half = max(shared) + 1, [(u, v, cut) for u, v, cut in arcs(count) if u + v < types]
    tables = list(map(factors, temperatures))
    entries = [
        (row, k * width + shared[place], factor / SCALE)
        for row, (u, v, _) in enumerate(half)
        for k, table in enumerate(tables)
        for place, factor in zip((0, 1, 2 + u, 2 + v), table[u >> k & 1, v >> k & 1], strict=True)
    ]
    rows, columns, values = zip(*entries, strict=True)
    # The solver is far quicker on the dual program, whose unknowns are the weights of the arcs.
    dual = linprog(  # type: ignore[call-overload]  # the stubs lack sparse matrices
        [-cut - MARGIN for _, _, cut in half],
        A_ub=sparse.csr_array((values, (columns, rows))),
        b_ub=np.tile(np.arange(width) < 2, count),
        method="highs-ipm",
    )
    found = np.maximum(0, -dual.ineqlin.marginals).reshape(count, width)[:, shared]
    return [[round(value * UNIT) for value in row] for row in found.tolist()]


def check(temperatures: Sequence[Fraction], certificate: Certificate) -> tuple[Fraction, Fraction]:
    """The share of OPT that the certificate proves, and the cost of a unit of distance to the grid.

    Raises ValueError if it proves nothing.
    """
    if min(map(min, certificate)) < 0:
        raise ValueError("A multiplier is negative.")
    if not all(Fraction(1, 2) < p - MAX_DISTANCE < 1 - 2 * MAX_DISTANCE for p in temperatures):
        raise ValueError("A temperature is too near to 1/2 or to 1.")
    around = [[factors(p + side * MAX_DISTANCE) for side in (0, -1, 1)] for p in temperatures]
    most = 0
    for u, v, cut in arcs(len(temperatures)):
        total = change = 0
        for k, (tables, row) in enumerate(zip(around, certificate, strict=True)):
            taken, inside = (row[0], row[1], row[2 + u], row[2 + v]), (u >> k & 1, v >> k & 1)
            at, below, above = (sum(map(mul, taken, table[inside])) for table in tables)
            total += at
            # The term is a quadratic in p, so the slope of a chord from p is linear in the chord's
            # other end, and steepest at one of these two.
            change += max(abs(at - below), abs(at - above))
        if total < cut * UNIT * SCALE:
            raise ValueError(f"The inequality fails for an arc from type {u} to type {v}.")
        most = max(most, change)
    share = Fraction(UNIT, sum(a + phi for a, phi, *_ in certificate))
    return share, 4 * share * Fraction(most, UNIT * SCALE) / MAX_DISTANCE


def main() -> None:
    share, cost = check(TEMPERATURES, derive(TEMPERATURES))
    print(f"The inequality holds for all {4 ** (len(TEMPERATURES) + 1):,} kinds of arc.")
    print(f"It gives about {float(share):.6f} − 2δ − {float(cost):.2f}·d of OPT.")
    if share < GRAPH_GUARANTEE or cost > DISTANCE_COST:
        raise SystemExit("That is less than core/guarantees.py claims.")
    print(f"That proves {GRAPH_GUARANTEE} − 2δ − {DISTANCE_COST}·d.")


if __name__ == "__main__":
    main()
