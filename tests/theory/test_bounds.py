import numpy as np
import pytest
from scipy.integrate import solve_ivp

from core.guarantees import MATROID, UNCONSTRAINED
from core.theory.results import results


@pytest.mark.parametrize(
    ("proof", "start", "value", "beta", "peak"),
    [
        (UNCONSTRAINED, 0.585786, 0.385040, 0.410499, 0.718028),
        (MATROID, 0.381966, 0.309017, 0.325587, 0.535687),
    ],
)
def test_the_papers_constants(proof, start, value, beta, peak):
    value0 = proof.start_value(proof.guarantee)
    at, height = proof.peak(proof.start, value0, proof.guarantee)
    found = (proof.start, value0, proof.guarantee, at, height)
    assert found == pytest.approx((start, value, beta, peak, beta), abs=1e-6)
    assert proof.worst_case(proof.start - 0.01) is None
    assert max(map(proof.worst_case, np.linspace(proof.start, 1, 2000))) == pytest.approx(
        beta, abs=1e-6
    )


@pytest.mark.parametrize(
    ("s0", "value0", "peak"), [(1 / 2, 1 / 4, 7 / 18), (2 / 3, 2 / 5, 61 / 150)]
)
def test_the_two_failed_starts(s0, value0, peak):
    assert UNCONSTRAINED.peak(s0, value0, 2 / 5)[1] == pytest.approx(peak)


@pytest.mark.parametrize(
    ("proof", "factor"), [(UNCONSTRAINED, lambda s: 2 * s - 1), (MATROID, lambda s: 2 * s)]
)
def test_the_curve_solves_the_differential_equation(proof, factor):
    def slope(s, phi):
        return (35 - 2 * phi - factor(s) * 11) / (1 - s)

    numerical = solve_ivp(slope, (0.55, 0.9), [9], rtol=1e-10).y[0, -1]
    assert proof.solve(0.9, 0.55, 9, 11, 35) == pytest.approx(numerical)


def test_the_table_of_results():
    papers = [[r.factor for r in known if r.era == "this paper"] for known in results().values()]
    constrained = [[0.325587, 0.490984], [0.490984], [0.325587, 0.477302], [0.393469]]
    assert papers == [pytest.approx(row, abs=1e-6) for row in [[0.410499]] * 3 + constrained]


def test_the_table_quotes_the_other_results():
    def stated(kind, era):
        rows = results().values()
        return [" ".join(r.stated for r in row if (r.kind, r.era) == (kind, era)) for row in rows]

    matroid = "0.367 0.372 0.385 0.401"
    later = ["0.5", "", "0.4853", f"0.367 {matroid}", "0.356", matroid, ""]
    assert stated("algorithm", "earlier") == ["0.4", "", "", "0.309", "0.25", "0.309", "0.25"]
    assert stated("algorithm", "this paper") == ["0.41"] * 3 + ["0.325", "", "0.325", ""]
    assert stated("algorithm", "later") == later
    assert stated("algorithm", "ours") == ["0.414", "0.4472", "0.4541"] + [""] * 4
    assert stated("hardness", "earlier") == ["0.5", "", ""] + ["0.5"] * 4
    assert stated("hardness", "this paper") == [""] * 3 + ["0.491", "0.491", "0.478", "0.394"]
    assert stated("hardness", "later") == [""] * 3 + ["0.478", "0.478", "", ""]
