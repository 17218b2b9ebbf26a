import json

import pytest

from core.theory.exhibits import DEFAULTS, exhibit_data


def test_each_exhibit_has_its_data_as_json():
    data = {name: json.loads(json.dumps(exhibit_data(name))) for name in DEFAULTS}
    assert data["gadget"]["paperAlpha"] == {"independence": 0.3513, "cardinality": 0.15}
    assert data["results"]["problems"][0]["results"][1]["stated"] == "0.41"
    # Released links rely on these.
    gadget = {"gadget": "independence", "k": 4, "alpha": None, "ell": 2}
    assert gadget.items() <= data["symmetrize"]["defaults"].items()
    assert (data["why"]["defaults"]["seed"], data["curve"]["defaults"]["algorithm"]) == (0, 1)


def test_the_proofs_starts_are_the_papers():
    found = [
        (proof["lowest"], s["s0"], s["floor"][0] + s["floor"][1] * s["beta"], s["beta"])
        for proof in exhibit_data("curve")["proofs"]
        for s in (*proof["failed"], proof["paper"])
    ]
    expected = [
        (1 / 2, 1 / 2, 1 / 4, 2 / 5),
        (1 / 2, 2 / 3, 2 / 5, 2 / 5),
        (1 / 2, 0.585786, 0.385040, 0.410499),
        (0, 0, 0, 0.309017),
        (0, 0.381966, 0.309017, 0.325587),
    ]
    assert found == [pytest.approx(row, abs=1e-6) for row in expected]
