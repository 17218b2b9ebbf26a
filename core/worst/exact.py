"""Algorithm 1 once more, literally and in exact arithmetic, to vouch for what the search finds.

It shares no code with the real algorithm, has no tolerance, and visits every step of the grid.
"""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from ..errors import InputError
from ..model.instance import Instance
from ..support import Progress, unwatched

Polynomial = Counter[tuple[int, int]]
"""The coefficient of pᵃ(1 − p)ᵇ, for each (a, b)."""


class Function(NamedTuple):
    """A set function with whole values. A set is a number, with one bit for each element."""

    n: int
    expansion: Callable[[int], Polynomial]
    """F(x_p(A)), given A."""
    unit: Fraction = Fraction(1)

    def value(self, chosen: int) -> Fraction:
        return self.unit * sum(c for (_, b), c in self.expansion(chosen).items() if b == 0)

    def best_side(self, sets: Iterable[int]) -> Fraction:
        """The best value among these sets and their complements."""
        return max(self.value(side) for a in sets for side in (a, a ^ (1 << self.n) - 1))


class ExactRun(NamedTuple):
    value: Fraction
    """The best of all the sets met and their complements."""
    flips: list[tuple[int, int]]
    """Each grid step and vertex. Under "any" the list mixes all the runs."""


def cut_function(instance: Instance) -> Function:
    weights = [Fraction(weight) for weight in instance.weights.tolist()]
    scale = math.lcm(*(weight.denominator for weight in weights))
    sides = zip(instance.tails.lists(), instance.heads.lists(), weights, strict=True)
    edges = [(bits(tails), bits(heads), int(weight * scale)) for tails, heads, weight in sides]

    def expansion(chosen: int) -> Polynomial:
        terms: Polynomial = Counter()
        for tails, heads, weight in edges:
            no_tail = (tails & ~chosen).bit_count(), (tails & chosen).bit_count()
            all_heads = (heads & chosen).bit_count(), (heads & ~chosen).bit_count()
            terms[0, 0] += weight
            terms[no_tail] -= weight
            terms[all_heads] -= weight
            if not tails & heads:
                terms[no_tail[0] + all_heads[0], no_tail[1] + all_heads[1]] += weight
        return terms

    return Function(len(instance.vertices), expansion, Fraction(1, scale))


def arcs_of(graph: Instance) -> list[tuple[int, int, int]]:
    """The tail, head and weight of each arc. An undirected edge is two arcs."""
    if graph.edge_sizes.max(initial=0) > 2 or (graph.weights % 1).any():
        raise InputError("This check takes only edges on two vertices, with whole weights.")
    sides = zip(graph.tails.lists(), graph.heads.lists(), graph.weights.tolist(), strict=True)
    return [(u, v, int(w)) for tails, heads, w in sides for u in tails for v in heads if u != v]


def bits(elements: Sequence[int]) -> int:
    return sum(1 << element for element in elements)


def exact_run(function: Function, rule: str = "first", progress: Progress = unwatched) -> ExactRun:
    """Run Algorithm 1 in exact arithmetic.

    From ∅, with the default δ. The rule "any" follows every strictly improving run at once.
    """
    n, expansion = function.n, cache(function.expansion)
    whole = max(n, 8) ** 3
    last = (whole + 1) // 2

    @cache
    def gains(chosen: int) -> list[list[tuple[tuple[int, int], int]]]:
        changes = [expansion(chosen ^ 1 << vertex).copy() for vertex in range(n)]
        for change in changes:
            change.subtract(expansion(chosen))
        return [[term for term in change.items() if term[1]] for change in changes]

    held, met, flips = {0}, {0}, []
    for step in range(1, last + 1):
        progress(step / last)
        monomial = _monomials(min(whole + 2 * step, 2 * whole), 2 * whole, n)
        waiting, seen, held = list(held), set(held), set()
        while waiting:
            chosen = waiting.pop()
            gain = [sum(c * monomial(*powers) for powers, c in terms) for terms in gains(chosen)]
            improving = [vertex for vertex in range(n) if gain[vertex] > 0]
            if not improving:
                held.add(chosen)
            elif rule != "any":
                improving = [
                    max(improving, key=gain.__getitem__) if rule == "best" else improving[0]
                ]
            for vertex in improving:
                flips.append((step, vertex))
                if (following := chosen ^ 1 << vertex) not in seen:
                    seen.add(following)
                    waiting.append(following)
        met |= seen
    return ExactRun(function.best_side(met), flips)


def _monomials(numerator: int, denominator: int, n: int) -> Callable[[int, int], int]:
    """pᵃ(1 − p)ᵇ at p = numerator/denominator, times denominatorⁿ to keep it whole."""

    @cache
    def monomial(a: int, b: int) -> int:
        product: int = numerator**a * (denominator - numerator) ** b * denominator ** (n - a - b)
        return product

    return monomial
