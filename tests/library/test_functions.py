"""The public functions in front of the engine."""

import inspect
import re

import networkx as nx
import pytest

import core
from core import (
    Constraint,
    InputError,
    ValueOracle,
    hardness,
    matroid,
    optimum,
    unconstrained,
    worst,
)
from core.baselines.compare import compare

STAR = nx.DiGraph([(1, "1", {"cost": 5}), ((2, 3), "1", {"cost": 3}), ("1", 4, {"cost": 1})])
nx.set_node_attributes(STAR, {1: "left", (2, 3): "left", 4: "right"}, "side")
VALUES = {
    core.anneal_matroid: lambda run: run.value,
    core.find_optimum: lambda found: found.upper,
    core.compare: lambda entries: entries[0].best,
    core.symmetry_gap: lambda gap: gap.opt,
}


@pytest.mark.parametrize(("function", "value"), VALUES.items())
def test_each_takes_weights_groups_and_limits(function, value):
    assert value(function(STAR)) == 2
    assert value(function(STAR, weight="cost")) == 8
    assert value(function(STAR, weight="cost", limit=1)) == 5
    assert value(function(STAR, weight="cost", groups="side", limit={"left": 0})) == 1


@pytest.mark.parametrize("function", [core.anneal, *VALUES])
def test_each_says_what_it_accepts(function):
    with pytest.raises(InputError, match=r"type dict is not a graph. Pass a networkx graph"):
        function({"a": "b"})


@pytest.mark.parametrize(
    "engine",
    [
        unconstrained.anneal,
        matroid.anneal_matroid,
        optimum.find_optimum,
        compare,
        hardness.gadget,
        hardness.symmetry_gap,
        worst.search,
    ],
)
def test_the_defaults_are_the_engines(engine):
    public = inspect.signature(getattr(core, engine.__name__, core.worst_case)).parameters
    own = inspect.signature(engine).parameters
    shared = [name for name in own if name in public and name != "progress"]
    assert shared[0] == next(iter(own))
    assert [public[name].default for name in shared] == [own[name].default for name in shared]


def test_a_worst_case_is_one_that_the_algorithm_really_has():
    case = core.worst_case(4, seed=1, seconds=0)
    assert len(case.instance.vertices) == 4
    assert case.value == core.anneal(case.instance.to_networkx()).value
    assert case.ratio == case.value / core.find_optimum(case.instance).upper


def test_a_run_gives_text_and_the_callers_own_nodes():
    run = core.anneal(STAR, weight="cost")
    assert isinstance(run, core.Trace)
    assert (run.set, run.nodes, run.value) == (("1 (int)", "(2, 3)"), (1, (2, 3)), 8)
    assert (
        core.anneal(core.sample("single-arc")).nodes == core.anneal(core.sample("single-arc")).set
    )


def test_the_flips_can_be_limited():
    assert len(core.anneal(STAR, max_flips=2).flips) == 2
    with pytest.raises(core.LimitError, match="flip"):
        core.anneal(STAR, max_flips=1)


def test_nodes_and_names_both_go_back_in():
    assert core.anneal(STAR, start=["1"]).start.tolist() == [False, True, False, False]
    run = core.anneal(STAR)
    for known in (run.nodes, run.set):
        assert core.find_optimum(STAR, seconds=0, known=known).set == run.set


def test_a_matroid_of_ones_own_is_asked_about_nodes():
    run = core.anneal_matroid(STAR, lambda chosen: 1 not in chosen, weight="cost", steps=10)
    assert run.nodes == ((2, 3),)


def test_a_constraint_replaces_the_instances_own():
    tight = core.as_instance(nx.complete_graph(4), limit=1)
    assert core.anneal_matroid(tight, steps=20).value == 3
    assert core.anneal_matroid(tight, Constraint.at_most(2, range(4)), steps=20).value == 4
    with pytest.raises(InputError, match="either"):
        core.anneal_matroid(tight, tight.constraint, limit=2)
    with pytest.raises(InputError, match="limit=k"):
        core.anneal_matroid(tight, 2)


def test_an_oracle_takes_groups_too():
    oracle = ValueOracle("abc", len)
    assert core.anneal_matroid(oracle, limit=2, steps=10).value == 2
    assert core.anneal_matroid(oracle, groups=dict.fromkeys("abc", 0), limit=1, steps=10).value == 1


def test_progress_is_printed_only_on_request(capsys):
    shares, asked = [], []
    core.anneal_matroid(STAR, steps=10, progress=shares.append)
    assert shares == sorted(shares)
    assert shares[-1] > 0.8
    assert capsys.readouterr() == ("", "")
    core.anneal(ValueOracle("abcd", lambda s: asked.append(s) or len(s)), progress=True)
    printed = capsys.readouterr()
    assert printed.out == ""
    assert re.search(rf"\rAlgorithm 1: 100%, {len(asked)} calls, \d+ s\n$", printed.err)
