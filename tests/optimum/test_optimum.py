from dataclasses import replace

import pytest

from core import Constraint, Group, InputError, Instance, Optimum, find_optimum
from core.catalogue.generators import random_undirected
from core.runs.report import opt_text, ratio_text
from tests import definitions


def variant(seed, **options):
    instance = definitions.random_constrained(seed, **options)
    if seed % 4 == 0:
        return instance.with_constraint(None)
    if seed % 3 == 0:
        return instance.with_constraint(replace(instance.constraint, exact=True))
    return instance


@pytest.mark.parametrize("method", ["enumeration", "integer programming"])
@pytest.mark.parametrize("seed", range(16))
def test_both_methods_agree_with_brute_force(seed, method, monkeypatch):
    if method != "enumeration":
        monkeypatch.setattr("core.optimum.enumeration.MAX_ENUMERATED_VERTICES", 0)
    instance = variant(seed, scale=(1, 1e-9, 1e9, 0.37)[seed // 4])
    found = find_optimum(instance)
    assert found.proven
    assert found.method in (method, "cheap bounds")  # which may already meet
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


def test_a_solver_out_of_time_gives_an_interval():
    found = find_optimum(random_undirected(200, 3000, seed=1), seconds=0.2)
    assert found.lower < found.upper <= 3000
    assert opt_text(found).startswith("between")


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
