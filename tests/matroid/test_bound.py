"""The bound of a run: never above Φ at any N, and pinned from both sides."""

from fractions import Fraction

import pytest

from core import Constraint, Instance, ValueOracle
from core.matroid import anneal_matroid
from core.matroid.point import NOTHING
from core.model.instance import names_of
from tests import definitions


def by_definition(instance, trace, opt):
    """The recurrence in exact fractions. Also yields which of its parts mattered."""
    names, total = instance.vertices, trace.total

    def extension(counts):
        x = {name: Fraction(int(count), total) for name, count in zip(names, counts, strict=True)}
        return Fraction(definitions.extension(instance, x))

    level = Fraction(0)
    for k, stage in enumerate(trace.stages[:-1]):
        found = [
            Fraction(definitions.cut(instance, names_of(names, threshold.solution.chosen)))
            for threshold in stage.thresholds
        ]
        after, phi = stage.counts.tolist(), extension(stage.counts)
        for _, added, dropped, _ in stage.matching:
            after[added] += 1
            after[dropped] -= dropped != NOTHING
        weight = sum(Fraction(exchange.weight) for exchange in stage.matching)
        loss = max(0, phi + weight / total - extension(after))
        saturated = stage.counts.tolist().count(k)
        colours = max(total - k, saturated, 2)
        level += (opt - 2 * level - 2 * max(found) * Fraction(k, total)) / colours - loss
        parts = {
            "a loss": loss > 1e-9,
            "a gain above the promise": extension(after) > phi + weight / total + 1e-9,
            "many saturated": saturated > max(total - k, 2),
            "two colours": max(total - k, saturated) < 2,
            "a search after the exchange": bool(trace.stages[k + 1].moves),
            "an earlier threshold wins": k and max(found) > found[-1],
            "a later threshold wins": k and max(found) > found[0],
        }
        yield level, {part for part, mattered in parts.items() if mattered}


def test_the_bound_follows_its_recurrence():
    exercised = set()
    for seed in (*range(24), 302):  # Only in the last does a smaller threshold set win.
        instance, total = definitions.random_constrained(seed), (2, 3, 5, 12)[seed % 4]
        trace, opt = anneal_matroid(instance, steps=total), Fraction(definitions.optimum(instance))
        levels, parts = zip(*by_definition(instance, trace, opt), strict=True)
        expected = pytest.approx([0, *map(float, levels)], abs=1e-9)
        assert trace.bounds(list(range(total + 1)), float(opt)) == expected
        exercised = exercised.union(*parts)
    assert len(exercised) == 7, exercised


@pytest.mark.parametrize("total", [1, 2, 3, 5, 8, 21])
def test_the_bound_never_passes_phi(total):
    for seed in range(30):
        instance = definitions.random_constrained(100 * total + seed)
        trace, opt = anneal_matroid(instance, steps=total), float(definitions.optimum(instance))
        bounds = trace.bounds(list(range(total + 1)), opt)
        for bound, stage in zip(bounds, trace.stages, strict=True):
            assert bound <= stage.phi + 1e-12 * opt


@pytest.mark.parametrize("seed", range(4))
def test_with_many_sets_it_closes_in_on_the_papers_differential_inequality(seed):
    instance, total = definitions.random_constrained(seed), 200
    trace, opt = anneal_matroid(instance, steps=total), float(definitions.optimum(instance))
    level = 0
    for k in range(total // 2):
        beta = trace.stages[k].complementary.value
        level = definitions.integrate(k / total, (k + 1) / total, level, opt, beta, shift=0)
    assert trace.bound(0.5, opt) == pytest.approx(level, abs=0.01 * opt)


def test_on_one_arc_the_first_step_is_tight():
    """Φ = t, every check finds 1, and no exchange loses anything."""
    trace = anneal_matroid(Instance.from_edges([("a", "b")]), Constraint.at_most(1, "ab"), steps=4)
    assert [stage.phi for stage in trace.stages] == [0, 0.25, 0.5, 0.75, 1]
    assert trace.bounds([0, 1, 2, 3, 4], 1) == [0, 0.25, 0.25, 0, -0.25]
    assert trace.bounds([], 1) == []


def test_a_run_that_samples_f_has_no_bound_and_no_guarantee(monkeypatch):
    trace = anneal_matroid(Instance.from_edges([("a", "b")]), steps=16)
    assert trace.guarantee == pytest.approx(0.325587, abs=1e-6)
    monkeypatch.setattr(trace.objective, "exact", False)
    assert (trace.bounds([0, 16], 1), trace.guarantee) == ([None, None], None)


def test_the_bound_holds_for_a_function_that_is_not_zero_on_the_empty_set():
    oracle = ValueOracle("abcd", lambda held: 3 + len(held) * (2 - len(held) / 2) - ("a" in held))
    trace = anneal_matroid(oracle, lambda held: len(held) <= 2, steps=6)
    assert trace.bound(0, 5) == 3
    assert all(trace.bound(k / 6, 5) <= trace.stages[k].phi + 1e-12 for k in range(7))
