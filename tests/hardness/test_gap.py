import json
import math
from itertools import product

import numpy as np
import pytest

from core import sample
from core.catalogue.generators import random_digraph
from core.hardness import (
    gadget,
    maximise,
    symmetries,
    symmetrized,
    symmetry_gap,
    value_at,
    violation,
)
from core.hardness.essential import essential
from core.hardness.gap import gap_under
from core.hardness.polytope import Polytope
from core.hardness.quotient import Quotient
from core.hardness.report import gadget_json, gadget_text, gap_json, gap_text
from core.hardness.sets import best_feasible_union, best_free_union
from core.model.constraint import Constraint, groups_of
from core.model.instance import Instance
from core.objectives import Cut
from core.optimum import find_optimum
from tests import definitions
from tests.hardness.rotating import rotating_instance


def cycle(n):
    return Instance.from_edges([(i, (i + 1) % n) for i in range(n)])


def best_on_grid(instance, orbits):
    """Each orbit's total moves in steps of 1/12, so the grid meets every face."""
    totals = np.array(list(product(*(range(12 * len(orbit) + 1) for orbit in orbits)))).T
    allowed = np.ones(totals.shape[1], dtype=bool)
    for group in groups_of(essential(instance.constraint)):
        excess = totals[[o[0] in group.members for o in orbits]].sum(axis=0) - 12 * group.limit
        allowed &= excess == 0 if instance.constraint.exact else excess <= 0
    quotient = Quotient.of(instance, orbits)
    return quotient.values(totals[:, allowed] / (12 * quotient.sizes[:, None])).max()


@pytest.mark.parametrize("seed", range(8))
def test_the_quotient_is_the_extension_at_symmetric_points(seed):
    instance = rotating_instance(seed, (2, 4, 3))
    orbits, cut = symmetries(instance).orbits, Cut(instance)
    quotient, rng = Quotient.of(instance, orbits), np.random.default_rng(seed)
    orbit_of = [next(i for i, o in enumerate(orbits) if v in o) for v in instance.vertices]
    for point in rng.choice([0, 1, 0.2, 0.7], (10, len(orbits))):
        assert quotient.value(point) == pytest.approx(cut.extension(point[orbit_of]))
        by_orbit = np.bincount(orbit_of, cut.gradient(point[orbit_of]))
        assert quotient.gradient(point) == pytest.approx(by_orbit, abs=1e-9)


def test_twins_in_the_quotient_stand_for_real_tails():
    one, many = gadget("cardinality", k=1), gadget("cardinality", k=300)
    quotient = Quotient.of(one.instance, one.orbits).with_twins(1, 300)
    x = np.repeat([0.3, 0.002], [2, 600])
    assert quotient.value(np.array([0.3, 0.002])) == pytest.approx(Cut(many.instance).extension(x))


@pytest.mark.parametrize("seed", range(16))
def test_no_grid_point_beats_the_search(seed):
    instance = rotating_instance(seed, (2, 4, 3), scale=10.0 ** (seed % 3 * 30 - 30))
    result = symmetry_gap(instance)
    assert violation(instance, result.x) is None
    assert symmetrized(result.x, result.orbits) == pytest.approx(result.x)
    assert value_at(instance, result.x) == pytest.approx(result.symmetric_opt, rel=1e-9, abs=0)
    assert result.symmetric_opt >= best_on_grid(instance, result.orbits) * (1 - 1e-9)


@pytest.mark.parametrize("scale", [1e-200, 1, 1e200])
def test_twenty_tails_at_any_weight_scale(scale):
    built = gadget("cardinality", k=20)
    edges = [(tails, heads, weight * scale) for tails, heads, weight in built.instance.edges]
    result = symmetry_gap(Instance.from_edges(edges, constraint=built.instance.constraint))
    assert result.group_order == 2 * math.factorial(20) ** 2
    assert result.gap == pytest.approx(built.gap, abs=1e-10)
    assert result.x == pytest.approx(built.x, abs=1e-7)
    assert "numerical" in gap_text(result)


def test_no_symmetry_gives_exactly_one_even_if_opt_is_open():
    result = symmetry_gap(random_digraph(40, 300, seed=0), seconds=0)
    assert (result.group_order, result.gap_interval, result.numerical) == (1, (1, 1), True)
    assert "no symmetry" in gap_text(result)


@pytest.mark.parametrize("n", [0, 1, 30])
def test_nothing_to_cut_gives_one(n):
    result = symmetry_gap(Instance.from_edges([], vertices=range(n)))
    assert (result.opt, result.gap, result.group_order) == (0, 1, math.factorial(n))


def test_an_open_optimum_gives_an_interval_around_the_gap():
    result = symmetry_gap(cycle(9), seconds=0)
    least, most = result.gap_interval
    assert least < (9 / 4) / 4 == pytest.approx(most)
    assert "not proven" in gap_text(result)


def test_reports():
    small, huge = gadget("independence", k=2), gadget("independence", k=10**9)
    report = json.loads(json.dumps(gadget_json(small)))
    assert list(report["x"]) == report["instance"]["vertices"]
    assert gadget_json(huge)["instance"] is None
    assert "0.477302 (numerical maximum)" in gadget_text(huge)
    assert "numerical" not in gadget_text(gadget("bases"))
    report = json.loads(json.dumps(gap_json(symmetry_gap(cycle(5)))))
    assert (report["group_order"], report["opt"]) == ("10", 2)
    assert report["gap"] == pytest.approx(5 / 8)


def test_without_the_solver_opt_starts_from_a_good_set_and_is_not_called_exact():
    result = symmetry_gap(sample("figure-3"), seconds=0)
    assert (result.opt, result.optimum.proven, result.numerical) == (35, False, True)


def two_paths(limit=None):
    """The second copy's vertex 0 is listed last, so that the solver's optimum is lopsided."""
    edges = [((f"{c}{i}", f"{c}{i + 1}"),) * 2 + (1 + 7 * i % 5,) for c in "ab" for i in range(49)]
    order = [f"a{i}" for i in range(50)] + [f"b{i % 50}" for i in range(1, 51)]
    limited = limit and Constraint.at_most(limit, order)
    return Instance.from_edges(edges, vertices=order, constraint=limited)


@pytest.mark.parametrize("limit", [None, 50])
def test_two_copies_of_a_graph_have_no_gap(limit):
    instance = two_paths(limit)
    lopsided = tuple(v for v in instance.vertices if (int(v[1:]) + (v[0] == "a")) % 2)
    found = gap_under(instance, symmetries(instance), find_optimum(instance, known=lopsided))
    assert found.optimum.set == lopsided
    for result in (found, symmetry_gap(instance)):
        assert (result.gap, result.opt, result.numerical) == (1, instance.weights.sum(), False)
        assert "A symmetric point is optimal" in gap_text(result)


@pytest.mark.parametrize("known", [(), ("a0", "b1")])
def test_a_symmetric_set_can_raise_the_lower_end_of_opt(known):
    instance = two_paths()
    poor = find_optimum(instance, seconds=0, known=known)
    found = gap_under(instance, symmetries(instance), poor).optimum
    assert (found.lower, found.lower_by) == (instance.weights.sum(), "a symmetric set")
    assert definitions.cut(instance, found.set) == found.lower


@pytest.mark.parametrize("seed", range(16))
def test_the_best_union_of_orbits_is_found(seed):
    instance = rotating_instance(seed, (2, 2, 1, 1, 3))
    instance = instance.with_constraint(essential(instance.constraint))
    orbits = symmetries(instance).orbits
    unions = (sum(some, ()) for some in definitions.subsets(orbits))
    values = [definitions.cut(instance, s) for s in unions if definitions.allowed(instance, s)]
    quotient = Quotient.of(instance, orbits)
    union, proven = (
        best_feasible_union(quotient, Polytope.of(instance, orbits), 60)
        if instance.constraint
        else best_free_union(instance, orbits, 60)
    )
    assert proven
    assert quotient.value(union) == pytest.approx(max(values)) if values else union is None


@pytest.mark.parametrize("name", ["bases", "independence", "cardinality"])
def test_the_search_for_many_orbits_finds_those_that_matter(name, monkeypatch):
    monkeypatch.setattr(maximise, "MAX_DENSE_ORBITS", 2)
    monkeypatch.setattr(maximise, "STARTS", 3)
    built = gadget(name, k=3)
    idle = [("u", "v", 1e-9), ("v", "w", 1e-9)]
    instance = Instance.from_edges(
        [*idle, *built.instance.edges], constraint=built.instance.constraint
    )
    result = symmetry_gap(instance)
    assert violation(instance, result.x) is None
    assert result.gap == pytest.approx(built.gap, abs=1e-7)


def test_no_search_is_made_where_the_gap_is_known_to_be_one(monkeypatch):
    monkeypatch.setattr("core.hardness.gap._best_point", None)
    assert symmetry_gap(sample("figure-3"), seconds=0).gap == 1
    assert symmetry_gap(Instance.from_edges([("a", "b"), ("c", "d")])).gap == 1


def test_a_search_that_runs_out_of_time_says_so(monkeypatch):
    assert not symmetry_gap(cycle(5)).timed_out
    monkeypatch.setattr("core.hardness.gap.SEARCH_SECONDS", 0)
    result = symmetry_gap(cycle(5))
    assert result.timed_out and "ran out of time" in gap_text(result)


def test_twins_that_share_no_edge_give_exactly_one_even_if_opt_is_open(monkeypatch):
    monkeypatch.setattr(maximise, "STARTS", 2)
    graph = random_digraph(12, 60, seed=0)
    leaves = Instance.from_edges([*graph.edges, (graph.vertices[0], "x"), (graph.vertices[0], "y")])
    result = symmetry_gap(leaves, seconds=0)
    assert (result.group_order, result.gap_interval, result.optimum.proven) == (2, (1, 1), False)
    assert "averaged at no cost" in gap_text(result)
    joined = symmetry_gap(Instance.from_edges([*leaves.edges, (["x", "y"], ["x", "y"])]), seconds=0)
    assert joined.gap_interval[0] < 1
