import random
from fractions import Fraction
from functools import partial

import numpy as np
import pytest

from core import Instance, ValueOracle
from core.model.instance import mask_of
from core.objectives import Cut
from tests import definitions


def objectives(instance):
    return Cut(instance), ValueOracle(
        instance.vertices, partial(definitions.cut, instance)
    ).objective


def random_point(instance, seed):
    """With coordinates at exactly 0 and 1, where dividing by a factor would fail."""
    rng = random.Random(seed)
    return {v: Fraction(rng.choice([0, 0, 8, 8, *range(1, 8)]), 8) for v in instance.vertices}


@pytest.mark.parametrize("seed", range(12))
def test_values_and_derivatives_match_the_definition(seed):
    instance = definitions.random_instance(seed, hyper=seed % 3, n=6)
    x, names = random_point(instance, seed), instance.vertices
    F = partial(definitions.extension, instance)
    assert F(x) == definitions.expectation(partial(definitions.cut, instance), x)

    def slope(point, v):
        return F({**point, v: 1}) - F({**point, v: 0})

    gradient = [float(slope(x, v)) for v in names]
    mixed = [[float(slope({**x, u: 1}, v) - slope({**x, u: 0}, v)) for u in names] for v in names]
    point, rows, columns = np.array([float(s) for s in x.values()]), [0, 2, 3, 5], [1, 2, 4]
    for objective in objectives(instance):
        assert objective.extension(point) == pytest.approx(float(F(x)))
        assert objective.gradient(point) == pytest.approx(gradient)
        assert [objective.derivative(point, i) for i in range(6)] == pytest.approx(gradient)
        assert objective.extension_given(point, np.array(gradient)) == pytest.approx(float(F(x)))
        expected = np.array(mixed)[rows][:, columns]
        assert objective.mixed(point, np.array(rows), np.array(columns)) == pytest.approx(expected)
        for chosen in definitions.subsets(names):
            assert objective.value(mask_of(names, chosen)) == definitions.cut(instance, chosen)


@pytest.mark.parametrize("seed", range(4))
def test_the_cut_is_submodular(seed):
    instance = definitions.random_instance(seed, hyper=True, n=5)
    cut = Cut(instance)
    f = {
        s: cut.value(mask_of(instance.vertices, s)) for s in definitions.subsets(instance.vertices)
    }
    assert all(f[s] + f[t] >= f[s | t] + f[s & t] for s in f for t in f)


def test_edges_of_very_different_sizes():
    names = [str(i) for i in range(300)]
    instance = Instance.from_edges([(names[1:], "0", 2), (names[:2], "2", 3), ("1", "0")])
    x = dict.fromkeys(instance.vertices, Fraction(1, 256))
    value = Cut(instance).extension(np.full(300, 1 / 256))
    assert value == pytest.approx(float(definitions.extension(instance, x)))


def test_a_tie_lost_in_rounding_is_settled_as_zero():
    cut = Cut(Instance.from_edges([("a", "b", 0.1), ("a", "c", 0.2), ("d", "a", 0.3)]))
    x = np.array([0.0, 0, 0, 1])
    assert cut.exact
    assert cut.gradient(x)[0] != 0
    assert cut.settled_gradient(x).tolist() == [0, 0, 0, 0.3]
    assert cut.extension_error(x) == 0


@pytest.mark.parametrize("seed", range(6))
def test_no_mixed_derivative_exceeds_the_interaction(seed):
    instance = definitions.random_instance(seed, hyper=seed % 2)
    cut, everyone = Cut(instance), np.arange(7)
    corners = [mask_of(instance.vertices, s) * 1.0 for s in definitions.subsets(instance.vertices)]
    largest = np.max([-cut.mixed(x, everyone, everyone) for x in corners], axis=(0, 1))
    assert (largest <= cut.interaction).all()
    assert not cut.is_graph or (largest == cut.interaction).all()


@pytest.mark.parametrize("hyper", [False, True])
def test_using_only_the_rows_where_x_is_not_zero_changes_no_digit(hyper, monkeypatch):
    instance = definitions.random_instance(3, hyper=hyper, n=60, scale=0.1)
    rng, points = np.random.default_rng(1), np.zeros((5, 60))
    for x, held in zip(points, [range(7), range(7), range(1, 8), (), range(30)], strict=True):
        x[list(held)] = rng.random(len(held))
    cut = Cut(instance)
    whole = [(cut.extension(x), cut.gradient(x).tolist()) for x in points]
    monkeypatch.setattr("core.objectives.cut._LARGE", 0)
    assert [cut._few_rows(x) is not None for x in points] == [True] * 4 + [False]
    assert [(cut.extension(x), cut.gradient(x).tolist()) for x in points] == whole
