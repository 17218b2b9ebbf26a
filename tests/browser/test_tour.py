import pytest
from playwright.sync_api import expect

from core.cli import main
from core.course.tour import chapters
from core.support import ROOT
from tests.browser.driving import expect_address, go_to, overflow, reading, ready
from tests.browser.touring import every_stop, task, toggle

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


def test_every_chapter_is_finished_in_the_app_with_no_scrolling_in_present(visit):
    page = ready(visit("/tour?present=1", viewport=PROJECTOR))
    for part, _ in every_stop(page):
        assert overflow(page) == [0, 0], part.title
    expect(page.locator(".sa-chapters .sa-done")).to_have_count(5)


def test_every_chapter_is_finished_in_the_site_on_a_phone(visit, site):
    page = visit(f"{site}/tour.html", viewport=PHONE, offline=True)
    for part, done in every_stop(page):
        if not done:
            expect(task(page), part.title).to_be_in_viewport(ratio=1)
            expect(page.locator(".sa-asked"), part.title).to_be_in_viewport(ratio=0.95)
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"], part.title
    expect(page.locator(".sa-chapters .sa-done")).to_have_count(5)


def test_released_links_open_their_stops_and_a_reload_keeps_the_place(visit):
    page = ready(visit("/tour?v=1&stop=4&at=0.75&move=0"))
    expect(page.locator(".sa-tour h2")).to_have_text("4. Cooling")
    expect(reading(page, "temperature")).to_contain_text("0.75")
    assert [stop.title for stop in chapters()[0].stops] == [
        *("The cut", "Diminishing returns", "Noise and F"),
        *("Cooling", "The complement", "The bound"),
    ]
    page.get_by_role("button", name="Chapter 3").click()
    page.get_by_role("button", name="Stop 2").click()
    expect_address(page, "chapter=3&stop=2")
    page.reload()
    expect(page.locator(".sa-tour h2")).to_have_text("2. The inequality")


def test_a_set_that_breaks_the_limit_does_not_count(visit, site):
    page = visit(f"{site}/tour.html?chapter=2&stop=oops")
    toggle(page, ["a1", "a2", "b1", "b3"])
    expect(reading(page, "caption")).to_have_text("Your set cuts 9, but is not allowed")
    expect(task(page)).to_contain_text("Your turn")
    toggle(page, ["a1"])
    expect(task(page)).to_contain_text("Your turn")
    toggle(page, ["b1"])
    expect(task(page)).to_contain_text("✓")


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
    looked_at = {"Cooling", "The exchange", "The inequality", "The blow-up", "Where it fails"}
    for part, done in every_stop(page):
        if done and part.title in looked_at:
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
