import numpy as np
import pytest

from core.errors import InputError, LimitError
from core.hardness import (
    GADGET_NAMES,
    best_alpha,
    blow_up,
    gadget,
    gap_against_alpha,
    gap_against_k,
    symmetries,
    symmetry_gap,
    value_against_q,
    value_at,
    violation,
)
from core.optimum import find_optimum


@pytest.mark.parametrize(
    ("name", "ell", "at_ten", "limit"),
    [("edge", 2, 0.5, 0.5), ("bases", 2, 0.401263, 0.393469), ("bases", 3, 0.287529, 0.283469)],
)
def test_gadgets_without_alpha(name, ell, at_ten, limit):
    assert gadget(name, ell=ell).gap == pytest.approx(at_ten, abs=5e-7)
    assert gadget(name, ell=ell).limit == pytest.approx(limit, abs=5e-7)
    assert gadget(name, ell=ell, k=10**12).gap == pytest.approx(limit, abs=5e-7)


@pytest.mark.parametrize(
    ("name", "at_ten", "alpha", "limit"),
    [("independence", 0.480630, 0.35128, 0.477302), ("cardinality", 0.492587, 0.15109, 0.490984)],
)
def test_the_papers_constants(name, at_ten, alpha, limit):
    assert gadget(name).gap == pytest.approx(at_ten, abs=5e-7)
    for k in (None, 10**12):
        assert best_alpha(name, k)[0] == pytest.approx(alpha, abs=5e-6)
        assert best_alpha(name, k)[1] == pytest.approx(limit, abs=5e-7)


@pytest.mark.parametrize("name", GADGET_NAMES)
@pytest.mark.parametrize(("k", "alpha", "ell"), [(1, 0, 2), (1, 1, 4), (3, 0.3, 3), (2, 0.8, 2)])
def test_a_gadget_agrees_with_the_general_search(name, k, alpha, ell):
    built = gadget(name, k=k, alpha=alpha, ell=ell)
    general = symmetry_gap(built.instance)
    assert built.orbits == general.orbits
    assert built.opt == pytest.approx(find_optimum(built.instance).lower)
    assert built.symmetric_opt == pytest.approx(general.symmetric_opt, abs=1e-10)
    assert violation(built.instance, built.x) is None
    assert violation(built.instance, built.optimal_set) is None


def test_two_tails_beat_the_papers_set_when_alpha_is_large():
    built = gadget("cardinality", alpha=0.8)
    assert (built.opt, built.optimal_set) == (pytest.approx(1.6), ("a1", "b1"))
    assert built.gap_limit == pytest.approx(built.limit / 1.6)


def test_a_huge_gadget_has_numbers_and_a_stand_in_but_no_instance():
    huge = gadget("independence", k=10**6)
    assert not huge.buildable
    assert huge.tail_value == pytest.approx(1 / (2 * 10**6))
    with pytest.raises(LimitError):
        _ = huge.instance
    small = huge.stand_in(4)
    assert len(small.instance.vertices) == 10
    assert value_at(small.instance, huge.optimal_set) == huge.opt


def test_more_fans_than_letters():
    built = gadget("bases", k=12, ell=40)
    assert len(built.instance.vertices) == 40 * 13
    assert built.gap == pytest.approx(1 - (1 - 1 / 480) ** 12)
    assert symmetries(built.instance).orbits == built.orbits


def test_heads_sit_above_the_middle_of_their_fans():
    positions = gadget("bases", k=3).instance.positions
    assert len(set(positions.values())) == 8
    assert positions["a"][0] == positions["a2"][0] == positions["a1"][0] + 100
    assert positions["a"][1] < positions["a2"][1]


@pytest.mark.parametrize(
    "settings",
    [{"k": 0}, {"k": 2.5}, {"k": 10**400}, {"ell": 1}, {"alpha": 1.1}, {"alpha": float("nan")}],
)
def test_bad_settings_are_refused(settings):
    with pytest.raises(InputError, match=r"^[kℓα] "):
        gadget("independence", **settings)


def test_missing_gadgets_and_settings_are_named():
    with pytest.raises(InputError, match="cardinality"):
        gadget("cardinal")
    with pytest.raises(InputError, match="no α"):
        best_alpha("bases")
    with pytest.raises(InputError, match="no k"):
        gap_against_k(gadget("edge"))


@pytest.mark.parametrize("name", ["independence", "cardinality"])
def test_curves_pass_through_the_gadgets_they_stand_for(name):
    built = gadget(name, k=4, alpha=0.7)
    by_alpha, by_k = gap_against_alpha(built, points=6), gap_against_k(built, [1, 2, 50])
    others = [gadget(name, k=4, alpha=alpha) for alpha in by_alpha.at]
    assert by_alpha.values == pytest.approx([other.gap for other in others])
    assert by_alpha.limits == pytest.approx([other.gap_limit for other in others])
    assert by_alpha.mark[1] == pytest.approx(by_alpha.values.min())
    assert by_k.values == pytest.approx([gadget(name, k=k, alpha=0.7).gap for k in (1, 2, 50)])


@pytest.mark.parametrize("name", GADGET_NAMES)
def test_the_curve_in_q_peaks_at_the_symmetric_optimum_and_meets_its_limit(name):
    built = gadget(name, k=10**10)
    curve = value_against_q(built)
    feasible = (curve.at >= built.q_range[0]) & (curve.at <= built.q_range[1])
    assert curve.values[feasible].max() == pytest.approx(built.symmetric_opt)
    assert curve.values == pytest.approx(curve.limits, abs=1e-9)


@pytest.mark.parametrize("name", GADGET_NAMES)
def test_feasible_queries_close_in_on_their_symmetrization(name):
    built = gadget(name, k=3)
    rounds = blow_up(built, [1, 25, 2500], queries=60, seed=1)
    for queries in rounds:
        for row in queries.fractions:
            x = dict(zip(built.instance.vertices, row, strict=True))
            assert violation(built.instance, x) is None
            assert row[:2].mean() == pytest.approx(queries.centre[0])
            assert row.mean() == pytest.approx(queries.centre.mean())
    few, some, many = (queries.distances.mean() for queries in rounds)
    assert few > 3 * some > 15 * many > 0
    assert rounds[-1].values == pytest.approx(built.symmetric_opt, abs=0.01)
    again = blow_up(built, [1, 25, 2500], queries=60, seed=1)
    assert np.array_equal(again[-1].fractions, rounds[-1].fractions)
