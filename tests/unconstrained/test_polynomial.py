"""The first grid step at which a polynomial exceeds a threshold, against trying every step."""

import math

import numpy as np
import pytest

from core.unconstrained.grid import Grid
from core.unconstrained.polynomial import P, Q, first_step_above, next_step_to_check


@pytest.mark.parametrize("seed", range(30))
def test_from_every_step_of_a_coarse_grid(seed):
    bernstein = np.random.default_rng(seed).uniform(-1.5, 1.2, 3 + seed % 4)
    degree, part = len(bernstein) - 1, (0.5, 1.0, bernstein - 0.1)

    def value(step):
        u = step / 20
        basis = [math.comb(degree, k) * u**k * (1 - u) ** (degree - k) for k in range(degree + 1)]
        return bernstein @ basis

    for after in range(21):
        expected = next((step for step in range(after + 1, 21) if value(step) > 0.1), None)
        assert first_step_above(value, 0.1, part, Grid(1 / 40), after) == expected


@pytest.mark.parametrize(("degree", "most"), [(1, 5), (2, 14), (30, 34)])
def test_a_single_crossing_takes_few_tries(degree, most):
    """The steepest curve is too flat at first for the secant method."""
    checked = []

    def value(step):
        checked.append(step)
        return (step / 2**20) ** degree - 0.3**degree

    part = (0.5, 1.0, np.eye(degree + 1)[-1] - 0.3**degree)
    assert first_step_above(value, 0, part, Grid(2**-21), 0) == math.ceil(0.3 * 2**20)
    assert len(checked) <= most


@pytest.mark.parametrize(("share", "step"), [(0.999, 249), (1.001, None)])
def test_a_narrow_peak_of_very_high_degree(share, step):
    """p¹⁵⁰q⁵⁰ peaks at p = 3/4, and falls by less than 0.1% to the steps beside it."""
    terms, grid = {150 * P + 50 * Q: 1 / (0.75**150 * 0.25**50)}, Grid(1 / 1000)
    assert next_step_to_check(terms, share, grid, 240) == step
