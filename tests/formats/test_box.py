"""The editor's text box."""

import pytest
from hypothesis import given

from core.drawing.editing import reread
from core.errors import InputError
from core.formats import to_typed
from core.model.instance import Instance
from tests.formats.pasted import READ
from tests.formats.support import edges_of
from tests.formats.test_writing import instances, quick

EMPTY = Instance.from_edges([])
TRICKY = [
    *("Ann (3)", "b 3", "1 2", "a-b", "a - b", "a to b", "- a", "1.", "a = 3", "x # y", "NULL"),
    *("a; b", "{a}", "[a]", "'a'", "a => b", "from", "to", "3", "a b", "a", "b", "V", "e1", "-"),
    *("0&", "a|b"),
]


def test_it_takes_every_notation():
    assert {text: edges_of(reread(EMPTY, text)) for text in READ} == READ


@pytest.mark.parametrize("text", ["a", "a, b", "a, b, c", "New York\nRome", "1, 2, 3\n4", "Bg"])
def test_names_with_no_arrow_are_vertices(text):
    instance = reread(EMPTY, text).instance
    assert (instance.vertices, instance.edges) == (tuple(text.replace("\n", ", ").split(", ")), ())


def test_a_choice_comes_back_from_the_browser():
    ((_, choice),) = reread(EMPTY, "a, b").alternatives
    assert edges_of(reread(EMPTY, "a, b", choice)) == "a -> b"
    assert edges_of(reread(EMPTY, "x,y,z\na,b,c", {"header": True, "ends": ["z", "x"]})) == "c -> a"
    with pytest.raises(InputError, match="damaged"):
        reread(EMPTY, "a, b", {"ends": 3})


def comes_back(instance):
    back = reread(EMPTY, to_typed(instance)).instance
    return (back.vertices, back.edges) == (instance.vertices, instance.edges)


@quick
@given(instances())
def test_the_text_that_it_shows_reads_back(instance):
    assert comes_back(instance)


def test_names_that_look_like_syntax_read_back():
    for name in TRICKY:
        for edges in ([], [(name, "b")], [("a", name), ("b", "a")], [("a", ["b", name], 2)]):
            assert comes_back(Instance.from_edges(edges, vertices=[name])), (name, edges)
    assert comes_back(Instance.from_edges([], vertices=TRICKY))
