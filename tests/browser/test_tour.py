import json
import re

import pytest
from playwright.sync_api import expect

from core.cli import main
from core.playback.bundle import script
from core.support import ROOT
from tests.browser.driving import (
    downloaded,
    expect_address,
    go_to,
    overflow,
    player,
    reading,
    ready,
)
from tests.browser.touring import answer, every_stop, heading, outcome, press

AXE = ROOT / "node_modules/axe-core/axe.min.js"
PROJECTOR, PHONE = {"width": 1024, "height": 768}, {"width": 390, "height": 844}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    assert main(["site", str(folder), "--opt-seconds", "0"]) == 0
    return folder.as_uri()


def faults_of(page):
    page.evaluate(AXE.read_text(encoding="utf-8"))
    tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]
    report = page.evaluate("tags => axe.run({ runOnly: tags })", tags)
    return [(v["id"], node["html"][:120]) for v in report["violations"] for node in v["nodes"]]


def hidden_height(page):
    return page.locator(".sa-tour").evaluate("words => words.scrollHeight - words.clientHeight")


@pytest.mark.parametrize("where", ["app", "site"])
def test_every_chapter_is_finished_on_a_laptop_with_the_control_under_the_words(visit, site, where):
    page = ready(visit("/tour")) if where == "app" else visit(f"{site}/tour.html", offline=True)
    for part, _ in every_stop(page):
        words, control, figure = (
            page.locator(name).bounding_box() for name in (".sa-words", ".sa-asked", ".sa-figure")
        )
        assert 0 < control["y"] - words["y"] - words["height"] < 30, part.title
        assert words["width"] <= 640
        assert words["x"] + words["width"] < figure["x"]
        assert page.locator(".sa-figure :is(button, input, select):visible").count() == 0
        assert hidden_height(page) == 0, part.title
        if where == "app":
            assert overflow(page) == [0, 0], part.title
    expect(page.locator(".sa-chapters .sa-done")).to_have_count(5)


@pytest.mark.parametrize("where", ["app", "site"])
def test_every_chapter_is_finished_by_touch_on_a_phone(visit, site, where):
    address = "/tour" if where == "app" else f"{site}/tour.html"
    page = visit(address, viewport=PHONE, has_touch=True, is_mobile=True)
    for part, done in every_stop(page):
        if not done:
            for name in (".sa-task", ".sa-figure", ".sa-asked"):
                expect(page.locator(name), part.title).to_be_in_viewport(ratio=0.95)
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"], part.title
    expect(page.locator(".sa-chapters .sa-done")).to_have_count(5)


def test_a_clicker_goes_through_the_whole_tour_on_a_projector(visit):
    page = ready(visit("/tour?present=1", viewport=PROJECTOR))
    expect(heading(page)).to_have_text("1.1 The cut")
    for _ in range(130):
        page.keyboard.press("PageDown")
        assert [*overflow(page), hidden_height(page)] == [0, 0, 0], heading(page).inner_text()
        if page.get_by_role("button", name="Start again").count():
            break
    expect(page.locator(".sa-chapters .sa-done")).to_have_count(5)
    for title in ("Did I understand?", "5.4 No ties needed", "5.3 The paper’s example"):
        page.keyboard.press("PageUp")
        expect(heading(page)).to_have_text(title)
        expect(outcome(page)).to_be_hidden()


def test_each_word_that_points_lights_something_in_the_figure(visit, site):
    page = visit(f"{site}/tour.html", reduced_motion="reduce")
    drawn = """() => [...document.querySelectorAll(".sa-figure, .sa-figure canvas")]
      .map((part) => part.toDataURL?.() ?? part.innerHTML).join()"""
    count = 0
    for part, done in every_stop(page):
        for word in page.locator("[data-points]").all() if done else []:
            page.evaluate("document.activeElement.blur()")
            page.mouse.move(0, 0)
            before = page.evaluate(drawn)
            word.hover() if count % 2 else word.focus()
            assert page.evaluate(drawn) != before, (part.title, word.inner_text())
            count += 1
    assert count > 50


def test_no_symbol_shows_before_its_stop_not_even_in_a_tooltip(visit, site):
    page = visit(f"{site}/tour.html")
    page.evaluate(f"void (window.terms = {script('course/terms.js')})")
    page.evaluate(f"void (window.typeset = {script('common/typeset.js')}.typeset)")
    symbols = """([selector, explained]) => {
      const entries = (root) =>
        [...root.querySelectorAll("[data-term], .sa-math")].flatMap(terms.entriesOf);
      const shown = [...document.querySelectorAll(selector)].flatMap(entries);
      const deeper = explained ? shown.flatMap(({ meaning }) => entries(typeset(meaning))) : [];
      return [...shown, ...deeper].map(({ name }) => name).filter((name) => name[0] === "$");
    }"""
    known, early = set(), {}
    for part, done in every_stop(page):
        if done:
            known |= set(page.evaluate(symbols, [".sa-words, .sa-outcome", False]))
            early[part.title] = set(page.evaluate(symbols, [".sa-course", True])) - known
    assert {title: found for title, found in early.items() if found} == {}
    assert {"$F$", "$β$", "$Φ$"} < known


def test_released_links_open_their_stops_and_the_address_has_the_number_on_show(visit, site):
    page = ready(visit("/tour?v=1&stop=4&at=0.75&move=0"))
    expect(heading(page)).to_have_text("1.6 Cooling")
    expect(reading(page, "temperature")).to_contain_text("0.75")
    expect_address(page, "lesson=1.6")
    page.get_by_role("button", name="Chapter 3").click()
    page.get_by_role("button", name="Stop 2").click()
    expect_address(page, "lesson=3.2")
    page.reload()
    expect(heading(page)).to_have_text("3.2 The inequality")
    page = visit("about:blank")
    released = json.loads((ROOT / "tests/fixtures/tour-1.json").read_text(encoding="utf-8"))
    for query, title in released["links"].items():
        page.goto(f"{site}/tour.html?{query}")
        expect(heading(page)).to_contain_text(title)


def test_released_progress_is_kept(visit, site):
    released = json.loads((ROOT / "tests/fixtures/tour-1.json").read_text(encoding="utf-8"))
    page = visit(f"{site}/index.html")
    for storage in ("localStorage", "sessionStorage"):
        page.evaluate(f"items => Object.assign({storage}, items)", released[storage])
    page.goto(f"{site}/tour.html")
    expect(heading(page)).to_have_text("4.4 A smaller gap")
    expect(page.locator(".sa-stops .sa-done")).to_have_text(["1", "2", "4", "5", "6"])
    expect(page.locator(".sa-chapters .sa-done")).to_have_count(4)


def test_a_set_that_breaks_the_limit_does_not_count(visit, site):
    page = visit(f"{site}/tour.html?chapter=2&stop=oops")
    press("a1", "a2", "b1")(page)
    expect(reading(page, "caption")).to_have_text("Your set cuts 12, but is not allowed")
    press("a2")(page)
    expect(outcome(page)).to_be_hidden()
    press("c2")(page)
    expect(outcome(page)).to_contain_text("✓")


@pytest.mark.parametrize(
    ("lesson", "wrong", "said"),
    [
        ("2.3", "2/6", "Not quite."),
        ("3.1", "b", "wrongly in"),
        ("5.1", "The two outer arcs", "No."),
    ],
)
def test_a_wrong_answer_gets_no_tick(visit, site, lesson, wrong, said):
    page = visit(f"{site}/tour.html?lesson={lesson}")
    press(wrong)(page)
    expect(page.get_by_role("status")).to_contain_text(said)
    expect(page.locator(".sa-done, .sa-finished")).to_have_count(0)


def test_a_negative_line_of_the_proof_keeps_its_bar(visit, site):
    page = visit(f"{site}/tour.html?lesson=3.2")
    press(*["Next line"] * 4)(page)
    page.get_by_role("slider").press("End")
    assert reading(page, "chain").last.inner_text().startswith("−")
    assert page.locator(".sa-scale i").last.bounding_box()["width"] > 20


def test_homework_is_a_link_whose_seed_gives_other_numbers(visit, site):
    def asked(page):
        expect(page.locator(".sa-task")).to_contain_text("Question 1 of 3")
        expect(page.locator(".sa-figure text").first).to_be_visible()
        return page.locator(".sa-figure text").all_text_contents()

    page = ready(visit("/tour?quiz=1&seed=7"))
    first = asked(page)
    assert asked(visit(f"{site}/tour.html?quiz=1&seed=7")) == first
    page.get_by_role("button", name="Other numbers").click()
    expect_address(page, "seed=8")
    second = asked(page)
    page.reload()
    assert asked(page) == second != first


def test_a_stop_s_figure_is_saved(visit, site):
    page = visit(f"{site}/tour.html?lesson=3.3")
    page.locator(".sa-menu summary").click()
    svg = downloaded(page, page.get_by_role("button", name="as SVG")).decode()
    assert "Φ, as a share of OPT" in svg
    assert "p, as the run cools" in svg


def test_the_front_page_plays_the_opening_run_over_the_chapters(visit, site):
    page = visit(f"{site}/index.html", offline=True)
    expect(player(page).locator(".sa-transport")).to_be_in_viewport(ratio=0.99)
    expect(reading(page, "sentence")).to_contain_text("a joins the set")
    page.get_by_role("link", name="4. Why not more").click()
    expect(heading(page)).to_have_text("4.1 Symmetry")
    calm = visit(f"{site}/index.html", reduced_motion="reduce")
    player(calm).evaluate("() => new Promise(requestAnimationFrame)")
    expect(calm.get_by_role("button", name="Play")).to_be_visible()


@pytest.mark.parametrize(
    ("name", "parts"),
    [("hardness", ".sa-exhibit"), ("proofs", ".sa-exhibit"), ("worst", ".sa-player")],
)
def test_the_site_s_other_pages_draw_offline(visit, site, name, parts):
    page = visit(f"{site}/index.html", offline=True)
    page.locator(f'nav a[href="{name}.html"]').click()
    expect(page.locator(parts)).to_have_count(page.locator("main > h2").count())
    expect(page.locator(parts).last.locator("canvas, svg").first).to_be_visible()


@pytest.mark.skipif(not AXE.exists(), reason="axe comes with `npm ci`")
@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_nothing_in_the_course(visit, site, scheme):
    page = visit(f"{site}/tour.html", color_scheme=scheme)
    for part, done in every_stop(page):
        if done:
            assert faults_of(page) == [], part.title
    for name in ("index", "hardness", "proofs", "worst"):
        page.goto(f"{site}/{name}.html")
        page.locator("[data-term]").first.hover()
        expect(page.get_by_role("tooltip")).to_be_visible()
        assert faults_of(page) == [], name


def test_the_tour_keeps_its_stop_and_its_ticks_through_its_own_links_and_a_reload(visit):
    page = ready(visit("/tour?chapter=3&stop=6"))
    expect(heading(page)).to_have_text("3.6 With a matroid")
    page.keyboard.press("PageDown")
    for _ in range(2):
        page.locator(".sa-next").click()
        answer(page)
    expect(outcome(page)).to_contain_text(re.compile(r"\d of 2 right at the first try"))
    page.get_by_role("link", name="Explore the proofs").click()
    expect(page.locator(".st-key-here")).to_have_text("Proofs")
    go_to(ready(page), "Tour")
    for _ in range(2):
        expect(heading(page)).to_have_text("Did I understand?")
        expect(page.locator(".sa-stops .sa-done")).to_have_text("6")
        page.reload()
