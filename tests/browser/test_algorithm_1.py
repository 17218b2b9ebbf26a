import csv
import io
import json
import re
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from core import anneal, sample
from core.catalogue.generators import random_digraph
from core.formats import to_typed
from core.playback.bundle import script
from core.playback.encoding import dumps
from core.playback.film import make_film
from core.playback.html import document
from core.playback.optimum import optimum_data
from core.report import optimum_after
from tests import definitions
from tests.browser.driving import (
    choose,
    downloaded,
    drag_slider,
    number_in,
    player,
    reading,
    ready,
    sent_to_server,
    settled,
    upload,
)

FIGURE_3 = "/?sample=figure-3"
TRACE = anneal(sample("figure-3"))


def assert_shows_the_engines_numbers(page):
    p = number_in(reading(page, "temperature"))
    state = TRACE.state(p + TRACE.grid.delta / 2 if p < 1 else 1)
    held = {vertex for vertex, share in state.x.items() if share > 0.5}
    rest = set(state.x) - held
    assert number_in(reading(page, "F")) == pytest.approx(state.F, rel=1e-4)
    assert number_in(reading(page, "phi")) == pytest.approx(state.F, rel=1e-3)
    assert number_in(reading(page, "value")) == definitions.cut(sample("figure-3"), held)
    assert number_in(reading(page, "complement")) == definitions.cut(sample("figure-3"), rest)
    bound = TRACE.bound(state.temperature, 35)
    assert number_in(reading(page, "bound")) == pytest.approx(bound, rel=1e-3)
    highest = max(TRACE.bounds(list(range(1, TRACE.grid.step_at(state.temperature) + 1)), 35))
    assert number_in(reading(page, "secured")) == pytest.approx(highest, rel=1e-3)
    return p


def test_play_drag_and_step_back_without_the_server(visit):
    page = visit("about:blank")
    sent = sent_to_server(page)
    page.goto(visit.home + FIGURE_3)
    player(ready(page))
    assert number_in(reading(page, "opt")) == 35
    settled(page)
    assert sent
    sent.clear()

    page.get_by_role("button", name="Play").click()
    expect(reading(page, "sentence")).to_contain_text(f"{TRACE.flips[1].vertex} joins")
    expect(reading(page, "temperature")).not_to_have_text("0.500")
    page.keyboard.press("Space")
    expect(page.get_by_role("button", name="Play")).to_be_visible()

    drag_slider(page, page.get_by_label("Temperature p"), 0.1, 0.93)
    early = assert_shows_the_engines_numbers(page)
    page.mouse.move(page.get_by_label("Temperature p").bounding_box()["x"] + 2000, 700)
    expect(player(page)).to_have_attribute("data-phase", "done")
    page.mouse.up()
    page.keyboard.press("ArrowLeft")
    assert early < assert_shows_the_engines_numbers(page)

    seen = []
    for _ in range(2 * len(TRACE.flips) + 2):
        page.keyboard.press("ArrowLeft")
        if page.locator(".sa-player").get_attribute("data-phase") == "flip":
            seen += re.findall(r"(\w+) (?:joins|leaves)", reading(page, "sentence").inner_text())
    assert seen == [flip.vertex for flip in reversed(TRACE.flips)]
    assert [entry for entry in sent if not str(entry).endswith(".woff2")] == []


def test_the_chart_and_the_keys_move_the_cursor(visit):
    page = ready(visit(FIGURE_3))
    chart = page.locator(".sa-chart .sa-surface")
    chart.click(position={"x": 0.8 * chart.bounding_box()["width"], "y": 60})
    assert 0.8 < assert_shows_the_engines_numbers(page) < 0.95
    page.keyboard.press("+")
    expect(page.get_by_label("Speed")).to_have_value("2")
    page.keyboard.press("End")
    expect(reading(page, "sentence")).to_contain_text("35")
    page.get_by_role("tab", name="Code").click()
    expect(page.locator(".sa-code li").last).to_have_attribute("aria-current", "true")
    page.keyboard.press("Home")
    assert number_in(reading(page, "temperature")) == 0.5


def test_downloads(visit):
    page = ready(visit("/?at=0.8"))
    page.get_by_role("tab", name="Result").click()
    page.get_by_role("button", name="Show the result now").click()
    result = json.loads(downloaded(page, page.get_by_role("button", name="Download JSON")))
    assert (result["set"], result["value"]) == (list(TRACE.set), 35)
    table = downloaded(page, page.get_by_role("button", name="Download CSV")).decode("utf-8-sig")
    rows = csv.DictReader(io.StringIO(table))
    assert tuple(row["vertex"] for row in rows if row["chosen"] == "1") == TRACE.set

    def saved(label):
        page.locator(".sa-menu summary").click()
        return downloaded(page, page.get_by_role("button", name=label))

    rows = csv.DictReader(io.StringIO(saved("Optimal set as CSV").decode("utf-8-sig")))
    assert {row["vertex"] for row in rows if row["side"] == "in"} == set("4567")
    last = list(csv.DictReader(io.StringIO(saved("Curves as CSV").decode())))[-1]
    assert (float(last["p"]), float(last["phi"])) == pytest.approx((1, TRACE.state(1).F))
    drawing = ElementTree.fromstring(saved("This view as SVG"))
    assert reading(page, "F").inner_text() in "".join(drawing.itertext())
    picture = saved("This view as PNG")
    assert picture.startswith(b"\x89PNG")
    assert len(picture) > 30_000


def test_settings_and_samples_change_the_run(visit):
    page = ready(visit(FIGURE_3))
    choose(page, "Graph", sample("slow-cooling").name)
    expect(reading(page, "result")).to_have_text("51")
    page.keyboard.press("Space")
    expect(page.get_by_role("button", name="Pause")).to_be_visible()
    page.get_by_role("button", name="Settings").click()
    page.get_by_label("Step δ").fill("0.5")
    page.get_by_label("Step δ").press("Enter")
    coarse = anneal(sample("slow-cooling"), delta=0.5).value
    assert coarse != 51
    expect(reading(page, "result")).to_have_text(f"{coarse:g}")


def test_small_and_bad_files(visit):
    page = visit(FIGURE_3)
    upload(page, "empty.txt", "")
    expect(page.get_by_role("alert")).to_contain_text("The file is empty")
    upload(page, "negative.csv", "source,target,weight\na,b,-2\n")
    expect(page.get_by_role("alert")).to_contain_text("not submodular")
    expect(reading(page, "result")).to_have_text("35")
    for vertices in (["a"], ["a", "b", "c"], []):
        document = {"format": "subanneal-instance", "version": 1, "vertices": vertices}
        upload(page, f"{len(vertices)}.json", json.dumps(document))
        expect(page.get_by_role("status").filter(has_text="Read as")).to_contain_text(
            f"{len(vertices)} vert"
        )
        expect(reading(page, "result")).to_have_text("0")


def test_a_large_graph_shows_whole_with_its_result_at_once(visit):
    instance = random_digraph(2500, 35_000, seed=1)
    page = visit(FIGURE_3)
    upload(page, "large.txt", to_typed(instance))
    expect(page.locator(".sa-graph")).to_have_attribute("data-view", "matrix")
    expect(reading(page, "answer")).to_contain_text(f"Returns {anneal(instance).value:g}, at least")
    expect(reading(page, "opt-text").locator("+ small")).to_contain_text("upper end by")
    expect(reading(page, "result")).to_have_text(f"{anneal(instance).value:g}")
    expect(reading(page, "opt-text")).to_contain_text("between")
    expect(reading(page, "ratio")).to_contain_text("between")


def test_too_many_flips_lead_on_to_the_other_rule(visit):
    """Under the rule first, this path takes n(n − 1)/2 flips."""
    page = visit(FIGURE_3)
    upload(page, "path.txt", "\n".join(f"v{i} -- v{i + 1} : {i + 1}" for i in range(1420)))
    expect(page.get_by_text("stopped after 1,000,000 flips")).to_be_visible(timeout=240_000)
    page.keyboard.press("Escape")
    page.get_by_role("button", name="Take the flip that gains most").click()
    expect(reading(page, "answer")).to_contain_text("Returns")


def test_the_solver_reports_without_moving_the_cursor(visit, tmp_path):
    """The test plays the server's part, so that it decides when the solver's answer comes."""
    film = make_film(sample("figure-3"), TRACE)
    body = f"<main></main><script>window.entry = {script('components/player.js')}</script>"
    (tmp_path / "host.html").write_text(document("Host", body), encoding="utf-8")
    page = visit((tmp_path / "host.html").as_uri())

    def report(seconds):
        optimum = optimum_after(sample("figure-3"), TRACE, seconds)
        scored = dumps(optimum_data(film, optimum, pending=not seconds))
        page.evaluate(
            "data => void entry.render({ data, parentElement: document.querySelector('main') })",
            {"id": film.id, "film": film.text, "optimum": scored, "options": {"tab": "result"}},
        )

    report(0)
    expect(page.get_by_text("the solver is still working")).to_be_visible()
    for _ in range(3):
        page.keyboard.press("ArrowRight")
    sentence = reading(page, "sentence").inner_text()
    report(1)
    expect(page.get_by_text("proven by enumeration")).to_be_visible()
    expect(player(page)).to_have_attribute("data-phase", "flip")
    assert reading(page, "sentence").inner_text() == sentence


def test_the_drawing_follows_a_change_of_theme(visit):
    page = ready(visit(FIGURE_3))
    canvas = player(page).locator(".sa-graph canvas").last
    light = canvas.evaluate("canvas => canvas.toDataURL()")
    page.get_by_test_id("stMainMenuButton").click()
    page.get_by_role("menuitemradio", name="Dark").click()
    page.wait_for_function(
        "([canvas, old]) => canvas.toDataURL() !== old", arg=[canvas.element_handle(), light]
    )
    expect(reading(page, "F")).to_have_css("color", "rgb(238, 241, 246)")
