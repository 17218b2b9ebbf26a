"""The vertex permutations that keep f, and map each group of the constraint to itself."""

import math
from collections import Counter, defaultdict
from collections.abc import Hashable
from dataclasses import dataclass, field

from ..errors import LimitError
from ..model.constraint import groups_of
from ..model.instance import Instance
from ..support import Progress, unwatched
from .bliss import Problem, automorphisms
from .essential import essential
from .size import NEXT_STEP, check_size
from .symmetrize import Orbits
from .terms import Term, ranked_terms

GROUP_SECONDS = 120.0

_Pattern = frozenset[tuple[tuple[int, int], int]]
"""How many factors a term has from each class of twins, on each of its two sides."""


@dataclass(frozen=True)
class Symmetries:
    """The group of an instance's symmetries. Orbits come in the order of their first vertices.

    The group is `lossless` if it only swaps twins that share no term. Then F(x̄) = F(x) for all x.
    """

    orbits: Orbits
    order: int = field(repr=False)
    lossless: bool


def symmetries(instance: Instance, progress: Progress = unwatched) -> Symmetries:
    """The orbits and the order of the group. The constraint must have a feasible set."""
    check_size(instance)
    if not instance.vertices:
        return Symmetries((), 1, lossless=True)
    terms, groups = ranked_terms(instance), _groups_of(instance)
    twins = _twin_classes(terms, groups)
    class_of = {v: place for place, members in enumerate(twins) for v in members}
    patterns = {
        frozenset(Counter((class_of[v], s) for s in (0, 1) for v in term[s]).items()): rank
        for term, rank in terms.items()
    }
    kinds: list[Hashable] = [(len(members), groups[members[0]]) for members in twins]
    try:
        parts, order = automorphisms(_coloured_graph(kinds, patterns), GROUP_SECONDS, progress)
    except TimeoutError:
        raise LimitError(
            f"The search for symmetries was stopped after {GROUP_SECONDS:g} seconds. {NEXT_STEP}"
        ) from None
    orbits = sorted(sorted(v for place in part for v in twins[place]) for part in parts)
    apart = all(len({class_of[v] for v in a | b}) == len(a | b) for a, b in terms)
    return Symmetries(
        tuple(tuple(instance.vertices[v] for v in orbit) for orbit in orbits),
        order * math.prod(math.factorial(len(members)) for members in twins),
        lossless=apart and order == 1,
    )


def _groups_of(instance: Instance) -> list[tuple[int, ...]]:
    """For each vertex, the constraint's groups that hold it."""
    found: list[list[int]] = [[] for _ in instance.vertices]
    for rank, group in enumerate(groups_of(essential(instance.constraint))):
        for member in group.members:
            found[instance.index[member]].append(rank)
    return list(map(tuple, found))


def _twin_classes(terms: dict[Term, int], groups: list[tuple[int, ...]]) -> list[list[int]]:
    """The classes of twins, which swap with all else in place. BLISS would be slow on them."""
    terms_of: list[list[Term]] = [[] for _ in groups]
    reach = [1 << v for v in range(len(groups))]
    for term in terms:
        members = term.outside | term.inside
        bits = sum(1 << v for v in members)
        for v in members:
            terms_of[v].append(term)
            reach[v] |= bits

    def swappable(u: int, v: int) -> bool:
        def swapped(side: frozenset[int]) -> frozenset[int]:
            return side if (u in side) == (v in side) else side ^ {u, v}

        return all(terms.get(Term(*map(swapped, term))) == terms[term] for term in terms_of[u])

    classes: list[list[int]] = []
    alike: dict[Hashable, list[list[int]]] = defaultdict(list)
    for v, own in enumerate(terms_of):
        # Twins have the same neighbours, counting or not counting themselves.
        role = groups[v], tuple(sorted(terms[term] for term in own))
        shelves = alike[role, reach[v]], alike[role, reach[v] ^ 1 << v]
        members_of_v = next((c for saved in shelves for c in saved if swappable(v, c[0])), [])
        if not members_of_v:
            for listed in (classes, *shelves):
                listed.append(members_of_v)
        members_of_v.append(v)
    return classes


def _coloured_graph(classes: list[Hashable], patterns: dict[_Pattern, int]) -> Problem:
    """A node for each class of twins and each pattern, joined by a node that says how."""
    kinds, links = list(classes), []
    ports: dict[tuple[tuple[int, int], int], int] = {((c, 0), 1): c for c in range(len(classes))}
    for pattern, rank in patterns.items():
        for factors in pattern.difference(ports):
            (twin_class, side), count = factors
            ports[factors] = len(kinds)
            links.append((len(kinds), twin_class))
            kinds.append(("port", side, count))
        links.extend((len(kinds), ports[factors]) for factors in pattern)
        kinds.append(rank)
    palette: dict[Hashable, int] = {}
    return Problem([palette.setdefault(kind, len(palette)) for kind in kinds], links, len(classes))
