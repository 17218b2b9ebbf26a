import pytest
from playwright.sync_api import expect

from core.cli import main
from core.course.tour import chapters
from core.support import ROOT
from tests.browser.driving import expect_address, go_to, overflow, reading, ready
from tests.browser.touring import every_stop, press, task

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


CONTROLS = ".sa-tour-stage :is(button, input[type=range], select):visible"


@pytest.mark.parametrize("where", ["app", "site"])
def test_every_chapter_is_finished_on_a_laptop_with_one_control_at_each_stop(visit, site, where):
    page = ready(visit("/tour")) if where == "app" else visit(f"{site}/tour.html", offline=True)
    for part, done in every_stop(page):
        if not done:
            asked = page.locator(CONTROLS).and_(page.locator(".sa-asked, .sa-asked *"))
            assert page.locator(CONTROLS).count() == asked.count() > 0, part.title
        if where == "app":
            assert overflow(page) == [0, 0], part.title
    expect(page.locator(".sa-chapters .sa-done")).to_have_count(5)


@pytest.mark.parametrize("where", ["app", "site"])
def test_every_chapter_is_finished_by_touch_on_a_phone(visit, site, where):
    address = "/tour" if where == "app" else f"{site}/tour.html"
    page = visit(address, viewport=PHONE, has_touch=True, is_mobile=True)
    for part, done in every_stop(page):
        if not done:
            expect(task(page), part.title).to_be_in_viewport(ratio=1)
            expect(page.locator(".sa-asked"), part.title).to_be_in_viewport(ratio=0.95)
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"], part.title
    expect(page.locator(".sa-chapters .sa-done")).to_have_count(5)


def test_no_stop_scrolls_on_a_projector_in_present(visit):
    page = ready(visit("/tour?present=1", viewport=PROJECTOR))
    for place, chapter in enumerate(chapters(), start=1):
        page.get_by_role("button", name=f"Chapter {place}:").click()
        for stop in chapter.stops:
            page.get_by_role("button", name=f": {stop.title}").last.click()
            expect(page.locator(".sa-tour h2")).to_contain_text(stop.title)
            assert overflow(page) == [0, 0], stop.title


def test_released_links_open_their_stops_and_a_reload_keeps_the_place(visit):
    page = ready(visit("/tour?v=1&stop=4&at=0.75&move=0"))
    expect(page.locator(".sa-tour h2")).to_have_text("6. Cooling")
    expect(reading(page, "temperature")).to_contain_text("0.75")
    released = ["The cut", "Diminishing returns", "Noise and F", "Cooling", "The complement"]
    for number, title in enumerate([*released, "The bound"], start=1):
        page.get_by_role("button", name=f": {title}").click()
        expect_address(page, f"chapter=1&stop={number}")
    page.get_by_role("button", name="Chapter 3").click()
    page.get_by_role("button", name="Stop 2").click()
    expect_address(page, "chapter=3&stop=2")
    page.reload()
    expect(page.locator(".sa-tour h2")).to_have_text("2. The inequality")


def test_a_set_that_breaks_the_limit_does_not_count(visit, site):
    page = visit(f"{site}/tour.html?chapter=2&stop=oops")
    press("a1", "a2", "b1")(page)
    expect(reading(page, "caption")).to_have_text("Your set cuts 12, but is not allowed")
    press("a2")(page)
    expect(task(page)).to_contain_text("Your turn")
    press("c2")(page)
    expect(task(page)).to_contain_text("✓")


def test_a_wrong_count_is_not_the_answer(visit, site):
    page = visit(f"{site}/tour.html?chapter=2&stop=3")
    press("2/6")(page)
    expect(page.get_by_role("status")).to_have_text("Not quite. Count again.")
    expect(task(page)).to_contain_text("Your turn")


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
    page.get_by_role("button", name="Set β to β*").click()
    page.locator(".sa-next").click()
    page.get_by_role("link", name="Explore the proofs").click()
    expect(page.locator(".st-key-here")).to_have_text("Proofs")
    go_to(ready(page), "Tour")
    for _ in range(2):
        expect(page.locator(".sa-tour h2")).to_have_text("6. With a matroid")
        expect(page.locator(".sa-stops .sa-done")).to_have_text("6")
        page.reload()
