"""The bound of a run, pinned from both sides."""

import pytest

from core import Constraint, Instance
from core.matroid import anneal_matroid
from tests import definitions

N = 24


@pytest.mark.parametrize("seed", range(8))
def test_the_bound_solves_the_inequality_with_the_checks_made(seed):
    instance = definitions.random_constrained(seed)
    trace, opt = anneal_matroid(instance, steps=N), float(definitions.optimum(instance))
    level, last = 0, N - len(instance.vertices)
    for step, stage in enumerate(trace.stages[: last + 1]):
        assert trace.bound(step / N, opt) == pytest.approx(level, abs=1e-6)
        beta = max(threshold.solution.value for threshold in stage.thresholds)
        level = definitions.integrate(step / N, (step + 1) / N, level, opt, beta, shift=0)
    assert trace.bound((last + 1) / N, opt) is None


def test_on_one_arc_the_bound_is_known_in_closed_form():
    """Φ = t. Every check finds 1, so L = t − 3t²/2."""
    trace = anneal_matroid(Instance.from_edges([("a", "b")]), Constraint.at_most(1, "ab"), steps=N)
    for t in (0, 0.25, 0.5, 0.75):
        assert pytest.approx(t) == trace.state(t).F
        assert trace.bound(t, 1) == pytest.approx(t - 1.5 * t**2)
