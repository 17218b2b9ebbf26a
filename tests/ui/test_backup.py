import json
from pathlib import Path

import pytest

from core import Constraint, InputError, Instance
from core.catalogue.generators import random_digraph
from core.formats.packing import pack
from ui.state.backup import load_backup, with_stored, write_backup
from ui.state.saved_graphs import SavedGraphs
from ui.work.budget import check_upload

VERSION_1 = (Path(__file__).parents[1] / "fixtures/graphs-v1.json").read_bytes()
VERSION_2 = (Path(__file__).parents[1] / "fixtures/graphs-v2.json").read_bytes()


def graphs(saved):
    return [saved.get(key) for key in saved.labels()]


def arc(name, weight=1):
    return Instance.from_edges([("a", "b", weight)], name=name)


def stored(key, made, instance):
    return {"key": key * 8, "name": instance.name, "made": made, "packed": pack(instance)}


def test_version_1_opens_whole_and_only_once():
    saved = SavedGraphs()
    assert load_backup(saved, VERSION_1) == (2, [])
    assert [saved.get(key) for key in saved.labels()] == [
        Instance.from_edges(
            [(["a", "b"], "c", 2.5)], name="Zoë", constraint=Constraint.at_most(1, "abc")
        ),
        Instance.from_edges([("a", "b", 9)], name="Mine", positions={"a": (0, 0), "b": (80, 0)}),
    ]
    assert load_backup(saved, VERSION_1) == (0, [])
    assert json.loads(write_backup(saved)[0]) == json.loads(VERSION_1)


def test_a_damaged_graph_is_named_and_the_others_load():
    added, (problem,) = load_backup(SavedGraphs(), VERSION_1.replace(b":9", b":-9"))
    assert (added, problem.startswith("Graph 1 of the file was left out")) == (1, True)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (VERSION_1[:-20], "not a whole file"),
        (b"\xff[", "not a whole file"),
        (b"[]", "not a whole file"),
        (VERSION_1.replace(b":1,", b":3,", 1), "newer release"),
    ],
    ids=["cut short", "binary", "other JSON", "version"],
)
def test_another_file_is_refused(data, cause):
    with pytest.raises(InputError, match=cause):
        load_backup(SavedGraphs(), data)


def test_version_2_opens_whole_and_only_once():
    first, second = SavedGraphs(), SavedGraphs()
    assert load_backup(first, VERSION_1) == load_backup(second, VERSION_2) == (2, [])
    assert load_backup(second, VERSION_2) == load_backup(second, VERSION_1) == (0, [])
    assert graphs(first) == graphs(second)
    assert load_backup(first, VERSION_2) == (0, [])


def test_graphs_too_large_for_one_upload_are_packed_and_open_again(small_server):
    saved, other = SavedGraphs(), SavedGraphs()
    for seed in range(5):
        saved.put(None, random_digraph(500, 10_000, seed=seed))
    data = write_backup(saved)[0].encode()
    check_upload(len(data), data)
    assert json.loads(data)["version"] == 2
    assert load_backup(other, data) == (5, [])
    assert graphs(other) == graphs(saved)


def test_a_damaged_graph_is_named_and_the_others_are_saved():
    listed = [stored("a", 1, arc("bad")) | {"packed": "AAAA"}, stored("b", 2, arc("good"))]
    text, (problem,) = write_backup(with_stored(SavedGraphs(), listed))
    assert problem == "“bad” is not in the file. Its graph is damaged."
    assert [graph["name"] for graph in json.loads(text)["graphs"]] == ["good"]


def test_the_file_has_the_newest_of_every_tab_and_what_is_not_stored():
    saved = SavedGraphs()
    saved.restore(stored("a", 1, arc("stale")))
    saved.restore(stored("b", 2, arc("edited")))
    saved.put("b" * 8, arc("edited", 2))
    unstored = saved.get(saved.put(None, arc("only here")))
    now = [stored("a", 1, arc("newer")), stored("b", 2, arc("edited")), stored("c", 3, arc("new"))]
    expected = [unstored, arc("new"), arc("edited", 2), arc("edited"), arc("newer")]
    assert graphs(with_stored(saved, now)) == expected
