from dataclasses import replace
from urllib.parse import parse_qsl

import pytest

from core import Constraint, Instance, LimitError, sample
from core.catalogue.generators import random_digraph
from ui.state import address, links, saved_graphs
from ui.state.session import VISITING, Session
from ui.work.budget import Budget


def graph(name, weight=1):
    return Instance.from_edges([("a", "b", weight), ("b", "c")], name=name)


def with_graphs(*graphs):
    current = Session()
    for instance in graphs:
        current.show_own(instance, afresh=True)
    return current


def names(current):
    return list(current.saved.labels().values())


def address_of(current):
    return dict(parse_qsl(links.query(current, links.addressed_graph(current))))


def test_only_the_user_shortens_the_list():
    current = with_graphs(*map(graph, "abcd"))
    current.undo()
    current.show_sample("single-arc")
    assert names(current) == ["d", "c", "b", "a"]
    current.remove(current.saved.key_of(graph("c")))
    current.undo()
    assert names(current) == ["d", "b", "a"]


def test_namesakes_are_told_apart_and_twins_are_one():
    current = with_graphs(graph("g"), graph("g", 2), graph("g"), graph(""))
    assert names(current) == ["untitled", "g (2)", "g"]


def test_an_edit_and_its_undoing_reach_the_list():
    current = with_graphs(graph("g"))
    current.show_own(graph("g", 5))
    assert current.saved.get(current.origin) == graph("g", 5)
    current.rename(current.origin, "h")
    current.undo()
    assert (names(current), current.saved.get(current.origin)) == (["h"], graph("h"))


def test_another_reading_replaces_only_the_untouched_one():
    current = with_graphs(graph("file"), graph("drawing"))
    current.show_own(graph("file", 2), instead_of=graph("file"))
    assert names(current) == ["drawing", "file"]
    current.show_own(graph("file", 3))
    current.show_own(graph("file", 4), instead_of=graph("file", 2))
    assert names(current) == ["file (2)", "drawing", "file"]


def test_a_canvas_left_blank_is_not_listed():
    assert names(with_graphs(Instance.from_edges([]), graph("g"))) == ["g"]


def test_a_links_limit_is_on_show_and_in_the_address_but_not_stored():
    current = with_graphs(graph("g"))
    key, limited = current.origin, graph("g").with_constraint(Constraint.at_most(1, "abc"))
    assert links.follow(current, address_of(current) | {"max": "1"}) == []
    assert current.saved.get(key) == graph("g")
    stranger = Session()
    assert links.follow(stranger, address_of(current)) == []
    assert stranger.instance == current.instance == limited


def test_a_link_shows_what_it_holds_and_back_shows_later_edits():
    current = with_graphs(graph("g"))
    key, before = current.origin, address_of(current)
    current.show_own(graph("g", 5))
    links.follow(current, before)
    assert (current.instance, current.origin) == (graph("g"), VISITING)
    links.follow(current, before, back=True)
    assert (current.instance, current.origin) == (graph("g", 5), key)


def test_a_long_graph_goes_by_its_key_and_a_stranger_is_told():
    current = with_graphs(random_digraph(1500, 3000, seed=1))
    assert address_of(current) == {"v": "1", "own": current.origin}
    (problem,) = links.follow(Session(), address_of(current))
    assert "this browser does not hold it" in problem


def test_a_sample_under_other_limits_keeps_its_name_in_the_picker():
    current = Session()
    current.visit(sample("committee").with_constraint(None))
    assert current.origin == "committee"
    current.visit(replace(graph("g"), name=sample("committee").name))
    assert current.origin == VISITING


def test_a_link_with_no_graph_means_figure_3():
    current = Session()
    address.open_address(current, "matroid", {"steps": "30"})
    assert current.origin == "figure-3"


@pytest.mark.parametrize(("page", "key"), [("anneal", "step-down"), ("matroid", "rounding-wins")])
def test_a_bare_address_opens_on_the_pages_lesson(page, key):
    current = Session()
    address.open_address(current, page, {})
    assert current.origin == key


def test_back_resets_only_its_own_pages_settings():
    current = Session(settings={"rule": "best", "steps": 50, "present": True})
    address.go_back(current, "anneal", {"delta": "0.25"})
    assert current.settings == {"delta": 0.25, "steps": 50, "present": True}


def test_a_full_server_refuses_and_loses_nothing(monkeypatch):
    monkeypatch.setattr(saved_graphs, "budget", lambda: Budget(max_endpoints=2))
    monkeypatch.setattr(saved_graphs, "MAX_PACKED_SIZE", 0)
    current = with_graphs(graph("a"), graph("b"))
    with pytest.raises(LimitError, match="Remove a large one"):
        current.show_own(graph("c"), afresh=True)
    assert (current.instance, names(current)) == (graph("b"), ["b", "a"])


def test_the_address_repeats_a_links_places_and_nothing_private():
    current, stranger = Session(), Session()
    links.follow(current, {"whatif": "0_5*3_1e-9", "curves": "phi.best", "at": "0.5"})
    asked = dict(current.opening)
    current.opening |= {"play": 1}
    query = dict(parse_qsl(links.opening_query(current)))
    assert links.follow(stranger, query) == []
    assert (stranger.opening, set(query)) == (asked, {"whatif", "curves", "at"})
    assert stranger.what_if_weights == {0: 5, 3: 1e-9}
    stranger.show_sample("near-half")
    assert stranger.what_if_weights == {}


def test_a_removed_graph_can_be_brought_back_until_its_room_is_needed(monkeypatch):
    monkeypatch.setattr(saved_graphs, "budget", lambda: Budget(max_endpoints=2))
    monkeypatch.setattr(saved_graphs, "MAX_PACKED_SIZE", 0)
    current = with_graphs(graph("a"), graph("b"))
    keys = [current.saved.key_of(graph(name)) for name in "ab"]
    for key in keys:
        current.saved.allow_undo(key)
        current.remove(key)
    current.show_own(graph("c"), afresh=True)
    for key in keys:
        current.saved.undo_removal(key)
    assert names(current) == ["c", "b"]
