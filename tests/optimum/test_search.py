"""Which method the search tries, and when."""

from dataclasses import replace

import pytest

from core import Constraint, Instance, sample
from core.optimum import Search


def relaxed(instance):
    search = Search(instance)
    search.tighten_bounds()
    return search


def karate_with(*edges):
    return Instance.from_edges([*sample("karate-club").edges, *edges])


def test_few_edges_or_exact_limits_are_worth_the_solvers_time(monkeypatch):
    club = karate_with()
    exactly = replace(Constraint.at_most(17, club.vertices), exact=True)
    assert relaxed(club).solver_can_help(10)
    monkeypatch.setattr("core.optimum.search.FEW_EDGES", 0)
    assert not relaxed(club).solver_can_help(10)
    assert relaxed(club.with_constraint(exactly)).solver_can_help(10)


@pytest.mark.parametrize(("easy", "helps"), [(400, False), (600, True)])
def test_so_are_many_edges_if_the_linear_bound_is_near(easy, helps, monkeypatch):
    """The linear bound is 17 above OPT, which is 61 and the easy arc."""
    monkeypatch.setattr("core.optimum.search.FEW_EDGES", 0)
    assert relaxed(karate_with(("t", "h", easy))).solver_can_help(10) is helps


@pytest.mark.parametrize("weight", [5, 500])
def test_the_semidefinite_bound_counts_larger_edges_as_cut(weight):
    found = relaxed(karate_with((["x", "y"], "z", weight))).optimum
    assert (found.lower, found.upper) == (61 + weight, 63 + weight)
    assert (found.method, found.numerical) == ("semidefinite programming", False)


def test_enumeration_is_a_proof():
    found = relaxed(sample("figure-3")).optimum
    assert (found.upper, found.upper_by, found.numerical) == (35, "enumeration", False)


def test_a_set_that_local_search_improved_keeps_its_first_credit():
    search = Search(Instance.from_edges([(f"t{i}", f"h{i}") for i in range(20)]))
    search.offer(["t0"], "annealing")
    search.tighten_bounds()
    assert (search.optimum.lower, search.optimum.lower_by) == (20, "annealing and local search")
