"""The group belongs to f and the feasible sets, not to how they are written."""

import math
import random
from itertools import combinations, permutations

import pytest

from core.errors import LimitError
from core.hardness import MAX_GAP_VERTICES, bliss, symmetries, symmetrized, symmetry_gap, terms
from core.hardness.essential import essential
from core.hardness.size import busiest_part
from core.model.constraint import Constraint, Group, groups_of
from core.model.instance import Instance
from tests import definitions
from tests.hardness.rotating import rotating_instance


def undirected(*members, weight=1):
    return (members, members, weight)


def all_symmetries(instance):
    f = {s: definitions.cut(instance, s) for s in definitions.subsets(instance.vertices)}
    groups = [set(group.members) for group in groups_of(essential(instance.constraint))]
    images = (dict(zip(instance.vertices, p, strict=True)) for p in permutations(instance.vertices))
    return [
        image
        for image in images
        if all(set(map(image.get, group)) == group for group in groups)
        and all(f[frozenset(map(image.get, s))] == f[s] for s in f)
    ]


@pytest.mark.parametrize("seed", range(36))
def test_the_group_is_that_of_the_definition(seed):
    instance = rotating_instance(seed, [(2, 2, 1), (3, 3), (2, 1, 1, 1)][seed % 3])
    group, found = all_symmetries(instance), symmetries(instance)
    assert found.order == len(group)
    orbits = {frozenset(image[v] for image in group) for v in instance.vertices}
    assert set(map(frozenset, found.orbits)) == orbits


@pytest.mark.parametrize("seed", range(24))
def test_products_that_stay_whole_give_true_symmetries_and_the_rotations(seed, monkeypatch):
    instance = rotating_instance(4 * seed, (3, 3))
    monkeypatch.setattr(terms, "_longest_expanded", lambda _: seed % 3)
    order = symmetries(instance).order
    assert len(all_symmetries(instance)) % order == order % 3 == 0


OTHER_SIDES = [undirected("b", "c"), undirected("c", "a")]
TRIANGLES = {
    "edges": [undirected("a", "b"), *OTHER_SIDES],
    "two arcs": [("a", "b"), ("b", "a"), *OTHER_SIDES],
    "split": [undirected("a", "b", weight=0.7), ("a", "b", 0.3), ("b", "a", 0.3), *OTHER_SIDES],
    "tenths": [*[("a", "b", 0.1)] * 10, ("b", "a"), *OTHER_SIDES],
    "hyperedge": [undirected("a", "b", "c")],
    "directed": [("a", "b"), ("b", "c"), ("c", "a")],
    "overlapping": [("a", ["a", "b"]), (["a", "b"], "a"), *OTHER_SIDES],
}


@pytest.mark.parametrize("spelling", TRIANGLES)
def test_a_triangle_has_the_same_gap_however_it_is_written(spelling):
    result = symmetry_gap(Instance.from_edges(TRIANGLES[spelling]))
    assert (result.group_order, result.gap) == (6, pytest.approx(0.75))


@pytest.mark.parametrize("size", [3, 10, 11, 12, 40])
def test_a_hyperedge_with_many_heads_or_tails_equals_its_overlapping_form(size):
    def star(centre, rim, overlapping):
        return (centre, [*rim, centre] if overlapping else rim)

    a, b = ([f"{name}{i}" for i in range(size)] for name in "ab")
    edges = [star("a", a, overlapping=False), star("b", b, overlapping=True)]
    for written in (edges, [(heads, tails) for tails, heads in edges]):
        assert symmetries(Instance.from_edges(written)).order == 2 * math.factorial(size) ** 2


@pytest.mark.parametrize("scale", [1e-200, 1, 1e200])
def test_weights_that_differ_by_more_than_rounding_are_told_apart(scale):
    def order(excess):
        edges = [("a", "b", scale), ("c", "d", scale * (1 + excess)), ("e", "f", scale * 1e30)]
        return symmetries(Instance.from_edges(edges)).order

    assert (order(1e-15), order(1e-11)) == (2, 1)


@pytest.mark.parametrize(
    "groups",
    [[("ab", 2)], [("a", 1), ("abc", 7)], [("ab", 1), ("abc", 1)], [("a", 1), ("abc", 2)]],
)
def test_a_limit_that_restricts_nothing_hides_no_symmetry(groups):
    limits = Constraint(tuple(Group(tuple(members), limit) for members, limit in groups))
    result = symmetry_gap(Instance.from_edges(TRIANGLES["edges"], constraint=limits))
    assert result.orbits == (("a", "b", "c"),)
    assert result.gap == pytest.approx(2 / 3 if groups[-1][1] == 1 else 0.75)


@pytest.mark.parametrize("exact", [False, True])
def test_constraints_with_the_same_feasible_sets_get_the_same_groups(exact):
    rng, free = random.Random(1), Instance.from_edges([], vertices="abcde")
    sets, spellings = definitions.subsets(free.vertices), {}

    def feasible(constraint):
        instance = free.with_constraint(constraint)
        return frozenset(s for s in sets if definitions.allowed(instance, s))

    for _ in range(1500):
        family = rng.choice(["a ab abc abcde de e ab", "ab cd abcd abcde e c", "a bc bcd bcde"])
        members = rng.sample(family.split(), rng.randint(1, 4))
        groups = tuple(Group(tuple(m), rng.randint(0, len(m))) for m in members)
        if allowed := feasible(Constraint(groups, exact)):
            plain = essential(Constraint(groups, exact))
            written = {(frozenset(group.members), group.limit) for group in groups_of(plain)}
            assert feasible(plain) == allowed
            assert spellings.setdefault(allowed, written) == written
    assert len(spellings) > 50


@pytest.mark.parametrize(
    ("edges", "lossless"),
    [
        ([], True),
        ([("a", "b"), ("b", "c")], True),
        ([("a", "b"), ("a", "c")], True),
        ([(["b", "c"], "a")], False),
        ([("a", "b"), ("c", "d")], False),
    ],
)
def test_a_group_is_lossless_where_symmetrizing_keeps_f(edges, lossless):
    instance = Instance.from_edges(edges)
    group, x = symmetries(instance), {v: 1 / (i + 2) for i, v in enumerate(instance.vertices)}
    before, after = (definitions.extension(instance, y) for y in (x, symmetrized(x, group.orbits)))
    assert group.lossless == (before == pytest.approx(after)) == lossless


def ring(n):
    return Instance.from_edges([undirected(i, (i + 1) % n) for i in range(n)])


def test_a_large_search_runs_apart_and_can_be_stopped(monkeypatch):
    monkeypatch.setattr(bliss, "_solve", None)
    found = symmetries(ring(300))
    assert (found.order, len(found.orbits)) == (600, 1)

    def cancel(_share):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        symmetries(ring(300), cancel)
    monkeypatch.setattr("core.hardness.group.GROUP_SECONDS", 1e-9)
    with pytest.raises(LimitError, match=r"stopped after .* Try a part"):
        symmetries(ring(300))


def test_twins_need_no_search(monkeypatch):
    monkeypatch.setattr(bliss, "run_in_child", None)
    complete = Instance.from_edges([undirected(*pair) for pair in combinations(range(40), 2)])
    assert symmetries(complete).order == math.factorial(40)
    star = Instance.from_edges([("centre", leaf) for leaf in range(700)])
    assert symmetries(star).order == math.factorial(700)


def test_a_refusal_offers_a_next_step():
    with pytest.raises(LimitError, match=r"vertices .* Try a part"):
        symmetry_gap(ring(MAX_GAP_VERTICES + 1))
    wide = Instance.from_edges([(range(1000), range(i, 1000)) for i in range(121)])
    with pytest.raises(LimitError, match=r"endpoints .* Try a part"):
        symmetry_gap(wide)


def test_the_busiest_part_fits_both_limits(monkeypatch):
    triangle = [("a", "b"), ("b", "c"), ("c", "a")]
    graph = Instance.from_edges([("x", "a"), ("b", "y"), ("c", "z"), *triangle], vertices="lone")
    monkeypatch.setattr("core.hardness.size.MAX_GAP_ENDPOINTS", 8)
    assert busiest_part(graph).vertices == ("x", "a", "b", "c")
    monkeypatch.setattr("core.hardness.size.MAX_GAP_VERTICES", 3)
    assert busiest_part(graph).edges == Instance.from_edges(triangle).edges
