import base64
import json

import numpy as np
import pytest

from core import Constraint, Instance, LimitError, anneal, anneal_matroid, sample
from core.catalogue.generators import random_digraph
from core.objectives import Cut
from core.playback.encoding import Mark
from core.playback.film import make_film, verdict
from core.playback.html import standalone_player
from core.runs.report import optimum_after


def unrolled(tape):
    values = np.frombuffer(base64.b64decode(tape["values"]), tape["type"]).astype(float)
    places = np.frombuffer(base64.b64decode(tape["places"]), "<u2")
    vector = np.zeros(tape["lengths"][0])
    for length in tape["lengths"]:
        taken, values = values[:length] * tape["scale"], values[length:]
        if length == len(vector):
            vector[:] = taken
        else:
            vector[places[:length]], places = taken, places[length:]
        yield vector.copy()


def filmed(instance):
    trace = anneal_matroid(instance) if instance.constraint else anneal(instance)
    film = make_film(instance, trace)
    return film, json.loads(film.text)


@pytest.mark.parametrize("key", ["figure-3", "hypergraph", "python-imports", "committee"])
def test_every_frame_agrees_with_the_objective(key):
    instance = sample(key)
    (_, content), cut = filmed(instance), Cut(instance)
    frames, tapes = content["frames"], {k: list(unrolled(t)) for k, t in content["tapes"].items()}
    for frame, marks in enumerate(np.array(tapes["marks"], dtype=int)):
        if instance.constraint:
            x = tapes["counts"][frame] / content["total"]
            assert frames["best"][frame] == cut.value(marks & Mark.CHOSEN > 0)
        else:
            held, p = marks & Mark.IN_A > 0, frames["temperature"][frame]
            x = np.where(held, p, 1 - p)
            assert frames["value"][frame] == pytest.approx(cut.value(held))
            assert frames["complement"][frame] == pytest.approx(cut.value(~held))
        assert frames["F"][frame] == pytest.approx(cut.extension(x))
        assert tapes["gradient"][frame] == pytest.approx(cut.gradient(x), abs=1e-5)
    assert frames["time"] == sorted(frames["time"])
    assert frames["time"][-1] == pytest.approx(20, abs=0.01)


def test_each_flip_has_a_frame_and_was_seen_coming():
    film, content = filmed(random_digraph(80, 300, seed=1, max_weight=9))
    marks, flips = (
        np.array(list(unrolled(content["tapes"]["marks"])), dtype=int),
        content["frames"]["flip"],
    )
    assert [flip["name"] for flip in flips if flip] == [flip.vertex for flip in film.trace.flips]
    assert all(marks[k - 1, flip["vertex"]] & Mark.PULLED for k, flip in enumerate(flips) if flip)


def test_a_long_run_shows_several_flips_a_frame_and_loses_none(monkeypatch):
    monkeypatch.setattr("core.playback.unconstrained.MAX_FLIP_FRAMES", 50)
    film, content = filmed(random_digraph(2500, 6000, seed=1))
    frames = content["frames"]
    assert sum(flip["count"] for flip in frames["flip"] if flip) == len(film.trace.flips)
    assert frames["phi"][-1] == pytest.approx(film.trace.state(1).F)
    assert len(frames["kind"]) < 600
    assert "250 of 2,500 vertices" in content["graph"]["partial"]


def test_an_unproven_opt_is_an_interval_everywhere():
    instance = random_digraph(80, 300, seed=1)
    film, _ = filmed(instance)
    judged = verdict(film, optimum_after(instance, film.trace, 0))
    assert not judged["proven"]
    assert judged["opt"].startswith("between")
    assert judged["ratio"].startswith("between")


def test_names_cannot_break_out_of_the_page_or_a_spreadsheet():
    instance = Instance.from_edges([("</script><b>", "=1+1")], name="<i>", description="<u>")
    film, _ = filmed(instance)
    optimum = optimum_after(instance, film.trace, 1)
    page = standalone_player(instance, film.trace, optimum)
    assert page.count("</script>") == 2
    assert not any(tag in page for tag in ("<b>", "<i>", "<u>"))
    assert "'=1+1,0" in verdict(film, optimum)["resultCsv"]


def test_too_many_steps_to_play():
    instance = Instance.from_edges([("a", "b")], constraint=Constraint.at_most(1, "ab"))
    with pytest.raises(LimitError, match="2,000"):
        make_film(instance, anneal_matroid(instance, steps=2001))


def test_a_tiny_gain_is_not_shown_as_a_tie():
    instance = Instance.from_edges([(["a", "b"], ["a", "b"], 100), (["b", "c"], ["b", "c"], 101)])
    film = make_film(instance, anneal(instance, delta=1e-12))
    flips = [flip for flip in json.loads(film.text)["frames"]["flip"] if flip]
    assert len(flips) > 1
    assert all(flip["gain"] > 0 and (flip["derivative"] > 0) == flip["joined"] for flip in flips)
