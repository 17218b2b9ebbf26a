"""Each bound against brute force, and against values that are known, so that none can be slack."""

import itertools
import math
from fractions import Fraction

import numpy as np
import pytest
from scipy import sparse
from scipy.optimize import linprog

from core import Constraint, Group, Instance, sample
from core.catalogue.generators import random_digraph
from core.model.instance import names_of
from core.objectives import Cut
from core.optimum import Search, definite
from core.optimum.enumeration import weight_sum_bound
from core.optimum.groups import Groups
from core.optimum.integer import Program
from core.optimum.linear import linear_bound
from core.optimum.multipliers import Multipliers
from core.optimum.roof import roof_bound
from core.optimum.semidefinite import Semidefinite
from core.optimum.weight_unit import WeightUnit
from tests import definitions
from tests.optimum.weights import WEIGHTS, graphs, instances, reweighted

every_kind = pytest.mark.parametrize("kind", WEIGHTS)


def holds(instance, upper):
    return Fraction(WeightUnit.of(instance.weights).floor(upper)) >= definitions.optimum(instance)


def relaxed_value(instance):
    """The linear program, written out and given to another solver."""
    n, m, rows, most = len(instance.vertices), len(instance.weights), [], []
    for e, (tails, heads, _) in enumerate(instance.edges):
        y = list(np.eye(m)[e])
        rows += [[-(v in tails) for v in instance.vertices] + y]
        rows += [[+(v in heads) for v in instance.vertices] + y]
        most += [0, len(heads)]
    for group in instance.constraint.groups if instance.constraint else ():
        rows += [[+(v in group.members) for v in instance.vertices] + [0] * m]
        most += [group.limit]
    return -linprog([0] * n + list(-instance.weights), rows, most, bounds=(0, 1)).fun


def undirected(pairs):
    return Instance.from_edges([(pair, pair) for pair in pairs])


@every_kind
def test_the_cheap_and_linear_bounds_hold(kind):
    for instance in instances(kind):
        assert holds(instance, weight_sum_bound(Cut(instance), Groups(instance)))
        assert holds(instance, linear_bound(instance, Groups(instance))[0])


def test_the_cheap_bound_counts_one_of_two_opposite_arcs_and_only_the_heaviest_vertices():
    edges = [("a", "b", 3), ("b", "a", 2), (["a", "b"], "c", 4), (["c", "d"], "d", 1)]
    free = Instance.from_edges(edges)
    assert weight_sum_bound(Cut(free), Groups(free)) == 3 + 4 + 1
    one = free.with_constraint(Constraint.at_most(1, "abc"))
    assert weight_sum_bound(Cut(one), Groups(one)) == 3 + 4


def test_the_linear_bound_is_the_value_of_the_program():
    for instance in instances("whole", 15):
        upper, x = linear_bound(instance, Groups(instance))
        assert upper == pytest.approx(relaxed_value(instance), rel=1e-4)
        for group in instance.constraint.groups if instance.constraint else ():
            assert sum(x[instance.index[v]] for v in group.members) <= group.limit + 1e-9


@every_kind
def test_the_minimum_cut_holds_and_its_whole_coordinates_are_safe(kind):
    for graph in graphs(kind):
        upper, x, slack = roof_bound(Cut(graph), WeightUnit.of(graph.weights))
        assert holds(graph, upper)
        sure, unsure = (names_of(graph.vertices, x == share) for share in (1, 0.5))
        best = max(definitions.cut(graph, {*sure, *s}) for s in definitions.subsets(unsure))
        assert best + Fraction(slack) >= definitions.optimum(graph) * (1 - Fraction(1, 10**14))
        assert 0 <= slack <= 1e-7 * graph.weights.sum()


@pytest.mark.parametrize("kind", ["whole", "tenths", "large", "nearly equal"])
def test_the_minimum_cut_is_the_value_of_the_program(kind):
    for seed in range(6):
        graph = reweighted(random_digraph(9, 30, seed=seed), kind, seed)
        upper = roof_bound(Cut(graph), WeightUnit.of(graph.weights)).upper
        assert upper == pytest.approx(relaxed_value(graph), rel=1e-6)


def test_the_minimum_cut_decides_a_star_and_leaves_a_triangle_open():
    graph = Instance.from_edges([*map(tuple, ("ab", "ac", "dc", "xy", "yz", "zx"))])
    upper, x, _ = roof_bound(Cut(graph), WeightUnit.of(graph.weights))
    assert (upper, x.tolist()) == (4.5, [1, 0, 0, 1, 0.5, 0.5, 0.5])


@every_kind
def test_the_semidefinite_bound_holds(kind):
    for graph in graphs(kind):
        relaxation = Semidefinite(Cut(graph))
        upper, numerical = relaxation.upper_bound()
        assert holds(graph, upper)
        assert not numerical
        assert relaxation.value <= upper <= 1.01 * relaxation.value


def test_the_semidefinite_bound_holds_however_poor_the_vectors_and_the_estimate(monkeypatch):
    monkeypatch.setattr("core.optimum.semidefinite._STEPS", range(1, 2))
    for graph in graphs("whole"):
        assert holds(graph, Semidefinite(Cut(graph)).upper_bound().upper)
    monkeypatch.setattr("core.optimum.semidefinite.top_eigenvalue", lambda _: (0.0, 0.0))
    assert all(Semidefinite(Cut(graph)).upper_bound() is None for graph in graphs("whole"))


@pytest.mark.parametrize(
    ("graph", "value"),
    [
        (undirected((i, (i + 1) % 5) for i in range(5)), 2.5 * (1 + math.cos(math.pi / 5))),
        (undirected(itertools.combinations(range(7), 2)), 7**2 / 4),
        (Instance.from_edges([("a", "b")], vertices="zab"), 1),
        (Instance.from_edges([(i, (i + 1) % 3, 40) for i in range(3)]), 40 * 9 / 8),
    ],
)
def test_the_semidefinite_bound_has_its_known_values(graph, value):
    relaxation = Semidefinite(Cut(graph))
    assert value <= relaxation.upper_bound().upper <= value * 1.0001
    assert relaxation.value == pytest.approx(value, rel=1e-4)


def limited_bound(instance):
    return Semidefinite(Cut(instance), groups=Groups(instance)).upper_bound()


def arcs_under_limits(kind):
    for seed in range(9):
        graph = reweighted(definitions.random_instance(seed, hyper=False, n=8), kind, seed)
        yield graph.with_constraint(definitions.random_constrained(seed, n=8).constraint)


@every_kind
def test_the_semidefinite_bound_holds_under_limits(kind):
    for instance in arcs_under_limits(kind):
        upper, numerical = limited_bound(instance)
        assert holds(instance, upper)
        assert not numerical


def test_the_semidefinite_bound_holds_however_poor_the_multipliers(monkeypatch):
    rng = np.random.default_rng(0)
    monkeypatch.setattr(Multipliers, "_least", lambda self, *_: rng.random(len(self._limits)))
    monkeypatch.setattr("core.optimum.semidefinite._STEPS", range(60, 61))
    for instance in arcs_under_limits("whole"):
        assert holds(instance, limited_bound(instance).upper)


@pytest.mark.parametrize(
    ("groups", "value"),
    [
        ([("abcdefgh", 2)], 2 * 6 + 3),
        ([("abcdefgh", 7)], 4 * 4 + 3),
        ([("abcdefgh", 1), ("uvwxyz", 0)], 1 * 7),
        ([("abcdefgh", 1), ("abcdefghuvwxyz", 5)], 1 * 7 + 3),
        ([("abcdefgh", 3), ("abcdefghuvwxyz", 2)], 2 * 6),
    ],
)
def test_the_multipliers_make_it_tight_on_a_complete_graph_beside_three_arcs(groups, value):
    edges = [(pair, pair) for pair in itertools.combinations("abcdefgh", 2)]
    edges += [("u", "v"), ("w", "x"), ("y", "z")]
    limits = Constraint((*(Group(tuple(names), most) for names, most in groups), Group(("_",), 1)))
    graph = Instance.from_edges(edges, vertices="_abcdefghuvwxyz", constraint=limits)
    assert value <= limited_bound(graph).upper <= value + 0.02


def test_under_a_limit_the_search_is_narrowed_by_more_than_either_relaxation_alone():
    free = random_digraph(60, 1500, seed=1)
    graph = free.with_constraint(Constraint.at_most(15, free.vertices))
    search = Search(graph)
    search.tighten_bounds()
    alone = min(linear_bound(graph, Groups(graph))[0], Semidefinite(Cut(free)).upper_bound().upper)
    assert search.optimum.upper_by == "semidefinite programming"
    assert search.optimum.upper < 1.04 * search.optimum.lower < 0.95 * alone


def test_a_bound_that_no_factorisation_confirms_is_called_numerical(monkeypatch):
    relaxation = Semidefinite(Cut(sample("planted-1000")))
    proven = relaxation.upper_bound()
    assert proven == (pytest.approx(2386.5, abs=0.6), False)
    monkeypatch.setattr(definite, "MAX_DENSE_ROWS", 100)
    assert relaxation.upper_bound() == (proven.upper, True)


@pytest.mark.parametrize("small_rows", [0, 30, 1000])
def test_definiteness_is_decided_on_both_sides_of_the_least_eigenvalue(small_rows, monkeypatch):
    monkeypatch.setattr(definite, "_SMALL_ROWS", small_rows)
    rng = np.random.default_rng(0)
    dense = rng.normal(size=(150, 150)) * (rng.random((150, 150)) < 0.01) / 10
    dense += dense.T
    top = np.linalg.eigvalsh(dense)[-1]
    assert definite.top_eigenvalue(sparse.csr_array(dense))[0] == pytest.approx(top)
    for margin in (1e-8, 1e-13, 0, -1e-8, -1):
        shifted = sparse.csr_array((top + margin) * np.eye(150) - dense)
        assert definite.is_positive_definite(shifted) is (margin == 1e-8)


@every_kind
def test_the_integer_program_holds_and_is_sharp(kind):
    for instance in (*instances(kind), *graphs(kind, 4)):
        cut, weight_unit = Cut(instance), WeightUnit.of(instance.weights)
        roof = roof_bound(cut, weight_unit) if cut.is_graph and not instance.constraint else None
        found, (upper, numerical), timed_out = Program(instance, Groups(instance), roof).solve(
            weight_unit, math.inf
        )
        assert holds(instance, upper)
        assert upper <= cut.value(found) + 1e-5 * instance.weights.max()
        assert not timed_out
        assert numerical or kind in ("whole", "tenths")


def test_the_integer_program_adds_back_what_the_minimum_cut_may_have_rounded_away(monkeypatch):
    """Beside the heavy arc, the cut's whole capacities cannot tell the light ones apart."""
    monkeypatch.setattr("core.optimum.integer.FEW_EDGES", 0)
    short = []
    for seed in range(12):
        light = reweighted(random_digraph(7, 12, seed=seed), "tenths", seed).edges
        graph = Instance.from_edges([*light, ("y", "z", 1e9 * math.pi)])
        cut, weight_unit = Cut(graph), WeightUnit.of(graph.weights)
        program = Program(graph, Groups(graph), roof_bound(cut, weight_unit))
        found, (upper, _), _ = program.solve(weight_unit, math.inf)
        assert holds(graph, upper)
        short.append(definitions.optimum(graph) - Fraction(cut.value(found)) > 0.05)
    assert any(short)


def test_the_integer_program_allows_for_the_solvers_tolerances():
    arc = Instance.from_edges([("a", "b", 3)])
    answer = Program(arc, Groups(arc)).solve(WeightUnit.of(arc.weights), math.inf)
    assert answer.upper_bound.upper == pytest.approx(3 * (1 + 1e-6 + 3e-7), abs=1e-9)


@pytest.mark.parametrize(
    ("weights", "upper", "floor"),
    [
        ([4, 6], 9.99, 8),
        ([4, 6], 10 - 1e-14, 10),
        ([0.1, 0.3, 2.5], 0.79, 0.7),
        ([2e-9 / 7, 3e-9 / 7], 4.5e-9 / 7, 4e-9 / 7),
        ([1, math.pi], 3.5, 3.5),
        ([1] * 40 + [1 + 1e-11], 3.5, 3.5),
        ([], 3.5, 3.5),
    ],
)
def test_a_bound_falls_to_a_multiple_of_the_grain(weights, upper, floor):
    found = WeightUnit.of(np.array(weights, dtype=float)).floor(upper)
    assert floor <= found <= floor * (1 + 1e-13)


@pytest.mark.parametrize("seed", range(10))
def test_a_tight_linear_bound_allows_for_its_own_rounding(seed):
    """Summed one by one, the light arcs vanish beside the heavy one."""
    light = [("a", f"b{i}", 2.0**-54 * (1 + seed / 10)) for i in range(400)]
    star = Instance.from_edges([("a", "z", 1), *light])
    assert Fraction(linear_bound(star, Groups(star))[0]) >= definitions.cut(star, "a")


def test_the_linear_bound_takes_some_steps_however_large_the_instance(monkeypatch):
    monkeypatch.setattr("core.optimum.linear._WORK", 0)
    path = Instance.from_edges([("a", "b"), ("b", "c")])
    assert 1 <= linear_bound(path, Groups(path))[0] < 1.1
