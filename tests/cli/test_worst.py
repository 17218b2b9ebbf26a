"""The `worst` verb."""

import json

import pytest

from core import anneal, anneal_matroid
from core.cli import main
from core.formats import from_native, read


@pytest.mark.parametrize(
    ("flags", "vertices", "most"),
    [(["--record"], 16, 0.472), (["--vertices", "9", "--seed", "2", "--seconds", "0"], 9, 0.51)],
)
def test_json_holds_an_instance_that_gives_the_ratio(capfd, flags, vertices, most):
    assert main(["worst", *flags, "--json"]) == 0
    answer = json.loads(capfd.readouterr().out)
    instance = from_native(answer["instance"])
    assert len(instance.vertices) == vertices
    assert anneal(instance).value == answer["value"]
    assert 0.41 < answer["value"] / answer["opt"] == answer["ratio"] < most


def test_the_printed_graph_can_be_pasted_back(capfd):
    assert main(["worst", "--record", "slide"]) == 0
    summary, graph = capfd.readouterr().out.split("\n\n", 1)
    assert "0.485520, confirmed in exact arithmetic as 285/587" in summary
    assert f"value  {anneal(read(graph).instance).value:.0f}," in summary


def test_only_a_trap_that_is_proven_for_smaller_steps_says_so(capfd):
    for key, said in (("any-step", True), ("record", False)):
        assert main(["worst", "--record", key]) == 0
        assert ("for every smaller δ" in capfd.readouterr().out) == said


def test_a_worst_case_for_algorithm_2_comes_with_its_constraint(capfd):
    assert main(["worst", "--record", "matroid-slide", "--json"]) == 0
    answer = json.loads(capfd.readouterr().out)
    assert (answer["algorithm"], answer["opt"]) == (2, 200)
    assert anneal_matroid(from_native(answer["instance"])).value == answer["value"] == 94
    assert main(["worst", "--record", "matroid-slide"]) == 0
    told = "limit  at most 1 of {b1, b2, b3}\nvalue  94, by Algorithm 2 with N = 200\n"
    assert told in capfd.readouterr().out


def test_the_record_takes_no_search_flags(capfd):
    assert main(["worst", "--record", "--seed", "3"]) == 2
    assert "takes no --seed" in capfd.readouterr().err
