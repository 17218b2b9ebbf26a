"""What a user does with the player beyond playing it."""

import re
from dataclasses import replace

import pytest
from playwright.sync_api import expect

from core import anneal, sample
from tests.browser.driving import (
    downloaded,
    expect_address,
    number_in,
    player,
    reading,
    ready,
)
from tests.browser.pictures import opened


def guess(page, vertex):
    page.locator(".sa-predict").get_by_role("button", name=vertex, exact=True).click()


def test_predict_accepts_every_improving_vertex(visit, tmp_path):
    instance = sample("two-peaks")
    page, trace, _ = opened(visit, tmp_path, instance, predict=True)
    slopes = trace.objective.gradient(trace.x_at(0) - trace.grid.delta)
    assert (slopes > 0).sum() == 2
    for vertex, slope in zip(instance.vertices, slopes, strict=True):
        page.keyboard.press("Home")
        page.keyboard.press("ArrowRight")
        guess(page, vertex)
        told = reading(page, "prediction")
        expect(told).to_contain_text("Right." if slope > 0 else "Not this time.")
        first = trace.flips[0].vertex
        if slope > 0:
            expect(told).to_contain_text(f"takes {'it' if vertex == first else first} first")
    expect(page.locator(".sa-predict small")).to_have_text("2 right of 4")


def test_predict_asks_nothing_where_most_vertices_would_be_right(visit, tmp_path):
    page, trace, _ = opened(visit, tmp_path, sample("figure-3"), predict=True)
    assert (trace.objective.gradient(trace.x_at(0) - trace.grid.delta) > 0).sum() == 6
    page.keyboard.press("ArrowRight")
    page.keyboard.press("ArrowRight")
    expect(reading(page, "sentence")).to_contain_text(f"{trace.flips[0].vertex} joins")


def test_predict_for_algorithm_2(visit, tmp_path):
    instance = sample("committee")
    page, trace, _ = opened(visit, tmp_path, instance, predict=True)
    told, names = reading(page, "prediction"), instance.vertices
    page.get_by_label("Speed").select_option("8")
    page.get_by_role("button", name="Play").click()
    expect(told).to_contain_text("Which vertex can it move?")
    move = next(stage.moves[0] for stage in trace.stages if stage.moves)
    # The gradient then favours no step that moves a1.
    assert "a1" not in (names[move.up], names[move.down])
    guess(page, "a1")
    expect(told).to_contain_text("Not this time.")
    page.keyboard.press("ArrowLeft")
    guess(page, names[max(move.up, move.down)])
    expect(told).to_contain_text("Right.")

    page.keyboard.press("End")
    # The first move of the rounding is a tie, of which nothing is asked.
    for _ in range(len(trace.rounding)):
        page.keyboard.press("ArrowLeft")
    expect(told).to_contain_text("Which goes up?")
    guess(page, names[trace.rounding[1].move.up])
    expect(told).to_contain_text("Right.")


def test_the_legend_switches_curves_and_the_keys_are_listed(visit, tmp_path):
    page, _, _ = opened(visit, tmp_path, sample("figure-3"), 0.8)
    expect(page.locator(".sa-readings li:visible")).to_have_text(
        [re.compile(f"^{name}") for name in ("F", "bound", "OPT", "local search", "more…")]
    )
    curves = page.locator('.sa-readings [aria-checked="true"]')
    expect(reading(page, "note")).to_be_hidden()
    page.get_by_role("button", name="more…").click()
    page.get_by_role("switch", name="worst case").click()
    expect(curves).to_have_count(5)
    expect(reading(page, "note")).to_contain_text("does not bind")
    page.keyboard.press("?")
    expect(page.get_by_role("dialog")).to_contain_text("play or pause")
    page.keyboard.press("Escape")
    expect(page.get_by_role("dialog")).to_be_hidden()


def test_a_frame_says_that_the_keys_need_a_click(visit, tmp_path):
    page, _, _ = opened(visit, tmp_path, sample("figure-3"))
    hint = "Click anywhere here to use the keys"
    expect(page.get_by_text(hint)).to_be_hidden()
    (tmp_path / "outer.html").write_text('<iframe src="run.html" width=1200 height=700></iframe>')
    page.goto((tmp_path / "outer.html").as_uri())
    frame = page.frame_locator("iframe")
    expect(frame.get_by_text(hint)).to_be_visible()
    reading(frame, "sentence").click()
    expect(frame.get_by_text(hint)).to_be_hidden()
    page.keyboard.press("End")
    expect(reading(frame, "sentence")).to_contain_text("35")


def test_a_player_that_cannot_start_says_so(visit, tmp_path):
    page, _, _ = opened(visit, tmp_path, sample("figure-3"))
    page.add_init_script("delete Map.groupBy; delete Object.groupBy")
    page.reload()
    player(page)
    page.add_init_script("delete window.ResizeObserver")
    page.reload()
    expect(page.get_by_role("alert")).to_contain_text("The player could not start")


def test_a_sample_keeps_its_answer_until_played_and_present_fits(visit):
    page = ready(visit("/?sample=slow-cooling&present=1", viewport={"width": 1024, "height": 768}))
    page.get_by_role("tab", name="Result").click()
    page.get_by_label("Make your guess").fill("40")
    expect(reading(page, "result")).to_be_hidden()
    expect(reading(page, "answer")).to_be_empty()

    page.locator(".sa-menu summary").click()
    page.get_by_role("switch", name="Predict").check()
    page.get_by_role("button", name="Play").click()
    expect(reading(page, "prediction")).to_contain_text("Which vertex")
    for part in (".sa-graph", ".sa-chart", ".sa-tabs", ".sa-predict", ".sa-transport"):
        expect(page.locator(part)).to_be_in_viewport(ratio=0.99)
    question, bar = (page.locator(part).bounding_box() for part in (".sa-predict", ".sa-transport"))
    assert question["y"] + question["height"] <= bar["y"]
    page.keyboard.press("End")
    expect(reading(page, "result")).to_be_visible()
    expect(reading(page, "guess")).to_contain_text("You guessed 40.")
    expect(reading(page, "guarantee")).to_have_text("guarantee 0.444 at this δ; paper 0.41")
    expect(reading(page, "answer")).to_have_text("Returns 51, which is OPT")


def test_what_if_links_and_the_export(visit, tmp_path):
    instance = sample("slow-cooling")
    edge = instance.edges.index((("g",), ("a",), 8))
    weights = instance.weights.copy()
    weights[edge] = 20
    changed = anneal(replace(instance, weights=weights))

    def assert_shows_the_change(page):
        expect(reading(page, "what-if")).to_contain_text(
            "weighs 20, not 8? Before, the run returned 51"
        )
        expect(reading(page, "result")).to_have_text(f"{changed.value:g}")
        expect(reading(page, "temperature")).to_have_text("0.699")
        assert number_in(reading(page, "F")) == pytest.approx(changed.state(0.7).F, rel=1e-4)
        expect(page.locator(".sa-graph")).to_have_attribute("data-view", "sides")
        expect(page.get_by_label("Find a vertex", exact=True)).to_have_value("g")

    page = ready(visit("/?sample=slow-cooling&at=0.7&vertex=g&tab=vertex"))
    page.get_by_role("button", name="Sides").click()
    page.get_by_label("Weight of g → a").fill("20")
    page.keyboard.press("Enter")
    assert_shows_the_change(page)
    expect_address(page, f"whatif={edge}_20")
    assert "sample=slow-cooling" in page.url
    page.reload()
    assert_shows_the_change(page)

    ready(page).get_by_role("button", name="Share").click()
    expect(page.get_by_label("Link to this view")).to_be_visible()
    export = ready(page).get_by_role("button", name="Download this run as a web page")
    (tmp_path / "run.html").write_bytes(downloaded(page, export))
    assert_shows_the_change(visit((tmp_path / "run.html").as_uri()))

    page.keyboard.press("Escape")
    page.get_by_role("button", name="Undo").click()
    expect(reading(page, "result")).to_have_text("51")
    page.get_by_label("Weight of g → a").fill("0")
    page.keyboard.press("Enter")
    page.get_by_role("button", name="Keep").click()
    expect(reading(page, "what-if")).to_have_count(0)
    expect(page.get_by_label("Weight of g → a")).to_have_count(0)
    expect_address(page, "graph=")


def test_a_weight_is_changed_by_clicking_it_in_the_graph(visit):
    page = ready(visit("/?sample=single-arc"))
    page.locator(".sa-graph .sa-surface").click()
    page.locator(".sa-weight-field").fill("7")
    page.keyboard.press("Enter")
    expect(reading(page, "answer")).to_have_text("Returns 7, which is OPT")
    expect_address(page, "whatif=0_7")


def test_there_are_four_tabs_and_one_slider_and_a_panel_can_be_enlarged(visit, tmp_path):
    page, _, _ = opened(visit, tmp_path, sample("cooling-wins"), 0.6)
    expect(page.get_by_role("tab")).to_have_count(4)
    expect(page.get_by_role("slider")).to_have_count(1)
    chart = page.locator(".sa-chart")
    before = chart.bounding_box()
    page.get_by_role("button", name="Enlarge: Curves").click()
    assert all(chart.bounding_box()[side] > 1.9 * before[side] for side in ("width", "height"))
    page.keyboard.press("Escape")
    assert chart.bounding_box() == before


def test_the_landscape_is_offered_for_small_graphs_and_counts_its_peaks(visit, tmp_path):
    page = ready(visit("/?sample=two-peaks&view=landscape&at=0.55"))
    figure = page.locator(".sa-graph .sa-surface")
    expect(reading(page, "caption")).to_contain_text("1 peak")
    expect(figure).to_have_attribute("aria-label", re.compile(r"Peaks: cd at 6\.\d+$"))
    page.keyboard.press("End")
    expect(figure).to_have_attribute("aria-label", re.compile("Peaks: bd at 10; acd at 13$"))
    page, _, _ = opened(visit, tmp_path, sample("cooling-wins"), view="landscape")
    expect(page.locator(".sa-segments button")).to_have_text(["Network", "Sides", "Matrix"])


@pytest.mark.parametrize("path", ["/", "/matroid"])
def test_a_phone_shows_the_graph_the_sentence_and_f_together(visit, path):
    page = ready(visit(path, viewport={"width": 390, "height": 844}, has_touch=True))
    graph, bar = (
        player(page).locator(part).bounding_box() for part in (".sa-graph", ".sa-transport")
    )
    assert graph["y"] < 844 / 4
    for name in ("sentence", "F"):
        box = reading(page, name).bounding_box()
        assert graph["y"] < box["y"] < bar["y"] - box["height"], name
