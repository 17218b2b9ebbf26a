import base64
import csv
import io
import json

import numpy as np
import pytest

from core import Constraint, Instance, LimitError, anneal, anneal_matroid, sample
from core.catalogue.generators import random_digraph
from core.catalogue.samples import SAMPLE_KEYS
from core.model.instance import names_of
from core.objectives import Cut
from core.playback.encoding import Mark
from core.playback.film import make_film
from core.playback.html import standalone_player
from core.playback.optimum import optimum_data
from core.report import optimum_after
from tests import definitions


def unpacked(packed):
    return np.frombuffer(base64.b64decode(packed["data"]), packed["type"])


def unrolled(encoder):
    values, places = unpacked(encoder["values"]), unpacked(encoder["places"])
    vector = np.zeros(encoder["lengths"][0], dtype=int)
    for length in encoder["lengths"]:
        taken, values = values[:length], values[length:]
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
    (film, content), cut = filmed(instance), Cut(instance)
    frames, deltas = content["frames"], {k: list(unrolled(t)) for k, t in content["deltas"].items()}
    for frame, marks in enumerate(np.array(deltas["marks"], dtype=int)):
        if frames["kind"][frame] == "done":
            x = (marks & Mark.CHOSEN > 0).astype(float)
            assert names_of(instance.vertices, x) == film.trace.set
        elif instance.constraint:
            x = deltas["counts"][frame] / content["total"]
        else:
            held, p = marks & Mark.IN_A > 0, frames["temperature"][frame]
            x = np.where(held, p, 1 - p)
            assert frames["value"][frame] == pytest.approx(cut.value(held))
            assert frames["complement"][frame] == pytest.approx(cut.value(~held))
        assert frames["F"][frame] == pytest.approx(cut.extension(x))
    assert frames["best"] == sorted(frames["best"])
    assert (frames["best"][0], frames["best"][-1]) == pytest.approx((0, film.trace.value))
    assert frames["time"] == sorted(frames["time"])
    assert 15 < frames["time"][-1] < 45


def test_each_flip_has_a_frame_and_was_seen_coming():
    film, content = filmed(random_digraph(80, 300, seed=1, max_weight=9))
    marks, flips = (
        np.array(list(unrolled(content["deltas"]["marks"])), dtype=int),
        content["frames"]["flip"],
    )
    assert [flip["vertex"] for flip in flips if flip] == list(film.trace.flipped)
    shown = [flips[frame]["vertex"] for frame in unpacked(content["moves"]["frame"])]
    assert shown == unpacked(content["moves"]["vertex"]).tolist() == list(film.trace.flipped)
    assert all(
        marks[k - 1, flip["vertex"]] & Mark.IMPROVING for k, flip in enumerate(flips) if flip
    )


def test_a_long_run_shows_several_flips_a_frame_and_loses_none(monkeypatch):
    monkeypatch.setattr("core.playback.unconstrained.MAX_FLIP_FRAMES", 50)
    film, content = filmed(random_digraph(2500, 6000, seed=1))
    frames = content["frames"]
    assert sum(flip["count"] for flip in frames["flip"] if flip) == len(film.trace.flips)
    assert frames["phi"][-1] == pytest.approx(film.trace.state(1).F)
    assert len(frames["kind"]) < 800
    assert "250 of 2,500 vertices" in content["graph"]["partial"]
    assert len(content["objective"]["names"]) == 2500
    assert len(unpacked(content["objective"]["weights"])) == 6000


def test_an_unproven_opt_is_an_interval_everywhere():
    instance = random_digraph(80, 300, seed=1)
    film, _ = filmed(instance)
    scored = optimum_data(film, optimum_after(instance, film.trace, 0))
    assert not scored["proven"]
    assert scored["opt"].startswith("between")
    assert scored["ratio"].startswith("between")


def test_names_cannot_break_out_of_the_page_or_a_spreadsheet():
    instance = Instance.from_edges([("</script><b>", "=1+1")], name="<i>", description="<u>")
    film, _ = filmed(instance)
    optimum = optimum_after(instance, film.trace, 1)
    page = standalone_player(instance, film.trace, optimum)
    assert page.count("</script>") == 2
    assert not any(tag in page for tag in ("</script><b>", "<i>", "<u>"))
    assert "'=1+1,0" in optimum_data(film, optimum)["resultCsv"]


def test_a_large_run_of_algorithm_2_shows_some_steps_and_its_true_result(monkeypatch):
    monkeypatch.setattr("core.playback.matroid._WORK", 0)
    monkeypatch.setattr("core.playback.matroid._MIN_STAGES", 10)
    graph = random_digraph(30, 90, seed=2, max_weight=9)
    film, content = filmed(graph.with_constraint(Constraint.at_most(8, graph.vertices)))
    frames, trace = content["frames"], film.trace
    assert {0, 1, trace.peak, trace.best_check, trace.total} <= set(frames["step"])
    assert 10 <= len(content["stages"]) <= 14
    assert max(frames["phi"]) == pytest.approx(max(stage.phi for stage in trace.stages))
    assert frames["best"][content["foundFrame"]] <= frames["best"][-1] == trace.value


def scored(instance, trace):
    return optimum_data(make_film(instance, trace), optimum_after(instance, trace, 1))


def test_the_secured_bound_is_the_highest_bound_so_far():
    instance = sample("figure-3")
    said = scored(instance, anneal(instance))
    bounds = said["bound"][1:]
    assert said["secured"] == [None] + [max(bounds[: k + 1]) for k in range(len(bounds))]
    assert bounds[-1] < said["secured"][-1] < 35
    assert (said["caveat"], said["guarantee"]) == ("", pytest.approx(0.410499, abs=1e-6))


@pytest.mark.parametrize("steps", [3, 5, 255, 256])
def test_the_bound_holds_at_any_n_but_the_papers_factor_needs_its_own(steps):
    edges = [("a", "b", 2), ("b", "c", 3), ("c", "d", 2)]
    instance = Instance.from_edges(edges, constraint=Constraint.at_most(2, "abcd"))
    said = scored(instance, anneal_matroid(instance, steps=steps))
    assert said["caveat"] == ""
    assert None not in said["secured"]
    if steps < 4**4:
        assert (said["guarantee"], set(said["worst"])) == (None, {None})
    else:
        assert said["guarantee"] == pytest.approx(0.325587, abs=1e-6)
        assert max(filter(None, said["worst"])) == pytest.approx(4 * 0.325587, abs=1e-4)


def test_no_guarantee_is_claimed_for_a_large_delta():
    instance = sample("figure-3")
    said = scored(instance, anneal(instance, delta=1 / 511))
    assert "no guarantee" in said["caveat"]
    assert (said["guarantee"], set(said["worst"])) == (None, {None})


@pytest.mark.parametrize("key", ["figure-3", "hypergraph"])
def test_the_csv_files_have_sides_marginal_values_and_flips(key):
    instance = sample(key)
    trace = anneal(instance)
    said = scored(instance, trace)
    for name, value in (("optimalCsv", said["lower"]), ("resultCsv", trace.value)):
        rows = list(csv.DictReader(io.StringIO(said[name].lstrip("\ufeff"))))
        inside = {row["vertex"] for row in rows if row["side"] == "in"}
        assert definitions.cut(instance, inside) == value
        for row in rows:
            with_it, without = inside | {row["vertex"]}, inside - {row["vertex"]}
            gain = definitions.cut(instance, with_it) - definitions.cut(instance, without)
            assert float(row["marginal_value"]) == gain
    flipped = [flip.vertex for flip in trace.flips]
    assert [int(row["flips"]) for row in rows] == list(map(flipped.count, instance.vertices))


def test_a_tiny_gain_is_not_shown_as_a_tie():
    instance = Instance.from_edges([(["a", "b"], ["a", "b"], 100), (["b", "c"], ["b", "c"], 101)])
    film = make_film(instance, anneal(instance, delta=1e-12))
    flips = [flip for flip in json.loads(film.text)["frames"]["flip"] if flip]
    assert len(flips) > 1
    assert all(flip["derivative"] * (1 if flip["joined"] else -1) > 0 for flip in flips)


def test_every_passage_lasts_long_enough_to_be_read():
    graphs = [random_digraph(n, 2 * n, seed=n, max_weight=9) for n in range(4, 40, 3)]
    limited = [graph.with_constraint(Constraint.at_most(3, graph.vertices)) for graph in graphs]
    for instance in (*map(sample, SAMPLE_KEYS), *graphs, *limited, Instance.from_edges([])):
        _, content = filmed(instance)
        time, passages = np.array(content["frames"]["time"]), content["passages"]
        assert (passages[0], passages[-1]) == (0, len(time) - 1)
        assert np.diff(time[passages]).min() > 2.1


@pytest.mark.parametrize("seed", range(12))
def test_plain_local_search_takes_the_steepest_flip_from_the_empty_set(seed):
    instance, held = definitions.random_instance(seed, hyper=seed % 2), set()

    def cut(chosen):
        return definitions.cut(instance, chosen)

    while cut(best := max((held ^ {v} for v in instance.vertices), key=cut)) > cut(held):
        held = best
    content = json.loads(make_film(instance, anneal(instance)).text)
    assert content["localSearch"] == pytest.approx(cut(held))


def test_a_time_limit_during_plain_local_search_is_passed_on(monkeypatch):
    def out_of_time(*_, **__):
        raise LimitError("Out of time.")

    instance = sample("step-down")
    monkeypatch.setattr("core.playback.unconstrained._MAX_RIVAL_FLIPS", 1)
    assert json.loads(make_film(instance, anneal(instance)).text)["localSearch"] is None
    monkeypatch.setattr("core.playback.unconstrained.anneal", out_of_time)
    with pytest.raises(LimitError, match="Out of time"):
        make_film(instance, anneal(instance))
