"""f as a polynomial. Its terms are the same however the edges are written.

An undirected edge and two opposite arcs give the same terms, and so do a hyperedge on three
vertices and a triangle of half its weight.
"""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

import numpy as np

from ..model.instance import Instance

MAX_EXPANDED = 10
"""Multiplying out d factors gives 2^d terms, so longer products stay as they are."""

_MAX_FACTORS = 1_000_000
_ROUNDING = 1e-13
_NONE: frozenset[int] = frozenset()


class Term(NamedTuple):
    """The product of 1 − x_v over `outside` and of x_v over `inside`."""

    outside: frozenset[int]
    inside: frozenset[int]


def ranked_terms(instance: Instance) -> dict[Term, int]:
    """The terms but the constant, each with the rank of its coefficient."""
    longest = _longest_expanded(instance)
    parts: dict[Term, list[float]] = defaultdict(list)
    sides = (map(frozenset, side.lists()) for side in (instance.tails, instance.heads))
    for weight, tails, heads in zip(instance.weights.tolist(), *sides, strict=True):
        products = [(Term(tails, _NONE), -weight), (Term(_NONE, heads), -weight)]
        if tails.isdisjoint(heads):
            products.append((Term(tails, heads), weight))
        for product, coefficient in products:
            for term, sign in _expanded(product, longest):
                parts[term].append(sign * coefficient)
    parts.pop(Term(_NONE, _NONE), None)
    return _ranked(parts)


def _expanded(term: Term, longest: int) -> Iterator[tuple[Term, int]]:
    """Expand a term in factors 1 − x_v alone if that is affordable, or else in x_v alone."""
    outside, inside = term
    if 0 < len(outside) < len(inside) and len(outside) <= longest:
        for part, sign in _signed_subsets(outside):
            for product, other in _expanded(Term(_NONE, inside.union(part)), longest):
                yield product, sign * other
    elif len(inside) <= longest:
        for part, sign in _signed_subsets(inside):
            yield Term(outside.union(part), _NONE), sign
    else:
        yield term, 1


def _signed_subsets(factors: frozenset[int]) -> Iterator[tuple[tuple[int, ...], int]]:
    for size in range(len(factors) + 1):
        for part in combinations(factors, size):
            yield part, -1 if size % 2 else 1


def _longest_expanded(instance: Instance) -> int:
    """Less than `MAX_EXPANDED` for many large hyperedges. Any choice gives true symmetries."""
    tails, heads = instance.tails.sizes, instance.heads.sizes
    fewer_tails = (tails < heads) & (instance.overlap == 0)
    for longest in range(MAX_EXPANDED, 2, -1):
        doublings = heads * (heads <= longest) + tails * (fewer_tails & (tails <= longest))
        if instance.edge_sizes @ np.exp2(doublings) <= _MAX_FACTORS:
            return longest
    return 2


def _ranked(parts: dict[Term, list[float]]) -> dict[Term, int]:
    """Sums that differ only by rounding, as 0.1 + 0.2 and 0.3 do, share a rank."""
    sums = [(math.fsum(p), _ROUNDING * sum(map(abs, p)), term) for term, p in parts.items()]
    ranks: dict[Term, int] = {}
    rank, first, first_error = 0, -math.inf, 0.0
    for total, error, term in sorted(sums, key=lambda entry: entry[:2]):
        if abs(total) > error:
            if total - first > min(error, first_error):
                rank, first, first_error = rank + 1, total, error
            ranks[term] = rank
    return ranks
