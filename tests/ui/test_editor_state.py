from dataclasses import replace

from core import Constraint, Group, Instance, sample
from core.catalogue.generators import cycle
from core.playback.drawing import Drawing
from ui.editor.canvas import _outcome
from ui.editor.state import MAX_EDITED_VERTICES, EditorState
from ui.state.session import MAX_UNDO_STEPS, Session

GROUPED = Instance.from_edges(
    [("a", "b"), ("b", "c")],
    constraint=Constraint((Group(("a", "b"), 1, "left"),)),
    positions={"a": (0, 0), "b": (100, 0), "c": (0, 100)},
)


def after(instance, *commands):
    current, editor_state = Session(), EditorState()
    current.show_own(instance)
    numbered = [{"number": number, **command} for number, command in enumerate(commands, start=1)]
    for sent in range(len(commands)):  # as the browser does until it hears back
        editor_state.apply(current, "editor", numbered[: sent + 1])
    return current, editor_state


def typed(text, continues=False):
    return {"kind": "type", "text": text, "continues": continues}


def test_an_order_that_is_sent_again_counts_once():
    current, _ = after(
        GROUPED, {"kind": "tidy"}, {"kind": "clear"}, {"kind": "undo"}, {"kind": "run"}
    )
    assert current.instance.edges == GROUPED.edges
    assert current.instance.positions != GROUPED.positions


def test_the_canvas_gives_back_what_it_was_sent():
    current, editor_state = after(GROUPED, {"kind": "draw", "graph": Drawing(GROUPED).graph_data()})
    assert (current.instance, editor_state.problem) == (GROUPED, "")


def test_a_renamed_vertex_keeps_its_place_and_group():
    current, _ = after(GROUPED, typed("b -> c"), typed("aa -> b\nb -> c", continues=True))
    assert current.instance.constraint.groups[0].members == ("aa", "b")
    assert current.instance.positions["aa"] == (0, 0)
    current.undo()
    assert current.instance == GROUPED


def test_a_refused_edit_changes_nothing():
    too_large = Drawing(cycle(MAX_EDITED_VERTICES + 1)).graph_data()
    for graph, cause in ((too_large, "Editing is for up to"), ({"names": 3}, "damaged")):
        current, editor_state = after(GROUPED, {"kind": "draw", "graph": graph})
        assert current.instance == GROUPED
        assert cause in editor_state.problem


def test_a_description_goes_when_the_graph_changes():
    described = replace(GROUPED, name="Path", description="Two arcs.")
    assert after(described, {"kind": "tidy"})[0].instance.description == "Two arcs."
    edited = after(described, typed("a -> b"))[0].instance
    assert (edited.name, edited.description) == ("Path, edited", "")


def test_the_history_is_bounded():
    current = Session()
    for step in range(MAX_UNDO_STEPS + 5):
        current.show_own(replace(GROUPED, name=str(step)))
    assert len(current.past) == MAX_UNDO_STEPS


def test_the_readout_follows_a_limit_that_restricts_nothing():
    path = sample("near-half")
    limited = path.with_constraint(Constraint.at_most(4, path.vertices))
    assert "Algorithm 1 returns **51**" in _outcome(path)
    assert "Algorithm 2 returns **100**" in _outcome(limited)
