import numpy as np
import pytest

from core.errors import InputError, LimitError
from core.hardness import (
    GADGET_NAMES,
    best_alpha,
    gadget,
    symmetries,
    symmetry_gap,
    value_at,
    violation,
)
from core.hardness.alpha import _gaps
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


@pytest.mark.parametrize("name", ["independence", "cardinality"])
def test_the_search_for_alpha_sees_the_gadgets_gaps(name):
    alphas = np.array([0, 0.3, 0.8, 1])
    expected = [gadget(name, k=4, alpha=alpha).gap for alpha in alphas]
    assert _gaps(name, 4)(alphas) == pytest.approx(expected)


def test_two_tails_beat_the_papers_set_when_alpha_is_large():
    built = gadget("cardinality", alpha=0.8)
    assert (built.opt, built.optimal_set) == (pytest.approx(1.6), ("a1", "b1"))
    assert built.gap_limit == pytest.approx(built.limit / 1.6)


def test_a_huge_gadget_has_numbers_but_no_instance():
    huge = gadget("independence", k=10**6)
    assert not huge.buildable
    assert [gadget("bases", k=k, ell=100).buildable for k in (99, 100)] == [True, False]
    assert huge.tail_value == pytest.approx(1 / (2 * 10**6))
    with pytest.raises(LimitError):
        _ = huge.instance
    assert value_at(gadget("independence", k=4).instance, huge.optimal_set) == huge.opt


def test_more_fans_than_letters():
    assert [gadget("bases", k=1, ell=ell).orbits[0][-1] for ell in (26, 27)] == ["z", "h27"]
    built = gadget("bases", k=12, ell=40)
    assert len(built.instance.vertices) == 40 * 13
    assert built.gap == pytest.approx(1 - (1 - 1 / 480) ** 12)
    assert symmetries(built.instance).orbits == built.orbits


def test_heads_sit_above_the_middle_of_their_fans():
    positions = gadget("bases", k=3).instance.positions
    assert len(set(positions.values())) == 8
    assert positions["a"][0] == positions["a2"][0] == positions["a1"][0] + 100
    assert positions["b"][0] == -positions["a"][0] == 200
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
