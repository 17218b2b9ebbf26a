"""The record of OPT that the pages share."""

from dataclasses import replace
from types import SimpleNamespace

import pytest

from core import Constraint, Group, Optimum, sample
from core.catalogue.generators import random_digraph
from core.optimum import Search
from ui.work import solver


@pytest.fixture(autouse=True)
def no_records():
    solver._records.clear()


def worked_out(instance):
    record = solver.record_of(instance)
    while not record.final:
        record.keep_searching(instance)
        record._work.result()
    return record.optimum


def test_only_the_problem_tells_records_apart():
    graph = sample("karate-club")
    record, everyone = solver.record_of(graph), graph.vertices
    assert solver.record_of(replace(graph, name="x", description="y", positions={})) is record
    assert solver.record_of(graph.with_constraint(Constraint.at_most(34, everyone))) is record
    assert solver.record_of(replace(graph, weights=2 * graph.weights)) is not record
    three = solver.record_of(graph.with_constraint(Constraint.at_most(3, everyone)))
    renamed = Constraint((Group(everyone[::-1], 3, "members"),))
    assert solver.record_of(graph.with_constraint(renamed)) is three is not record
    assert solver.record_of(graph.with_constraint(replace(renamed, exact=True))) is not three


def test_what_one_page_finds_the_next_one_reads():
    graph = sample("planted-1000")
    searched = worked_out(graph)
    assert searched.upper == 2386
    better = Optimum(searched.lower + 1, 4000, ("0",), "a rival")
    solver.optimum(graph, better)
    shown, pending = solver.optimum(replace(graph, name="renamed"), searched)
    assert (shown.lower, shown.upper, pending) == (better.lower, 2386, False)
    assert (shown.lower_by, shown.upper_by) == ("a rival", "semidefinite programming")


def test_a_small_instance_is_settled_at_once():
    shown, pending = solver.optimum(sample("figure-3"))
    assert (shown.lower, shown.upper, pending) == (35, 35, False)


def test_a_try_that_a_busy_machine_cut_short_is_not_the_last(monkeypatch):
    shares, limits, clock = [0.1, 1, 0.01, 0.01, 0.01, 0.01, 1], [], [0.0]

    def out_of_time(_, seconds):
        limits.append(seconds)
        clock[0] += seconds * shares.pop(0)
        return False

    monkeypatch.setattr(Search, "solve", out_of_time)
    monkeypatch.setattr(solver, "thread_time", lambda: clock[0])
    monkeypatch.setattr(solver, "time", SimpleNamespace(monotonic=lambda: 0.0))
    assert not worked_out(random_digraph(60, 300, seed=1)).proven
    assert limits == [0.5, 1, 10, 20, 40, 80, 80]


def test_the_solver_closes_what_the_relaxations_leave():
    found = worked_out(sample("karate-club"))
    assert (found.lower, found.upper, found.upper_by) == (61, 61, "integer programming")
