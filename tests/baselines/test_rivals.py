"""The rivals under a constraint, SDP rounding, the guarantees, and the series of instances."""

import csv
import math
from collections import Counter
from types import SimpleNamespace

import numpy as np
import pytest

from core import Constraint, Group, Instance, Optimum, sample
from core.baselines.compare import annealing, compare, measure, rivals
from core.baselines.constrained import add_drop_swap, measured_continuous_greedy, random_greedy
from core.baselines.hyperplane import relaxation, rounding_factor, sdp_rounding
from core.baselines.series import FAMILIES, Series, member, series
from core.baselines.tables import entries_csv, series_csv, sets_csv
from core.catalogue.generators import random_digraph
from core.model.instance import names_of
from core.objectives import Cut
from core.optimum.climbing import exchange
from core.optimum.groups import Groups
from core.optimum.moving_set import MovingSet
from tests import definitions


def at_most(limit, instance):
    return instance.with_constraint(Constraint.at_most(limit, instance.vertices))


def star(*weights):
    """The gains of a, b, c … never change."""
    return Instance.from_edges([(v, "z", w) for v, w in zip("abcdef", weights, strict=False)])


def odds(instance, runs=400):
    sets = (random_greedy(instance, seed=seed) for seed in range(runs))
    counts = Counter("".join(names_of(instance.vertices, chosen)) for chosen in sets)
    return {chosen: count / runs for chosen, count in counts.items()}


def test_random_greedy_draws_from_the_k_best_each_time():
    expected = {"ab": 1 / 2, "ac": 1 / 4, "bc": 1 / 4}
    assert odds(at_most(2, star(4, 3, 2, 1))) == pytest.approx(expected, abs=0.06)


def test_random_greedy_draws_a_dummy_where_too_few_vertices_gain():
    assert odds(at_most(2, star(1))) == pytest.approx({"a": 3 / 4, "": 1 / 4}, abs=0.05)


def test_residual_random_greedy_draws_from_what_completes_the_set():
    pairs = Constraint((Group(tuple("ab"), 1), Group(tuple("cdz"), 1)))
    assert odds(star(4, 3, 2, 1).with_constraint(pairs), runs=20) == {"ac": 1}


@pytest.mark.parametrize("seed", range(24))
def test_an_exchange_search_ends_at_a_local_optimum(seed):
    instance = definitions.random_constrained(seed, n=9, heaviest=9)
    ground = np.arange(9) != seed % 9
    found = exchange(MovingSet(Cut(instance)), Groups(instance), ground)
    chosen, inside = (set(names_of(instance.vertices, mask)) for mask in (found, ground))
    assert definitions.allowed(instance, chosen)
    assert chosen <= inside
    near = [(chosen - {old} | {new}) - {""} for old in (*chosen, "") for new in (*inside, "")]
    best = max(definitions.cut(instance, s) for s in near if definitions.allowed(instance, s))
    assert definitions.cut(instance, chosen) == best


def test_the_second_search_escapes_a_trap_that_holds_the_first():
    trap = at_most(10, Instance.from_edges([("v", "c", 1.1), *((u, "v") for u in range(10))]))
    cut = Cut(trap)
    assert cut.value(exchange(MovingSet(cut), Groups(trap), np.ones(12, dtype=bool))) == 1.1
    assert cut.value(add_drop_swap(trap)) == 10


def test_measured_continuous_greedy_slows_as_x_grows(monkeypatch):
    """With a limit of 1, a has all of the time until e^−x·2 = 1, and then shares it with b."""
    seen = []
    monkeypatch.setattr("core.baselines.constrained.pipage", lambda _, point: seen.append(point.x))
    measured_continuous_greedy(at_most(1, star(2, 1)))
    shared = (1 - math.log(2)) / 2
    assert seen[0] == pytest.approx([1 - math.exp(-shared) / 2, 0, 1 - math.exp(-shared)], abs=0.01)


def test_the_factors_of_sdp_rounding_are_the_published_ones():
    assert rounding_factor(directed=False) == pytest.approx(0.878567, abs=1e-6)
    assert rounding_factor(directed=True) == pytest.approx(0.79607, abs=1e-5)


@pytest.mark.parametrize("family", ["digraph", "undirected"])
def test_sdp_rounding_keeps_its_share_of_the_relaxation(family):
    graph = member(family, 40, seed=1)
    solved, cut = relaxation(graph), Cut(graph)
    values = [cut.value(sdp_rounding(solved, seed=seed)) for seed in range(100)]
    assert rounding_factor(directed=family == "digraph") < np.mean(values) / solved.value < 1
    assert len(set(values)) > 1


def guarantees(instance):
    return {c.name: c.guarantee for c in (annealing(instance), *rivals(instance))}


def test_the_guarantees_without_a_constraint():
    expected = {
        "Random set": 1 / 4,
        "Local search": 1 / 3,
        "Search at p = 2/3": 2 / 5,
        "Deterministic double greedy": 1 / 3,
        "Randomised double greedy": 1 / 2,
    }
    for key, sdp in (("figure-3", 0.79607), ("karate-club", 0.878567), ("hypergraph", None)):
        found = guarantees(sample(key))
        assert {name: found[name] for name in expected} == pytest.approx(expected, abs=1e-5)
        assert found.get("SDP rounding") == pytest.approx(sdp, abs=1e-5)


def test_no_guarantee_is_claimed_where_none_is_proven():
    assert (
        guarantees(at_most(2, sample("figure-3"))).items()
        >= {
            "Annealing": None,
            "Greedy": None,
            "Random greedy": 1 / math.e,
            "Add-drop-swap": 1 / 4,
            "Measured continuous greedy": None,
        }.items()
    )
    assert guarantees(sample("committee"))["Residual random greedy"] == 1 / 4
    assert annealing(at_most(1, star(1, 2))).guarantee == pytest.approx(0.325587, abs=1e-6)
    said = "None at N = 200. The paper proves 0.325 of OPT only for N = n⁴."
    assert annealing(at_most(1, star(1, 2, 3))).statement == said


def test_a_large_graph_gets_a_smaller_n_and_says_so():
    statement = annealing(at_most(10, random_digraph(5000, 10, seed=0))).statement
    assert statement.startswith("None at N = 61.")
    assert statement.endswith("below its default of 11,000.")


def lines(table):
    return table.removeprefix("\ufeff").splitlines()


def test_a_series_counts_wins_ties_and_losses():
    values = np.array([[4, 3, 4], [4, 4 + 1e-12, 5], [2, 1, 3], [6, 8, 4]])
    found = Series(range(7, 11), ("ours", "a", "b"), values)
    assert found.tallies() == [("a", 2, 1, 1, pytest.approx(0)), ("b", 1, 1, 2, 0)]
    assert Series(range(1), ("ours", "a"), np.array([[5, 4]])).tallies()[0].lead == 0.25
    assert found.hardest == 9
    assert lines(series_csv(found))[:2] == ["seed,ours,a,b", "7,4.0,3.0,4.0"]


@pytest.mark.parametrize("family", FAMILIES)
def test_a_series_is_the_comparison_of_each_member(family):
    found, graph = series(family, 8, range(3, 5)), member(family, 8, 4)
    entries = compare(graph, seed=4, repeats=1)
    assert dict(zip(found.names, found.values[1], strict=True)) == {e.name: e.best for e in entries}
    assert graph != member(family, 8, 3)
    assert Groups(member(family, 8, 4, limit=3)).rank == 3


def test_the_tables_hold_the_numbers_and_keep_names_as_text():
    graph = Instance.from_edges([("=a", "b", 3), ("b", "=a", 1)])
    rows = list(csv.DictReader(lines(entries_csv(compare(graph), Optimum(4, 6, (), "")))))
    ours = [rows[0][key] for key in ("algorithm", "runs", "best", "ratio_lower", "ratio_upper")]
    assert ours == ["Annealing", "1", "3.0", "0.5", "0.75"]
    assert [rows[1][key] for key in ("runs", "least", "guarantee")] == ["20", "0.0", "0.25"]
    table = sets_csv(graph, {"One": ["b"], "Both": ["=a", "b"]})
    assert lines(table) == ["vertex,One,Both", "'=a,0,1", "b,1,1"]


def test_one_arc_among_undirected_edges_gives_the_directed_factor():
    mixed = Instance.from_edges([("a", "b"), (["b", "c"], ["b", "c"])])
    assert guarantees(mixed)["SDP rounding"] == rounding_factor(directed=True)


def test_a_statement_gives_the_guarantee():
    said = [rival.statement.split()[0] for rival in rivals(sample("figure-3"))]
    assert said[:6] == ["1/4", "1/3", "2/5", "1/3", "1/2", "0.796"]


def test_a_time_is_the_preparation_and_the_median_run(monkeypatch):
    ticks = iter([0, 10, 10, 11, 11, 13, 13, 20])
    clock = SimpleNamespace(perf_counter=lambda: next(ticks))
    monkeypatch.setitem(measure.__globals__, "time", clock)
    graph = star(1)
    assert (
        measure(
            graph,
            [rival for rival in rivals(graph) if rival.name == "SDP rounding"],
            seed=0,
            repeats=3,
        )[0].seconds
        == 10 + 2
    )


def test_the_hardest_graph_goes_by_shares_whatever_the_weights():
    values = np.array([[0.009, 0.01], [0.25, 0.5], [3, 4]])
    assert Series(range(3), ("ours", "rival"), values).hardest == 1
