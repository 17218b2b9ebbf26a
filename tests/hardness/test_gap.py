import json
import math
import random
from itertools import permutations, product

import numpy as np
import pytest

from core import sample
from core.catalogue.generators import cycle, random_digraph
from core.errors import LimitError
from core.hardness import (
    MAX_GAP_VERTICES,
    gadget,
    symmetries,
    symmetrized,
    symmetry_gap,
    value_at,
    violation,
)
from core.hardness.quotient import Quotient
from core.hardness.report import gadget_json, gadget_text, gap_json, gap_text
from core.model.constraint import Constraint, Group
from core.model.instance import Instance
from core.objectives import Cut


def rotating_instance(seed, sizes, scale=1.0):
    """Random edges closed under rotating each block, with shuffled names and some constraint."""
    rng = random.Random(seed)
    names = [f"v{i}" for i in rng.sample(range(sum(sizes)), sum(sizes))]
    blocks = [names[sum(sizes[:i]) : sum(sizes[: i + 1])] for i in range(len(sizes))]
    after = {v: block[i - 1] for block in blocks for i, v in enumerate(block)}
    edges = {}
    for _ in range(rng.randint(1, 4)):
        tails, heads = (frozenset(rng.sample(names, rng.choice([1, 1, 2, 3]))) for _ in "th")
        heads, weight = rng.choice([heads, heads, tails]), rng.randint(1, 3) * scale
        while (tails, heads) not in edges:
            edges[tails, heads] = weight
            tails, heads = frozenset(map(after.get, tails)), frozenset(map(after.get, heads))
    inner, outer = Group(blocks[0], 1), Group(names, rng.randint(2, 3))
    groups = [(), (outer,), (inner,), (inner, outer)][seed % 4]
    return Instance.from_edges(
        [(*sides, weight) for sides, weight in edges.items()],
        vertices=sorted(names),
        constraint=Constraint(groups, exact=seed % 8 > 3),
    )


def all_symmetries(instance):
    def shape(image):
        edges = {
            (frozenset(map(image.get, tails)), frozenset(map(image.get, heads)), weight)
            for tails, heads, weight in instance.edges
        }
        groups = instance.constraint.groups if instance.constraint else ()
        return edges, [set(map(image.get, group.members)) for group in groups]

    vertices = instance.vertices
    images = [dict(zip(vertices, order, strict=True)) for order in permutations(vertices)]
    original = shape(images[0])
    return [image for image in images if shape(image) == original]


def best_on_grid(instance, orbits):
    """Each orbit's total moves in steps of 1/12, so the grid meets every face."""
    totals = np.array(list(product(*(range(12 * len(orbit) + 1) for orbit in orbits)))).T
    allowed = np.ones(totals.shape[1], dtype=bool)
    for group in instance.constraint.groups if instance.constraint else ():
        excess = totals[[o[0] in group.members for o in orbits]].sum(axis=0) - 12 * group.limit
        allowed &= excess == 0 if instance.constraint.exact else excess <= 0
    quotient = Quotient.of(instance, orbits)
    return quotient.values(totals[:, allowed] / (12 * quotient.sizes[:, None])).max()


@pytest.mark.parametrize("seed", range(24))
def test_the_group_is_that_of_the_definition(seed):
    instance = rotating_instance(seed, [(2, 2, 1), (3, 2), (2, 1, 1, 1)][seed % 3])
    group, found = all_symmetries(instance), symmetries(instance)
    assert found.order == len(group)
    orbits = {frozenset(image[v] for image in group) for v in instance.vertices}
    assert set(map(frozenset, found.orbits)) == orbits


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


def test_large_instances_are_refused():
    with pytest.raises(LimitError, match="vertices"):
        symmetry_gap(cycle(MAX_GAP_VERTICES + 1))
    path = Instance.from_edges([(i, i + 1) for i in range(300)], vertices="ab")
    with pytest.raises(LimitError, match="orbits"):
        symmetry_gap(path.with_constraint(Constraint.at_most(3, path.vertices)))


def test_reports():
    small, huge = gadget("independence", k=2), gadget("independence", k=10**9)
    report = json.loads(json.dumps(gadget_json(small)))
    assert list(report["x"]) == report["instance"]["vertices"]
    assert gadget_json(huge)["instance"] is None
    assert "0.477302 (numerical maximum)" in gadget_text(huge)
    assert "numerical" not in gadget_text(gadget("bases"))
    report = json.loads(json.dumps(gap_json(symmetry_gap(cycle(5)))))
    assert (report["group_order"], report["opt"]) == ("5", 2)
    assert report["gap"] == pytest.approx(5 / 8)


def test_without_the_solver_opt_starts_from_a_good_set_and_is_not_called_exact():
    result = symmetry_gap(sample("figure-3"), seconds=0)
    assert (result.opt, result.optimum.proven, result.numerical) == (35, False, True)
