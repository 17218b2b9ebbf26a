"""What a value oracle refuses, and what it admits that it does not know."""

import math

import numpy as np
import pytest

from core import Constraint, InputError, ValueOracle
from core.matroid import anneal_matroid
from core.unconstrained import anneal

NAMES = [f"e{i}" for i in range(15)]


@pytest.mark.parametrize("scale", [1, 1e-30, 1e30])
@pytest.mark.parametrize("algorithm", [anneal, anneal_matroid])
def test_a_table_that_is_not_submodular_is_refused_with_a_witness(algorithm, scale):
    def value(chosen):
        return scale * (len(chosen) + 2 * (chosen == set("acd")))

    with pytest.raises(InputError) as refusal:
        algorithm(ValueOracle("abcd", value))
    assert f"“a” adds {scale:g} to {{d}}, but {3 * scale:g} to {{c, d}}" in str(refusal.value)


@pytest.mark.parametrize(("bonus", "refused"), [(1e-8, True), (1e-12, False)])
def test_only_rounding_is_forgiven(bonus, refused):
    oracle = ValueOracle("ab", lambda chosen: 0.1 * len(chosen) + bonus * (len(chosen) == 2))
    if refused:
        with pytest.raises(InputError, match="not submodular"):
            anneal(oracle)
    else:
        assert anneal(oracle).set == ("a", "b")


def test_whole_numbers_are_taken_as_exact():
    with pytest.raises(InputError, match=r"adds 0 to ∅, but 1 to \{b\}"):
        anneal(ValueOracle("ab", lambda chosen: 10**7 + (len(chosen) == 2)))


@pytest.mark.parametrize("n", [8, 15])
@pytest.mark.parametrize("precision", [np.float32, np.float64])
def test_a_sum_with_rounding_errors_is_submodular(n, precision):
    worth = np.random.default_rng(1).random(n).astype(precision)
    oracle = ValueOracle(NAMES[:n], lambda s: worth[[e in s for e in NAMES[:n]]].sum(), samples=8)
    assert len(anneal(oracle, delta=0.25).set) == n


def test_a_sampled_oracle_is_refused_if_its_two_ends_give_it_away():
    with pytest.raises(InputError, match=r"“e0” adds 1 to ∅, but 29 to \{e1, .*e14\}"):
        anneal(ValueOracle(NAMES, lambda chosen: len(chosen) ** 2))


def test_the_error_covers_a_valuable_element_that_no_sample_holds():
    x, estimates = np.array([0.005] + [0.0] * 14), []
    for seed in range(40):
        objective = ValueOracle(NAMES, lambda chosen: 100 * ("e0" in chosen), seed=seed).objective
        estimates.append(objective.extension(x))
        assert abs(estimates[-1] - 0.5) <= objective.extension_error(x) < 4
    assert 0 in estimates


def test_a_state_carries_that_error():
    oracle = ValueOracle(NAMES, lambda chosen: 100 * ("e0" in chosen))
    trace = anneal_matroid(oracle, Constraint.at_most(1, NAMES))
    early, last = trace.state(0.005), trace.state(1)
    assert abs(early.F - 0.5) <= early.error
    assert (last.F, last.error) == (100, 0)


def test_the_error_is_where_bernsteins_bound_reaches_the_stated_risk():
    """An arc e0 → e1 of weight 3, with 2 more for e1, and 7 for e2, which is surely held."""
    oracle = ValueOracle(
        NAMES, lambda s: 3 * ("e0" in s and "e1" not in s) + 2 * ("e1" in s) + 7 * ("e2" in s)
    )
    error = oracle.objective.extension_error(np.array([0.5, 0.1, 1] + [0] * 12))
    variance, largest = (0.25 * 3**2 + 0.09 * 2**2) / 200, 3 / 200
    risk = 2 * math.exp(-(error**2) / (2 * (variance + largest * error / 3)))
    assert risk == pytest.approx(0.0027, rel=1e-3)


def test_filling_a_table_is_counted_and_watched():
    oracle, seen = ValueOracle(NAMES[:8], len), []
    anneal(oracle, progress=lambda share: seen.append((share, oracle.calls)))
    assert seen[:4] == [(0, 0), (0, 64), (0, 128), (0, 192)]
    anneal(oracle)
    assert oracle.calls == 256
