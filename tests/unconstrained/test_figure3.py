from fractions import Fraction

import pytest

from core import InputError, Instance, anneal, sample
from core.unconstrained.figure3 import BAD_MOVES, BAD_START, bad_run, replay
from tests import definitions

GRAPH = sample("figure-3")


def test_the_bad_run_gets_17_of_35():
    trace = bad_run(GRAPH)
    assert Fraction(trace.value) / definitions.optimum(GRAPH) == Fraction(17, 35)
    assert trace.state(0.75).F == 16.25
    assert trace.values[[0, -1]].tolist() == [[15, 5], [17, 11]]


def test_the_default_run():
    trace = anneal(GRAPH)
    expected = [(257, v) for v in "1357"] + [(385, v) for v in "0257"]
    assert [(flip.p * 512, flip.vertex) for flip in trace.flips] == expected
    assert (trace.set, trace.value) == (tuple("4567"), 35)


@pytest.mark.parametrize("start", [(), BAD_START])
@pytest.mark.parametrize("rule", ["first", "best"])
def test_strict_runs_reach_the_optimum(start, rule):
    assert anneal(GRAPH, start=start, rule=rule).value == 35


@pytest.mark.parametrize(
    ("moves", "cause"),
    [
        ([(0.7, "5")], "lowers F"),
        ([], "not a local optimum"),
        (BAD_MOVES[:1], "not a local optimum"),
    ],
)
def test_the_replay_rejects_a_run_that_the_algorithm_cannot_make(moves, cause):
    with pytest.raises(InputError, match=cause):
        replay(GRAPH, BAD_START, moves)


def test_the_replay_checks_a_set_that_is_held_for_only_the_first_step():
    arc = Instance.from_edges([("a", "b")])
    assert replay(arc, (), [(257 / 512, "a")]).value == 1
    with pytest.raises(InputError, match=r"∅ is not a local optimum at p = 0\.501953"):
        replay(arc, (), [(258 / 512, "a")])
