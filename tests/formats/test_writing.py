"""Whatever is saved reads back as the same cut function."""

import csv
import io
import json
from collections import Counter
from dataclasses import replace

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.errors import InputError
from core.formats import WRITERS, csv_text, from_native, read, spreadsheet_text, to_native, to_typed
from core.formats.catalogue import SAVED_FORMATS
from core.model.constraint import Constraint
from core.model.instance import Instance

AWKWARD = [
    *("<b>x</b>", "$a$", "=1+1", "'=1+1", "@a", "-1", "Zoë", "東京", "007", "7", "NA", "null"),
    *("", " a", "a b", "a,b", "a;b", "a:b", "a -> b", "--", "#a", "%a", '"', "\\", "a\r\nb"),
    *("source", "Target", "Weight", "Total", "[a]", "{'a': 1}", "```", "“a”", "\ufeffa", "sep=;"),
]
NAMES = st.one_of(
    st.sampled_from(AWKWARD),
    st.text("ab1 ,;:|\"'\\#-<>=[]{}()\t\n—→", max_size=4),
    st.text(st.characters(min_codepoint=1, max_codepoint=0xD7FF), max_size=3),
)
quick = settings(derandomize=True, max_examples=100, deadline=None, database=None)


@st.composite
def instances(draw, widest=3):
    names = draw(st.lists(NAMES, unique=True, max_size=6))
    if not names:
        return Instance.from_edges([])
    side = st.lists(st.sampled_from(names), min_size=1, max_size=draw(st.integers(1, widest)))
    weight = st.sampled_from([1, 2, 1.234, 1 / 3, 1e-9, 1e22])
    edges = draw(st.lists(st.tuples(side, side, weight, st.booleans()), max_size=6))
    return Instance.from_edges(
        [(t + h, t + h, w) if undirected else (t, h, w) for t, h, w, undirected in edges],
        vertices=names,
    )


def cut_terms(instance):
    """Equal for equal cut functions: an undirected pair counts as its two arcs."""
    terms = Counter()
    for tails, heads, weight in instance.edges:
        if tails == heads and len(tails) == 2:
            terms[frozenset(tails[:1]), frozenset(tails[1:])] += weight
            terms[frozenset(tails[1:]), frozenset(tails[:1])] += weight
        else:
            terms[frozenset(tails), frozenset(heads)] += weight
    return terms


def assert_round_trip(key, instance):
    writer = WRITERS[key]
    if writer.refusal(instance):
        return
    back = read(writer.write(instance).encode()).instance
    assert cut_terms(back) == pytest.approx(cut_terms(instance))
    assert set(back.vertices) == set(instance.vertices)
    assert back == instance or writer.losses(instance)


@pytest.mark.parametrize("key", WRITERS)
@quick
@given(data=st.data())
def test_round_trip(key, data):
    assert_round_trip(key, data.draw(instances(1 if key == "graphml" else 3)))


@pytest.mark.parametrize("key", WRITERS)
def test_each_awkward_name_survives_in_each_place(key):
    for name in AWKWARD:
        for edges in ([], [(name, "z")], [("z", name)], [([name, "y"], "z")]):
            assert_round_trip(key, Instance.from_edges(edges, vertices=[name]))


@quick
@given(instances())
def test_typed_text_keeps_the_order_of_vertices_and_edges(instance):
    assert read(to_typed(instance), format="typed").instance == instance


@quick
@given(instances(), NAMES, st.floats(allow_nan=False, allow_infinity=False))
def test_native_keeps_everything(instance, name, x):
    instance = replace(
        instance,
        name=name,
        constraint=Constraint.at_most(1, instance.vertices),
        positions=dict.fromkeys(instance.vertices, (x, 1.0)),
    )
    assert from_native(to_native(instance)) == instance
    assert read(WRITERS["native"].write(instance)).instance == instance


@pytest.mark.parametrize("key", WRITERS)
def test_losses_are_told_beforehand(key):
    plain = Instance.from_edges([("a", "b")])
    rich = replace(plain, constraint=Constraint.at_most(1, "ab"), positions={"a": (0.0, 0.0)})
    assert WRITERS[key].losses(plain) == []
    told = " ".join(WRITERS[key].losses(rich))
    assert ("constraint" in told and "positions" in told) == (key != "native")


def test_the_command_line_offers_every_writer():
    assert tuple(WRITERS) == SAVED_FORMATS


def test_graphml_refuses_hyperedges_and_suits_networkx():
    with pytest.raises(InputError, match="1 hyperedge"):
        WRITERS["graphml"].write(Instance.from_edges([(["a", "b"], "c")]))
    mixed = Instance.from_edges([("<a>", "b", 2), (["b", "c"], ["b", "c"], 3)])
    graph = nx.parse_graphml(WRITERS["graphml"].write(mixed))
    assert list(graph.edges(data="weight")) == [("<a>", "b", 2), ("b", "c", 3), ("c", "b", 3)]


def test_hif_has_the_standard_structure():
    assert json.loads(WRITERS["hif"].write(Instance.from_edges([("a", "b", 2)], name="n"))) == {
        "network-type": "directed",
        "metadata": {"name": "n"},
        "nodes": [{"node": "a"}, {"node": "b"}],
        "edges": [{"edge": 0, "weight": 2, "attrs": {"weight": 2}}],
        "incidences": [
            {"edge": 0, "node": "a", "direction": "tail"},
            {"edge": 0, "node": "b", "direction": "head"},
        ],
    }


def test_csv_is_safe_in_a_spreadsheet():
    text = WRITERS["csv"].write(Instance.from_edges([("=1+1", "Zoë", 2), ("007", "-a")]))
    assert (
        text == "\ufeffSource,Target,Weight,Type\r\n'=1+1,Zoë,2,Directed\r\n'007,'-a,1,Directed\r\n"
    )


def test_csv_text_is_standard_csv_with_no_formula():
    text = csv_text([map(spreadsheet_text, AWKWARD)])
    (row,) = csv.reader(io.StringIO(text.removeprefix("\ufeff"), newline=""))
    assert row == list(map(spreadsheet_text, AWKWARD))
    assert not any(cell.startswith(tuple("=+-@")) for cell in row)
