"""The paper's two algorithms, line for line. Start reading here.

X is the ground set. F is the multilinear extension of a nonnegative submodular function f: F(x) is
the expected f of a random set that holds each element i with chance x[i]. The numbers in the
margin are the paper's line numbers.

These loops visit every step, in exact fractions, so they suit only a few elements. The packages
`unconstrained` and `matroid` are fast engines for the same two algorithms, and are tested against
this module. Both loops depart from the paper in one way: they also search at the temperature 1.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import combinations, permutations

Set = frozenset[str]
Point = Mapping[str, Fraction]
Extension = Callable[[Point], Fraction | float]
Independent = Callable[[Set], bool]


def algorithm_1(
    X: Sequence[str],
    F: Extension,
    delta: Fraction,
    *,
    start: Iterable[str] = (),
    rule: str = "first",
    tie: float = 0,
) -> tuple[Set, list[tuple[Fraction, str]]]:
    """Simulated annealing with no constraint. Returns the best set, and each flip as (p, i).

    The paper starts from ∅ and allows any improving flip. The `rule` takes the "first" or the
    "best" of them, and a gain of up to `tie` is put down to rounding.

    >>> def f(S): return 3 * ("a" in S and "b" not in S)  # the cut of one arc, a → b
    >>> algorithm_1("ab", multilinear_extension(f), Fraction(1, 8))
    (frozenset({'a'}), [(Fraction(5, 8), 'a')])
    """

    def x_p(A: Set) -> Point:  # 1
        return {i: p if i in A else 1 - p for i in X}

    A = frozenset(start)  # 2
    met, flips = [A], []
    for p in _temperatures(Fraction(1, 2), delta):  # 3
        while better := [i for i in X if F(x_p(A ^ {i})) > F(x_p(A)) + tie]:  # 4
            i = better[0] if rule == "first" else max(better, key=lambda i: F(x_p(A ^ {i})))
            A = A ^ {i}  # 5
            met.append(A)
            flips.append((p, i))
    return _best(X, F, [S for A in met for S in (A, frozenset(X) - A)]), flips  # 8


def algorithm_2(
    X: Sequence[str], F: Extension, independent: Independent, N: int
) -> tuple[Set, list[Point]]:
    """Simulated annealing under a matroid. Returns the best set, and x at each t.

    x is the mean of N independent sets, so δ = 1/N. The paper's proof takes N = n⁴.

    >>> def f(S): return ("c" not in S) * (3 * ("a" in S) + 2 * ("b" in S))  # a → c and b → c
    >>> algorithm_2("abc", multilinear_extension(f), lambda S: len(S) <= 1, N=4)[0]
    frozenset({'a'})
    """
    sets: list[Set] = [frozenset()] * N  # 1 to 3
    met, candidates = [], []
    for t in _temperatures(Fraction(0), Fraction(1, N)):  # 4
        sets = local_search(X, F, independent, sets, dict.fromkeys(X, t))  # 5 to 7
        met.append(sets)
        x = mean(X, sets)
        for level in sorted(set(x.values())):  # 8
            T = {i: Fraction(x[i] <= level) for i in X}  # as a ceiling: 1 on T, and 0 elsewhere
            candidates += local_search(X, F, independent, [frozenset()], T)  # 9 and 10
        if t < 1:
            sets = exchange(X, F, independent, sets, t)  # 12 and 13
    # Line 15 returns the best solution met. A point counts as one, since rounding loses nothing.
    highest = max(met, key=lambda sets: F(mean(X, sets)))
    best = _best(X, F, [pipage(X, F, independent, highest), *candidates])  # 15
    return best, [mean(X, sets) for sets in met]


def local_search(
    X: Sequence[str], F: Extension, independent: Independent, sets: list[Set], ceiling: Point
) -> list[Set]:
    """Lines 5 to 7: step by ±δe_i or δ(e_i − e_j) while that stays feasible and raises F.

    With a single set, δ is 1, and the steps add, drop and swap elements.
    """
    x = mean(X, sets)
    while True:
        for i, j in permutations([None, *X], 2):
            moved = None if i is not None and x[i] >= ceiling[i] else _step(independent, sets, i, j)
            if moved and F(mean(X, moved)) > F(x):
                sets, x = moved, mean(X, moved)
                break
        else:
            return sets


def exchange(
    X: Sequence[str], F: Extension, independent: Independent, sets: list[Set], t: Fraction
) -> list[Set]:
    """Lines 12 and 13: apply a heaviest matching of the fractional exchange graph."""
    from scipy.optimize import linear_sum_assignment  # slow to import

    x = mean(X, sets)
    slope: dict[str | None, float] = {None: 0}
    for i in X:
        slope[i] = float(F({**x, i: Fraction(1)}) - F({**x, i: Fraction(0)}))

    def edge(i: str, S: Set) -> tuple[float, Set]:
        """Definitions 4.1 and 4.3: S takes i, and gives up the b of least slope that makes room."""
        room = [b for b in (None, *sorted(S)) if independent(S - {b} | {i})]
        if x[i] < t or i in S or not room:
            return 0, S
        b = min(room, key=slope.__getitem__)
        return (slope[i] - slope[b], S - {b} | {i}) if slope[i] > slope[b] else (0, S)

    weights = [[edge(i, S)[0] for i in X] for S in sets]
    rows, columns = linear_sum_assignment(weights, maximize=True)
    matching = dict(zip(rows.tolist(), columns.tolist(), strict=True))
    return [edge(X[matching[k]], S)[1] if k in matching else S for k, S in enumerate(sets)]


def pipage(X: Sequence[str], F: Extension, independent: Independent, sets: list[Set]) -> Set:
    """Round x to an independent set that is worth at least F(x). The paper cites this method.

    F is convex along e_i − e_j, so one end of any such line through x is at least as good.
    """

    def end(sets: list[Set], i: str | None, j: str | None) -> list[Set]:
        while moved := _step(independent, sets, i, j):
            sets = moved
        return sets

    while len(set(sets)) > 1:
        lines = ((end(sets, i, j), end(sets, j, i)) for i, j in combinations([None, *X], 2))
        ends = next(ends for ends in lines if sets not in ends)
        sets = max(ends, key=lambda sets: F(mean(X, sets)))
    return sets[0]


def mean(X: Sequence[str], sets: Sequence[Set]) -> Point:
    return {i: Fraction(sum(i in S for S in sets), len(sets)) for i in X}


def multilinear_extension(f: Callable[[Set], Fraction | float]) -> Extension:
    """F by its definition: a sum over all 2ⁿ sets."""
    return lambda x: sum(
        f(frozenset(S)) * math.prod(x[i] if i in S else 1 - x[i] for i in x)
        for size in range(len(x) + 1)
        for S in combinations(x, size)
    )


def _step(
    independent: Independent, sets: list[Set], up: str | None, down: str | None
) -> list[Set] | None:
    """Sets whose mean is x + δ(e_up − e_down), or None if that is outside the matroid polytope.

    To make room, `up` may push an element out of one set and into another, and so on. The
    search is breadth first, as in Edmonds's matroid partition.
    """
    if down is not None:
        k = next((k for k, S in enumerate(sets) if down in S), None)
        if k is None:
            return None
        sets = [*sets[:k], sets[k] - {down}, *sets[k + 1 :]]
    if up is None:
        return sets
    queue, seen = [(up, sets)], {up}
    for i, now in queue:
        for k, S in enumerate(now):
            for b in (None, *sorted(S - seen)):
                if i not in S and independent(S - {b} | {i}):
                    after = [*now[:k], S - {b} | {i}, *now[k + 1 :]]
                    if b is None:
                        return after
                    seen.add(b)
                    queue.append((b, after))
    return None


def _temperatures(lowest: Fraction, delta: Fraction) -> Iterator[Fraction]:
    for k in range(math.ceil((1 - lowest) / delta) + 1):
        yield min(lowest + k * delta, Fraction(1))


def _best(X: Sequence[str], F: Extension, sets: Iterable[Set]) -> Set:
    """F agrees with f where x holds only zeros and ones."""
    return max(sets, key=lambda S: F(mean(X, [S])))
