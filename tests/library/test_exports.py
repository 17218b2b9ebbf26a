"""What a run gives to other libraries and to notebooks."""

import json
from fractions import Fraction
from html.parser import HTMLParser

import networkx as nx
import numpy as np
import pytest
from pyvis.network import Network

from core import (
    Constraint,
    InputError,
    Instance,
    LimitError,
    ValueOracle,
    anneal,
    anneal_matroid,
    sample,
)
from core.library import notebook, result
from core.library.to_pyvis import cut_chances
from core.playback.bundle import colour
from tests import definitions

PATH = nx.DiGraph()
PATH.add_weighted_edges_from([((0, 0), 1, 3), (1, "1", 1)])
MARKUP = '</script><img src=x onerror="alert(1)"> & href $x$'


def elements(html):
    found = []
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, attributes: found.append((tag, dict(attributes)))
    parser.feed(html)
    return found


def framed_page(html):
    return next((a["srcdoc"] for tag, a in elements(html) if tag == "iframe"), None)


def data_in(page, identity):
    return json.loads(page.split(f'id="{identity}">')[1].split("</script>")[0])


def curves(run):
    return {line.name: dict(zip(line.x, line.y, strict=True)) for line in run.to_plotly().data}


def test_a_table_and_node_attributes_at_any_temperature():
    run = anneal(PATH)
    assert run.to_pandas().to_dict("index") == {
        (0, 0): {"chosen": True, "x": 1, "derivative": 3},
        1: {"chosen": False, "x": 0, "derivative": -2},
        "1": {"chosen": False, "x": 0, "derivative": 0},
    }
    warm = run.to_pandas(0.75)
    assert warm.x.tolist() == [0.75, 0.25, 0.25]
    assert warm.derivative.tolist() == [2.25, -1.5, -0.25]
    assert dict(run.to_networkx(0.75).nodes) == warm.to_dict("index")
    assert run.to_networkx().adj == PATH.adj
    assert PATH.nodes[1] == {}
    with pytest.raises(InputError, match="p must lie"):
        run.to_pandas(0.2)


def test_the_repr_is_short():
    assert repr(anneal(PATH)) == "<Trace: value 3 at {(0, 0)}, 1 of 3 chosen>"
    assert repr(anneal_matroid(PATH, limit=0)) == "<MatroidTrace: value 0 at ∅, 0 of 3 chosen>"
    assert len(repr(anneal(nx.DiGraph((f"{k}" * 99, k) for k in range(99))))) < 170


@pytest.mark.parametrize(
    ("run", "bound"),
    [
        (anneal(sample("slow-cooling")), "Bound"),
        (anneal_matroid(sample("committee"), steps=60), "Bound"),
    ],
    ids=["unconstrained", "matroid"],
)
def test_the_curves_are_the_runs(run, bound):
    opt, drawn = definitions.optimum(run.objective.instance), curves(run)
    assert set(drawn["OPT"].values()) == {opt}
    secured = 0
    for temperature, phi in drawn["F"].items():
        assert phi == run.state(temperature).F
        secured = max(secured, run.bound(temperature, float(opt)) or 0)
        assert np.nan_to_num(drawn[bound][temperature]) == secured
    best = list(drawn["Best set so far"].values())
    assert best == sorted(best)
    assert 0 < secured <= best[-1] == run.value


def test_an_unproven_optimum_is_drawn_as_two_lines(monkeypatch):
    monkeypatch.setattr(result, "OPT_SECONDS", 0)
    drawn = curves(anneal(nx.gnm_random_graph(40, 200, seed=1)))
    assert "OPT" not in drawn
    assert drawn["OPT is at least"][1] < drawn["OPT is at most"][1]


def test_a_sampled_curve_is_called_an_estimate_and_has_no_bound():
    oracle = ValueOracle([f"e{k}" for k in range(16)], lambda s: len(s) ** 0.5, samples=20)
    phi, best, _opt = anneal(oracle, delta=0.25).to_plotly().data
    assert (phi.name, best.name) == ("F, estimated", "Best set so far")
    assert phi.error_y.array[0] > 0


@pytest.mark.parametrize("seed", range(5))
def test_each_edges_chance_of_being_cut(seed):
    instance = definitions.random_instance(seed, hyper=True, n=5)
    x = {v: Fraction((k + seed) % 5, 4) for k, v in enumerate(instance.vertices)}
    chances = cut_chances(instance, np.array(list(x.values()), dtype=float))
    for (tails, heads, _), chance in zip(instance.edges, chances, strict=True):
        alone = Instance.from_edges([(tails, heads)])
        assert chance == definitions.expectation(lambda s, e=alone: definitions.cut(e, s), x)


def test_pyvis_shows_the_result_or_a_temperature():
    run = anneal(Instance.from_edges([("a", "b", 3), ("b", "c"), (["a", "d"], "c", 2)]))
    network = run.to_pyvis()
    assert isinstance(network, Network)
    filled = [v for v in "abcd" if network.get_node(v)["color"]["background"] == colour("set")]
    assert tuple(filled) == run.set
    assert [(e["from"], e["to"], e["color"] == colour("cut")) for e in network.edges] == [
        ("a", "b", True),
        ("b", "c", False),
        ("a", 2, True),
        ("d", 2, True),
        (2, "c", True),
    ]
    warm = run.to_pyvis(0.75)
    assert warm.get_node("b")["title"] == "b\nx = 0.25"
    assert warm.edges[0]["title"] == "Weight 3, cut with probability 0.5625"


def test_pyvis_writes_one_file_with_the_callers_changes(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    network = anneal(nx.Graph([(np.int64(1), MARKUP)], name=MARKUP)).to_pyvis()
    network.get_node("1")["size"] = np.int64(30)
    network.toggle_physics(False)
    network.save_graph("first.html")
    network.show("second.html")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["first.html", "second.html"]
    page = (tmp_path / "first.html").read_text(encoding="utf-8")
    assert not [tag for tag, attributes in elements(page) if "src" in attributes]
    data = data_in(page, "data")
    assert [(node["label"], node["size"]) for node in data["nodes"]] == [("1", 30), (MARKUP, 14)]
    assert not data["options"]["physics"]["enabled"]


def test_pyvis_refuses_what_its_physics_cannot_move():
    with pytest.raises(LimitError, match="too large to drag"):
        anneal(nx.empty_graph(2001)).to_pyvis()


def test_a_cell_holds_the_page_that_is_saved(tmp_path):
    run = anneal(nx.DiGraph([(MARKUP, "&amp;")], name=MARKUP))
    run.save_html(tmp_path / "run.html")
    cell = run._repr_html_()
    assert [tag for tag, _ in elements(cell)] == ["div", "iframe", "code"]
    assert framed_page(cell) == (tmp_path / "run.html").read_text(encoding="utf-8")
    with pytest.raises(InputError, match="Cannot write"):
        run.save_html(tmp_path / "missing" / "run.html")


def test_the_player_knows_the_constraint_that_the_run_was_given():
    run = anneal_matroid(nx.complete_graph(4), Constraint.at_most(1, range(4)), steps=10)
    assert data_in(framed_page(run._repr_html_()), "run")["optimum"]["upper"] == 3


def test_a_large_run_gives_a_summary(monkeypatch):
    cell = anneal(nx.DiGraph((MARKUP, k) for k in range(2000)))._repr_html_()
    assert not {"iframe", "img"} & {tag for tag, _ in elements(cell)}
    assert len(cell) < 2000
    assert "2,001 vertices" in cell
    assert "save_html" in cell
    monkeypatch.setattr(notebook, "MAX_SHOWN_CHARACTERS", 1000)
    assert framed_page(anneal(PATH)._repr_html_()) is None


def test_a_function_has_no_graph_to_export():
    run = anneal(ValueOracle("ab", len))
    assert tuple(run.to_pandas().query("chosen").index) == run.nodes
    with pytest.raises(InputError, match="no graph"):
        run.to_networkx()


def test_an_empty_graph_exports_too():
    run = anneal(nx.Graph())
    assert (len(run.to_pandas()), len(run.to_networkx()), run.to_pyvis().nodes) == (0, 0, [])
    assert set(curves(run)["OPT"].values()) == {0}
    assert "value 0" in run._repr_html_()
