import json
from pathlib import Path

import pytest

from core import Constraint, InputError, Instance
from ui.state.backup import load_backup, write_backup
from ui.state.saved_graphs import SavedGraphs

VERSION_1 = (Path(__file__).parents[1] / "fixtures/graphs-v1.json").read_bytes()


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
    assert json.loads(write_backup(saved)) == json.loads(VERSION_1)


def test_a_damaged_graph_is_named_and_the_others_load():
    added, (problem,) = load_backup(SavedGraphs(), VERSION_1.replace(b":9", b":-9"))
    assert (added, problem.startswith("Graph 1 of the file was left out")) == (1, True)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (VERSION_1[:-20], "not a whole file"),
        (b"\xff[", "not a whole file"),
        (b"[]", "not a whole file"),
        (VERSION_1.replace(b":1,", b":2,", 1), "newer release"),
    ],
    ids=["cut short", "binary", "other JSON", "version"],
)
def test_another_file_is_refused(data, cause):
    with pytest.raises(InputError, match=cause):
        load_backup(SavedGraphs(), data)
