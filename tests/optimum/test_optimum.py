import math
import subprocess
import sys
from dataclasses import replace

import pytest

from core import Constraint, Group, InputError, Instance, Optimum, find_optimum, sample
from core.catalogue.generators import random_digraph
from core.optimum import Search
from core.report import credit_text, opt_text, ratio_text
from tests import definitions
from tests.optimum.weights import WEIGHTS, graphs, instances, reweighted


def variant(seed, **options):
    instance = definitions.random_constrained(seed, **options)
    if seed % 4 == 0:
        return instance.with_constraint(None)
    if seed % 3 == 0:
        return instance.with_constraint(replace(instance.constraint, exact=True))
    return instance


@pytest.fixture
def no_enumeration(monkeypatch):
    monkeypatch.setattr("core.optimum.enumeration.MAX_ENUMERATED_VERTICES", 0)


@pytest.mark.parametrize("enumerated", [True, False])
@pytest.mark.parametrize("seed", range(16))
def test_both_ways_agree_with_brute_force(seed, enumerated, request):
    if not enumerated:
        request.getfixturevalue("no_enumeration")
    instance = variant(seed, scale=(1, 1e-9, 1e9, 0.37)[seed // 4])
    found = find_optimum(instance, seconds=math.inf)
    assert found.proven
    assert (found.method == "enumeration") == enumerated
    assert found.lower == pytest.approx(float(definitions.optimum(instance)), rel=1e-9, abs=0)
    assert definitions.allowed(instance, found.set)
    assert float(definitions.cut(instance, found.set)) == pytest.approx(
        found.lower, rel=1e-9, abs=0
    )


@pytest.mark.parametrize("seed", range(12))
def test_the_cheap_bounds_enclose_opt(seed):
    instance = variant(seed)
    found = find_optimum(instance, seconds=0)
    assert found.lower <= definitions.optimum(instance) <= found.upper


@pytest.mark.parametrize("kind", WEIGHTS)
def test_the_ends_enclose_opt_whatever_the_weights(kind, no_enumeration):
    for instance in (*instances(kind, 6), *graphs(kind, 6)):
        found, opt = find_optimum(instance, seconds=math.inf), definitions.optimum(instance)
        assert definitions.allowed(instance, found.set)
        assert math.isclose(definitions.cut(instance, found.set), found.lower, rel_tol=1e-15)
        assert found.lower * (1 - 1e-15) <= opt <= found.upper * (1 + 1e-12)


@pytest.mark.parametrize("seed", range(6))
def test_the_solvers_tolerance_hides_no_better_set(seed):
    graph = reweighted(random_digraph(14, 60, seed=seed), "nearly equal", seed)
    search = Search(graph)
    search.solve(math.inf)
    assert search.optimum.lower == pytest.approx(find_optimum(graph).lower, rel=1e-12)
    assert credit_text(search.optimum) == "by integer programming, numerical"


def test_a_solver_out_of_time_gives_an_interval():
    search = Search(random_digraph(200, 1500, seed=1))
    assert not search.solve(1e-3)
    assert search.optimum.lower < search.optimum.upper <= 1500
    assert opt_text(search.optimum).startswith("between")


def test_the_relaxations_narrow_a_large_graph_and_spare_the_solver():
    search = Search(sample("planted-1000"))
    search.tighten_bounds()
    assert 2301 <= search.optimum.lower < search.optimum.upper == 2386
    credit = "lower end by SDP rounding, upper end by semidefinite programming"
    assert credit_text(search.optimum) == credit
    assert not search.solver_can_help(10)


@pytest.mark.parametrize(("limit", "opt"), [(None, 30), (21, 21.1)])
def test_the_linear_program_sees_through_traps_that_hold_local_search(limit, opt):
    baits = [(v, "sink", 1.1) for v in "abc"]
    graph = Instance.from_edges(baits + [(f"{v}{i}", v) for v in "abc" for i in range(10)])
    search = Search(graph.with_constraint(limit and Constraint.at_most(limit, graph.vertices)))
    search.tighten_bounds()
    assert search.optimum.lower == search.optimum.upper == opt
    assert (search.optimum.lower_by, search.optimum.method) == ("LP rounding", "linear programming")


def test_the_solver_gets_only_what_the_minimum_cut_leaves_open():
    easy = [(f"t{i % 200}", f"h{i // 200}") for i in range(31_000)]
    search = Search(Instance.from_edges([*easy, *sample("karate-club").edges]))
    assert not search.solver_can_help(10)
    search.tighten_bounds()
    assert search.solver_can_help(10)
    assert search.solve(math.inf)
    assert search.optimum.lower == search.optimum.upper == 31_061


def test_no_time_means_no_solver_is_even_imported():
    program = (
        "import sys, scipy.sparse; before = set(sys.modules);"  # Old scipy brings csgraph itself.
        "from core.optimum import find_optimum; from core import sample;"
        "assert find_optimum(sample('karate-club'), seconds=0).method == 'cheap bounds';"
        "sys.exit(bool({'scipy.optimize', 'scipy.sparse.csgraph'} & {*sys.modules} - before))"
    )
    subprocess.run([sys.executable, "-c", program], check=True)


def test_what_is_known_is_used_and_checked():
    graph = sample("karate-club")
    found = find_optimum(graph, seconds=0, known=graph.vertices[:1], ceiling=70.5)
    assert (found.lower, found.upper, found.set) == (16, 70, graph.vertices[:1])
    with pytest.raises(InputError, match="known set"):
        find_optimum(graph.with_constraint(Constraint.at_most(0, graph.vertices)), known=found.set)
    with pytest.raises(InputError, match="0 or more"):
        find_optimum(graph, seconds=-1)


def test_an_impossible_exact_constraint_is_named():
    groups = (Group(("a", "b"), 3, "pair"),)
    with pytest.raises(InputError, match="pair"):
        find_optimum(Instance.from_edges([("a", "b")], constraint=Constraint(groups, exact=True)))


def test_ratios_are_never_flattered():
    assert ratio_text(Optimum(10_000, 10_000, (), ""), 9_999) == "0.999"
    assert ratio_text(Optimum(3, 3, (), ""), 3) == ratio_text(Optimum(0, 0, (), ""), 0) == "1"
    assert ratio_text(Optimum(6, 7, (), ""), 5) == "between 0.714 and 0.834"


def test_combining_keeps_the_tighter_bounds():
    assert Optimum(3, 5, ("a",), "x").combined(Optimum(4, 9, ("b",), "y")) == Optimum(
        4, 5, ("b",), "x"
    )


def test_each_end_keeps_its_credit():
    run, bound = Optimum(4, 9, ("b",), "m", "run", "lemma"), Optimum(3, 5, ("a",), "LP")
    for both in (run.combined(bound), bound.combined(run)):
        assert (both.lower_by, both.upper_by, both.method) == ("run", "LP", "LP")
    tied = run.combined(Optimum(4, 9, ("c",), "late"))
    assert (tied.set, tied.lower_by, tied.upper_by) == (("b",), "run", "lemma")
    assert not replace(run, numerical=True).combined(run).numerical


def test_the_credits_take_no_part_in_equality():
    assert Optimum(3, 5, (), "m", "run", "lemma", numerical=True) == Optimum(3, 5, (), "m")
    assert credit_text(Optimum(3, 3, (), "m")) == "proven by m"


def test_a_ratio_is_never_above_one():
    assert Optimum(3, 3, (), "").ratio(3 + 1e-15) == Optimum(0, 0, (), "").ratio(0) == (1, 1)
