"""The maths straight from the definitions, in exact fractions, and seeded random instances."""

import math
import random
from fractions import Fraction
from itertools import combinations

from core import Constraint, Group, Instance


def subsets(elements):
    return [frozenset(s) for k in range(len(elements) + 1) for s in combinations(elements, k)]


def cut(instance, chosen):
    chosen = set(chosen)
    severed = (e for e in instance.edges if chosen & set(e.tails) and set(e.heads) - chosen)
    return sum((Fraction(edge.weight) for edge in severed), Fraction())


def expectation(function, x):
    """F by its definition: the mean of f over every set."""
    return sum(
        function(s) * math.prod(share if v in s else 1 - share for v, share in x.items())
        for s in subsets(list(x))
    )


def extension(instance, x):
    """F edge by edge. test_cut.py shows that it equals `expectation`."""
    total = 0
    for tails, heads, weight in instance.edges:
        a, b = math.prod(1 - x[v] for v in tails), math.prod(x[v] for v in heads)
        total += Fraction(weight) * (1 - a - b + (0 if set(tails) & set(heads) else a * b))
    return total


def allowed(instance, chosen):
    constraint = instance.constraint or Constraint(())
    slacks = [group.limit - len(set(chosen) & set(group.members)) for group in constraint.groups]
    return all(slack == 0 if constraint.exact else slack >= 0 for slack in slacks)


def optimum(instance):
    return max(cut(instance, s) for s in subsets(instance.vertices) if allowed(instance, s))


def integrate(begin, end, level, opt, beta, *, shift):
    """Follow (1 − s)·L′ = OPT − 2L − (2s − shift)·β by small midpoint steps."""

    def slope(s, value):
        return (opt - 2 * value - (2 * s - shift) * beta) / (1 - s)

    width = (end - begin) / 400
    for k in range(400):
        s = begin + k * width
        level += width * slope(s + width / 2, level + width / 2 * slope(s, level))
    return level


def random_instance(seed, *, hyper, n=7, scale=1, heaviest=5):
    """Small weights make many ties. Sides may be disjoint, equal or overlapping."""
    rng = random.Random(seed)
    vertices, edges = [f"v{i}" for i in range(n)], []
    for _ in range(rng.randint(n, 2 * n + 2)):
        members = rng.sample(vertices, rng.randint(2, min(n, 5)) if hyper else 2)
        split = rng.randint(1, len(members) - 1)
        kinds = [(members[:split], members[split:]), (members, members), (members, members[split:])]
        (sides,) = rng.choices(kinds, [6, 1, 1])
        edges.append((*sides, rng.randint(1, heaviest) * scale))
    return Instance.from_edges(edges, vertices=vertices)


def random_constrained(seed, **options):
    """Uniform, partition and laminar matroids in turn."""
    instance, rng = random_instance(seed, hyper=seed % 2, **options), random.Random(-seed)
    v = rng.sample(instance.vertices, len(instance.vertices))
    groups = [
        [(v, rng.randint(1, 3))],
        [(v[:3], 1), (v[3:5], rng.randint(1, 3)), (v[5:6], 0)],
        [(v, 3), (v[:4], 2), (v[:2], 1), (v[4:6], 1)],
    ][seed % 3]
    return instance.with_constraint(Constraint(tuple(Group(*group) for group in groups)))
