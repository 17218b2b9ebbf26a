import json

import pytest

from core.errors import InputError
from core.formats import from_native, load, read, to_native
from core.model.constraint import Constraint, Group
from tests.formats.support import FIXTURES, edges_of

HEAD = {"format": "subanneal-instance", "version": 1}
EDGE = {"tails": ["a"], "heads": ["b"]}


def test_a_version_1_file_opens_whole():
    path = FIXTURES / "native-v1.json"
    loaded = load(path)
    instance = loaded.instance
    assert (loaded.format, loaded.notes, instance.name) == ("native", (), "Version 1")
    assert instance.description.startswith("Every feature")
    assert instance.vertices == ("a", "b", "Zoë", "東京", "007", "alone")
    assert edges_of(loaded) == "a -> b : 2; a, b -> Zoë, 東京 : 0.25; b -- 東京 -- 007"
    groups = (Group(("a", "b", "Zoë"), 2, "front"), Group(("a", "b"), 1))
    assert instance.constraint == Constraint(groups, exact=True)
    assert instance.positions == {"a": (0, 0), "b": (100, -50.5)}
    assert to_native(instance) == json.loads(path.read_text(encoding="utf-8"))


def test_an_empty_instance_loads_and_takes_no_name_from_its_file():
    instance = read(json.dumps(HEAD | {"vertices": [], "edges": []}), filename="x.json").instance
    assert (instance.vertices, instance.name) == ((), "")


def test_numbers_are_names_and_whole_weights_are_ints():
    edge = {"tails": [12.0], "heads": ["b"], "weight": 2.0}
    written = to_native(from_native(HEAD | {"vertices": [12, "b"], "edges": [edge]}))
    assert json.dumps(written["edges"]) == '[{"tails": ["12"], "heads": ["b"], "weight": 2}]'


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"version": 2, "new": 1}, "version 2"),
        ({"version": None}, "“version” is missing"),
        ({"format": "other"}, "subanneal-instance"),
        ({"constraints": {}}, "unknown key “constraints”"),
        ({"vertices": "ab"}, "must be a list"),
        ({"vertices": ["a", "a"]}, "twice"),
        ({"vertices": ["a", "b", "\ud800"]}, "surrogate"),
        ({"edges": [EDGE | {"heads": ["z"]}]}, "Edge 1: “z” is not listed"),
        ({"edges": [EDGE | {"wieght": 2}]}, "Edge 1: .*unknown key"),
        ({"edges": [EDGE, EDGE | {"weight": -1}]}, "Edge 2: .*not submodular"),
        ({"edges": [EDGE | {"weight": True}]}, "not a number"),
        ({"edges": [EDGE | {"weight": 10**400}]}, "infinite"),
        ({"constraint": {"groups": [{"members": ["z"], "limit": 1}]}}, "unknown members"),
        ({"constraint": {"groups": [{"members": ["a"], "limit": 1.5}]}}, "whole number"),
        ({"constraint": {"groups": [], "exact": "yes"}}, "true or false"),
        ({"positions": {"a": [0, float("nan")]}}, "two finite numbers"),
        ({"positions": {"z": [0, 0]}}, "not a vertex"),
    ],
)
def test_validation_names_the_cause(change, message):
    with pytest.raises(InputError, match=message):
        from_native(HEAD | {"vertices": ["a", "b"], "edges": [EDGE]} | change)


@pytest.mark.parametrize(
    ("edge", "message"),
    [
        ('["a"], "heads": ["z"], "weight": 1', "Edge 1: “z” is not listed"),
        ('["a"], "heads": ["b"], "weight": true', "Edge 1: .*not a number"),
        ('["a"], "heads": ["b"], "weight": -1', "Edge 1: .*negative"),
    ],
)
def test_a_plain_arc_is_checked_like_any_edge(edge, message):
    start = '{"format": "subanneal-instance", "version": 1, "vertices": ["a", "b"]'
    with pytest.raises(InputError, match=message):
        read(f'{start}, "edges": [{{"tails": {edge}}}]}}')
