"""What the pages say about the worst cases is true of them."""

import re

import pytest

from core import anneal
from core.objectives import Cut
from core.worst import evaluate_case, record, story
from core.worst.case import in_percent
from core.worst.puzzle import ARCS, GOAL, START, puzzle
from core.worst.records import RECORD_FILES


def test_each_worst_case_lies_between_the_guarantee_and_the_hardness():
    first, second = (
        [re.search(r"[\d./]+", label)[0] for _, label in sorted(story.known_ratios(k))]
        for k in (1, 2)
    )
    assert first == ["0.414", "0.447", "0.454", "0.4662", "1/2"]
    assert second == ["0.325", "0.4345", "0.478"]


@pytest.mark.parametrize("key", RECORD_FILES)
def test_in_percent_a_trap_gives_the_same_run_and_its_story_comes_in_order(key):
    case, scaled = record(key), in_percent(record(key))
    assert (scaled.value, scaled.opt) == pytest.approx((100 * case.ratio, 100))
    assert (scaled.flips, scaled.run.set) == (case.flips, case.run.set)
    starts = [start for start, _ in story.told_in_time(scaled)]
    assert starts == sorted(set(starts))


@pytest.mark.parametrize("key", [key for key in RECORD_FILES if "matroid" not in key])
def test_each_trap_is_a_heavy_path_that_the_run_takes_wrongly(key):
    case = record(key)
    heaviest = sorted(case.instance.edges, key=lambda edge: -edge.weight)[:3]
    assert {edge.tails + edge.heads for edge in heaviest} == {("a", "b"), ("b", "c"), ("c", "d")}
    assert set(case.optimal_set) & set("abcd") == {"a", "c"}
    held = anneal(case.instance, rule=case.rule).state(1).x
    assert [held[name] for name in "abcd"] == [1, 1, 0, 0]


def test_each_rescue_comes_just_in_time():
    case = record()
    trace, cut = anneal(case.instance), Cut(case.instance)
    heavy = [case.instance.index[name] for name in "abcd"]
    jumps = sorted(set(trace.steps) - {1})
    assert f"at {len(jumps)} later temperatures" in story.why(case)[-1]
    for step in jumps:
        before, after = (cut.gradient(trace.x_at(k))[heavy] / case.opt for k in (step - 1, step))
        assert before == pytest.approx([0, 0, 0, 0], abs=2e-4)
        assert after == pytest.approx([0.022, 0, 0, -0.022], abs=0.003)


def test_what_a_ratio_depends_on():
    assert [ratio for _, ratio in story.dependence(record())] == [1, 1, 1, 1]
    rule, order, *_ = (ratio for _, ratio in story.dependence(record("every-run")))
    assert (rule, order) == pytest.approx([record("every-run").ratio] * 2, abs=1e-5)


def test_the_puzzle_starts_unsolved_and_its_hint_solves_it():
    assert evaluate_case(puzzle(START)).ratio == 1
    path = dict.fromkeys(ARCS, 0) | {"ab": 10, "bc": 11, "cd": 10}
    assert evaluate_case(puzzle(path)).ratio == 0.55 < GOAL


def test_the_helpers_carry_a_large_share_of_the_optimum():
    assert story.helpers_share(record("slide")) == pytest.approx((40 + 51 + 51 + 41) / 587)
    assert "carry 37% of" in story.why(record())[-1]


@pytest.mark.parametrize("key", ["matroid", "matroid-slide"])
def test_algorithm_2_pushes_out_the_highest_numbers_and_its_checks_stop_at_the_decoy(key):
    case = record(key)
    for t, left in ((0.25, "1234"), (0.34, "123"), (0.5, "12"), (1, "1")):
        held = {name for name, chance in case.run.state(t).x.items() if chance}
        assert held == {name for name in case.instance.vertices if name[1] in left}
    assert [name[1] for name in case.optimal_set].count("1") == 1
    assert "stops at {a3, b3}" in story.why(case)[-1]
    assert [ratio for _, ratio in story.dependence(case)[1:3]] == [case.ratio] * 2


def test_each_trap_says_what_it_is_made_for():
    assert "every smaller $δ$" in story.scope(record("any-step"))
    assert "one $δ$" in story.scope(record("every-run"))
    assert "$N$ = 200" in story.scope(record("matroid"))
