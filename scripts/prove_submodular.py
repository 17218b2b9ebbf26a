"""Derive and check the certificate of Algorithm 1 on any f: python -m scripts.prove_submodular

docs/worst-cases.md has the argument. Only `check` has to be trusted, and it uses exact fractions.

OPT is 1. The four boxes are A ∩ C, A ∖ C, C ∖ A and the rest. The unknowns are F at the 81 points
that put each box at 0, at x or at 1, and each box's part of the slope Φ′.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from functools import cache
from itertools import combinations, product

import numpy as np
from scipy.optimize import linprog

from core.guarantees import MAX_SUBMODULAR_DELTA, SUBMODULAR_GUARANTEE

Point = tuple[int, ...]
"""For each box, the level 0 stands for 0, the level 1 for x, and the level 2 for 1."""
Unknown = Point | int
"""F at a point, or the part of the slope that comes from the box of this number."""
Fact = dict[Unknown, Fraction | int]
"""A sum of unknowns, each with its factor, that is at most 0."""
Multipliers = Mapping[int, Fraction]
"""How much of each fact to take, by its place among the facts."""

BOXES = range(4)
POINTS: list[Point] = list(product(range(3), repeat=4))
X, A, COMPLEMENT, C = (1, 1, 1, 1), (2, 2, 0, 0), (0, 0, 2, 2), (2, 0, 2, 0)
WIDTH = Fraction(1, 2048)
"""Interval j of the certificate starts at p = 1/2 + j·WIDTH."""
START = Fraction(-1)
"""The curve L at p = 1/2. It starts this low so that it is still below 0 at the first step."""


def moved(point: Point, box: int, by: int = 1) -> Point:
    return (*point[:box], point[box] + by, *point[box + 1 :])


def facts(p: Fraction) -> Iterator[Fact]:
    """What holds at a local optimum. Each factor is linear in p."""
    for box, (x, sign) in enumerate([(p, 1), (p, 1), (1 - p, -1), (1 - p, -1)]):
        yield {moved(X, box): 1, X: -1, box: -sign * (1 - x)}  # F is below its tangent at x
        yield {moved(X, box, -1): 1, X: -1, box: sign * x}
        for point in POINTS:
            if point[box] == 1:  # F is concave along a box
                yield {moved(point, box): x, moved(point, box, -1): 1 - x, point: -1}
    for point, (i, j) in product(POINTS, combinations(BOXES, 2)):
        if point[i] < 2 and point[j] < 2:  # F is submodular across two boxes
            yield {point: 1, moved(moved(point, i), j): 1, moved(point, i): -1, moved(point, j): -1}


@cache
def facts_at(interval: int) -> list[Fact]:
    """Those at the interval's start."""
    return list(facts(Fraction(1, 2) + interval * WIDTH))


def caps(beta: Fraction) -> dict[Point, Fraction]:
    """The most that F can be at each point but x and C."""
    return {at: beta if at in (A, COMPLEMENT) else Fraction(1) for at in POINTS if at not in (X, C)}


def proven_rate(beta: Fraction, interval: int, level: Fraction, taken: Multipliers) -> Fraction:
    """How fast L may rise over the interval, if it enters at this level."""
    if min(taken.values(), default=0) < 0:
        raise ValueError(f"A multiplier of interval {interval} is negative.")
    sums: list[dict[Unknown, Fraction]] = [defaultdict(Fraction), defaultdict(Fraction)]
    for end, total in enumerate(sums):
        for place, multiplier in taken.items():
            for unknown, factor in facts_at(interval + end)[place].items():
                total[unknown] += multiplier * factor
    # No unknown is negative, so with the smaller factor of the two ends the sum is at most 0 all
    # over the interval. That gives g·Φ′ ≥ c − d·Φ.
    least = {unknown: min(total[unknown] for total in sums) for unknown in (*POINTS, *BOXES)}
    c = least[C] + sum(least[point] * cap for point, cap in caps(beta).items() if least[point] < 0)
    d, g = max(-least[X], Fraction(0)), max(-least[box] for box in BOXES)
    if g <= 0 or d * MAX_SUBMODULAR_DELTA > g:
        raise ValueError(f"Interval {interval} gives no slope that holds for a whole step.")
    return Fraction(math.floor((c - d * level) / (g + d * WIDTH) * 10**12), 10**12)


def best_multipliers(beta: Fraction, interval: int, level: Fraction) -> Multipliers:
    """Maximise `proven_rate`, with its divisor held at 1. The unknowns' factors come last."""
    ends, capped = (facts_at(interval), facts_at(interval + 1)), caps(beta)
    count, order = len(ends[0]), [*capped, C, X, *BOXES]
    place = {unknown: row for row, unknown in enumerate(order)}
    # The four boxes share their factor, which is −g.
    factors = np.eye(len(POINTS) + 1)[[min(row, len(POINTS)) for row in range(len(order))]]
    sums = np.zeros((2, len(order), count))
    for end, known in enumerate(ends):
        for column, fact in enumerate(known):
            for unknown, factor in fact.items():
                sums[end, place[unknown], column] = factor
    others = [0] * (count + len(POINTS) - 1)
    # A little less than the most d that is allowed, to leave room for rounding.
    steepness = [*others, -1.01 * MAX_SUBMODULAR_DELTA, 1]
    solved = linprog(
        -np.array([*[0] * count, *capped.values(), 1, level, 0], dtype=float),
        A_ub=np.vstack([*(np.hstack([-total, factors]) for total in sums), steepness]),
        b_ub=np.zeros(2 * len(order) + 1),
        A_eq=[[*others, -float(WIDTH), -1]],
        b_eq=[1],
        bounds=[(0, None)] * count + [(None, None if at == C else 0) for at in (*order[:-4], 0)],
    )
    rounded = (round(value * 10**9) for value in np.asarray(solved.x)[:count].tolist())
    return {fact: Fraction(value, 10**9) for fact, value in enumerate(rounded) if value > 0}


def derive(beta: Fraction) -> list[Multipliers]:
    """Go on from interval to interval, until L has reached β or stops rising."""
    certificate: list[Multipliers] = []
    level, rates = START, list[Fraction]()
    while level < beta and min(rates, default=1) > 0:
        certificate.append(best_multipliers(beta, len(rates), level))
        rates.append(proven_rate(beta, len(rates), level, certificate[-1]))
        level += min(rates) * WIDTH
    return certificate


def check(beta: Fraction, certificate: Sequence[Multipliers]) -> Fraction:
    """The p at which L has reached β. Raises ValueError if the certificate does not prove that."""
    level, rates = START, []
    for interval, taken in enumerate(certificate):
        rates.append(proven_rate(beta, interval, level, taken))
        level += min(rates) * WIDTH  # the least rate so far, so that L is concave
        if level > 0 and interval * WIDTH < MAX_SUBMODULAR_DELTA:
            raise ValueError("L is above 0 before the first step of the run.")
    end = Fraction(1, 2) + len(certificate) * WIDTH
    if level < beta or min(rates) < 0 or end > 1:
        raise ValueError(f"L does not rise to {float(beta)}: it ends at {float(level):.6f}.")
    return end


def main() -> None:
    beta = Fraction(str(SUBMODULAR_GUARANTEE))
    certificate = derive(beta)
    end = check(beta, certificate)
    print(f"All {len(certificate)} intervals hold, and L reaches β at p = {float(end):.4f}.")
    print(f"That proves {float(beta)} − n(n − 1)·δ/2 for δ ≤ {MAX_SUBMODULAR_DELTA}.")


if __name__ == "__main__":
    main()
