import json

import pytest
from playwright.sync_api import expect

from core import Instance, anneal
from core.catalogue.generators import tournament
from core.formats import from_native, read, to_typed
from tests.browser.driving import (
    choose,
    downloaded,
    expect_address,
    expect_result,
    expect_stored,
    go_to,
    player,
    reading,
    ready,
    settled,
    upload,
)

SQUARE = {"a": (200, 120), "b": (200, 320), "c": (480, 220), "d": (700, 220)}
ODD_NAMES = ["<b>x</b>", "$a$", "=1+1", "Zoë", "東京"]


class Canvas:
    def __init__(self, page):
        self.page = ready(page)
        self.text = page.get_by_label("The graph as text")
        self.hint = reading(page, "hint")

    def at(self, point):
        box = self.page.locator(".sa-editor .sa-surface").bounding_box()
        x, y = SQUARE.get(point, point)
        return box["x"] + x, box["y"] + y

    def click(self, *points):
        for point in points:
            self.page.mouse.click(*self.at(point))

    def drag(self, start, end):
        self.page.mouse.move(*self.at(start))
        self.page.mouse.down()
        self.page.mouse.move(*self.at(end), steps=4)
        self.page.mouse.up()

    def press(self, name):
        self.page.get_by_role("button", name=name, exact=True).click()
        self.settle()

    def settle(self):
        expect(self.page.locator(".sa-editor")).to_have_attribute("aria-busy", "false")
        ready(self.page)

    def holds(self, *lines):
        expect(self.text).to_have_value("".join(f"{line}\n" for line in lines))
        self.settle()

    def saved(self):
        self.settle()
        self.page.get_by_role("button", name="Save").click()
        content = downloaded(self.page, self.page.get_by_role("button", name="Download"))
        self.page.keyboard.press("Escape")
        expect(self.page.get_by_test_id("stPopoverBody")).to_have_count(0)
        return from_native(json.loads(content))


@pytest.fixture
def canvas(visit):
    blank = Canvas(visit("/draw"))
    blank.press("New")
    blank.holds()
    return blank


def test_draw_a_hypergraph_undo_redo_reload_and_run(canvas):
    page = canvas.page
    expect(canvas.hint).to_contain_text("add a vertex")
    canvas.click(*"abcd")
    canvas.click("a", "b")
    canvas.drag("a", "c")
    canvas.drag("d", "c")
    canvas.drag("c", "a")
    page.mouse.dblclick(*canvas.at((600, 220)))
    page.get_by_label("Weight of the edge").fill("2.5")
    page.keyboard.press("Enter")
    drawn = ("a, b -> c", "d -> c : 2.5", "c -> a")
    canvas.holds(*drawn)

    canvas.press("Undo")
    canvas.holds("a, b -> c", "d -> c", "c -> a")
    page.keyboard.press("Control+z")
    page.keyboard.press("Control+z")
    canvas.holds("a, b, c, d", "a, b -> c")
    for _ in range(3):
        canvas.press("Redo")
    canvas.holds(*drawn)
    before = canvas.saved()
    (ax, ay), (dx, dy) = before.positions["a"], before.positions["d"]
    assert (dx - ax, dy - ay) == pytest.approx((500, 100), abs=1)

    page.reload()
    canvas.holds(*drawn)
    assert canvas.saved() == before
    page.get_by_role("button", name="Run Algorithm 1").click()
    expect(reading(page, "result")).to_have_text("3.5")
    expect(page.get_by_role("button", name="Pause")).to_be_visible()
    go_to(page, "Draw & load")
    canvas.holds(*drawn)


def test_change_edges_and_vertices(canvas):
    page = canvas.page
    canvas.click(*"abcd")
    canvas.drag("c", "d")
    canvas.drag("c", "d")
    expect(canvas.hint).to_contain_text("there already")
    canvas.click((600, 220))
    canvas.press("Reverse")
    canvas.holds("a, b, c, d", "d -> c")
    canvas.press("Make undirected")
    canvas.holds("a, b, c, d", "c -- d")
    page.keyboard.type("7")
    page.keyboard.press("Enter")
    canvas.holds("a, b, c, d", "c -- d : 7")
    page.mouse.dblclick(*canvas.at((600, 220)))
    page.get_by_label("Weight of the edge").fill("-1")
    page.keyboard.press("Enter")
    expect(canvas.hint).to_contain_text("not submodular")
    page.keyboard.press("Escape")
    canvas.click((600, 220))
    page.keyboard.type("-3")
    page.keyboard.press("Enter")
    expect(page.get_by_label("Weight of the edge")).to_have_value("-3")
    expect(canvas.hint).to_contain_text("not submodular")
    page.keyboard.press("Escape")
    canvas.holds("a, b, c, d", "c -- d : 7")

    canvas.click("a", "b")
    canvas.press("Hyperedge to…")
    canvas.click("c")
    canvas.click("b")
    page.keyboard.press("Delete")
    canvas.holds("a, c, d", "c -- d : 7", "a -> c")
    page.mouse.dblclick(*canvas.at("a"))
    page.get_by_label("Name of the vertex").fill("c")
    page.keyboard.press("Enter")
    expect(canvas.hint).to_contain_text("already a vertex named “c”")
    page.get_by_label("Name of the vertex").fill("start")
    page.keyboard.press("Enter")
    canvas.holds("start, c, d", "c -- d : 7", "start -> c")

    before = canvas.saved().positions
    canvas.drag("d", (700, 400))
    assert canvas.saved().positions["d"][1] == pytest.approx(before["d"][1] + 180, abs=1)
    canvas.drag((50, 50), (150, 50))  # pans, so c is now 100 further right
    canvas.click((580, 220))
    expect(reading(page, "selection").locator("b")).to_have_text("c")
    canvas.press("Tidy")
    assert canvas.saved().positions["c"] != before["c"]


def test_groups_and_a_set_of_ones_own(canvas):
    page = canvas.page
    canvas.click(*"abcd")
    canvas.drag("a", "c")
    canvas.drag("b", "d")
    canvas.click("a", "b")
    canvas.press("Group")
    page.keyboard.press("Control+z")
    expect(page.locator(".sa-groups li")).to_have_count(0)
    canvas.press("Redo")
    canvas.click("b", "c")
    canvas.press("Group")
    expect(canvas.hint).to_contain_text("cross")
    expect(page.locator(".sa-groups li")).to_have_count(1)

    canvas.press("Try a set")
    canvas.click("a")
    expect(reading(page, "selection")).to_have_text(
        "Your set cuts 1. OPT is 1. No set does better."
    )
    canvas.click("b")
    expect(reading(page, "selection")).to_contain_text("cuts 2. OPT is 1. Not allowed: group “G1”")
    page.get_by_label("Limit of G1").fill("2")
    page.keyboard.press("Enter")
    expect(reading(page, "selection")).to_contain_text("cuts 2. OPT is 2.")
    page.get_by_role("button", name="Run Algorithm 2").click()
    expect_result(page, 2)


def test_typed_text_keeps_in_step_and_is_never_lost(canvas):
    page = canvas.page
    canvas.click(*"ab")
    canvas.holds("a, b")
    places = canvas.saved().positions
    canvas.text.fill("a")
    expect(reading(page, "selection")).to_have_text("1 vertex, 0 edges")
    canvas.text.fill("a→b")
    expect(reading(page, "selection")).to_have_text("2 vertices, 1 edge")
    expect(canvas.text).to_have_value("a→b")
    canvas.text.fill("a→b\nb -> : 3")
    expect(reading(page, "text-status")).to_contain_text("Line 2")
    canvas.press("Run Algorithm 1")
    expect(canvas.text).to_have_value("a→b\nb -> : 3")
    assert canvas.saved().positions == places
    canvas.click("d")
    expect(canvas.hint).to_contain_text("Mend or discard")
    go_to(go_to(page, "Proofs"), "Draw & load")
    expect(canvas.text).to_have_value("a→b\nb -> : 3")
    canvas.press("Discard this text")
    canvas.holds("a -> b")
    canvas.press("Undo")
    canvas.holds("a, b")


def test_loading_generating_and_clearing_can_be_undone(visit):
    canvas = Canvas(visit("/draw"))
    page = canvas.page
    page.get_by_role("button", name="Load").click()
    expect(page.locator("input[type=file]")).to_be_attached()
    upload(page, "trade.csv", "from;to;tons;euros\np;q;1,5;30\np;q;1;2\n")
    expect(page.get_by_text("Read as Edge list: 2 vertices, 1 edge")).to_contain_text("repeated")
    choose(page, "Column 4", "Weight")
    canvas.holds("p -> q : 32")
    page.get_by_text("Edges are directed").click()
    canvas.holds("p -- q : 32")
    page.keyboard.press("Escape")
    canvas.text.fill("p -- q : 5\n")
    canvas.press("Tidy")
    page.get_by_text("Present").click()
    page.get_by_text("Present").click()
    canvas.holds("p -- q : 5")

    page.get_by_role("button", name="Generate").click()
    choose(page, "Family", "Tournament")
    expect(page.get_by_label("Arcs")).to_have_count(0)
    page.get_by_role("button", name="Make the graph").click()
    expect(canvas.text).to_have_value(to_typed(tournament(10, seed=1)))
    page.keyboard.press("Escape")
    canvas.press("New")
    canvas.press("Undo")
    canvas.press("Undo")
    canvas.holds("p -- q : 5")

    page.get_by_role("button", name="Load").click()
    page.get_by_label("Or paste it").fill("digraph { x -> y -> z }")
    page.get_by_role("button", name="Load the pasted text").click()
    canvas.holds("x -> y", "y -> z")


def test_a_new_tab_finds_the_drawing_and_an_edited_sample_does_not_erase_it(canvas, visit):
    canvas.text.fill("mine -> also mine")
    expect(reading(canvas.page, "selection")).to_have_text("2 vertices, 1 edge")
    canvas.settle()
    expect_stored(canvas.page, 1)
    page = canvas.page.context.new_page()
    page.goto(f"{visit.home}/draw")
    again = Canvas(page)
    again.holds("mine -> also mine")
    choose(page, "Graph", "A single arc")
    expect(again.text).not_to_have_value("mine -> also mine\n")
    again.click((30, 30))
    expect(reading(page, "selection")).to_have_text("3 vertices, 1 edge")
    again.settle()
    expect_stored(page, 2)
    expect_address(page, "own=")
    page.reload()
    expect(reading(page, "selection")).to_have_text("3 vertices, 1 edge")
    choose(ready(page), "Graph", "Yours: untitled")
    again.holds("mine -> also mine")


def test_saving_says_what_a_format_cannot_hold(visit):
    page = ready(visit("/draw?sample=committee"))
    page.get_by_role("button", name="Save").click()
    page.get_by_text("GraphML").click()
    expect(page.get_by_role("alert")).to_contain_text("hyperedge")
    page.get_by_text("HIF", exact=True).click()
    expect(page.get_by_text("The constraint is not saved.")).to_be_visible()
    saved = downloaded(page, ready(page).get_by_role("button", name="Download"))
    assert read(saved).format == "hif"


def test_touch(visit):
    page = visit("/draw", has_touch=True, viewport={"width": 390, "height": 844})
    canvas = Canvas(page)
    canvas.press("New")
    fingers = page.context.new_cdp_session(page)

    def swipe(*strokes):
        for kind, end in (("touchStart", 0), ("touchMove", 1)):
            points = [dict(zip("xy", canvas.at(stroke[end]), strict=True)) for stroke in strokes]
            fingers.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
        fingers.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})

    for point in ((60, 100), (260, 100)):
        page.touchscreen.tap(*canvas.at(point))
    swipe([(60, 100), (260, 100)])
    canvas.holds("a -> b")
    swipe([(60, 200), (110, 200)], [(260, 200), (210, 200)])  # a pinch to half the size
    settled(page)
    page.touchscreen.tap(*canvas.at((210, 150)))
    expect(reading(page, "selection").locator("b")).to_have_text("b")


def test_odd_names_stay_as_typed_everywhere(canvas):
    page = canvas.page
    instance = Instance.from_edges(zip(ODD_NAMES, [*ODD_NAMES[1:], ODD_NAMES[0]], strict=True))
    canvas.text.fill(to_typed(instance))
    canvas.press("Try a set")
    expect(page.locator(".sa-members button")).to_have_text(ODD_NAMES)
    assert list(canvas.saved().vertices) == ODD_NAMES

    page.get_by_role("button", name="Run Algorithm 1").click()
    player(ready(page))
    expect(page.get_by_role("button", name="Pause")).to_be_visible()
    page.keyboard.press("Home")
    page.keyboard.press("ArrowRight")
    page.keyboard.press("ArrowRight")
    expect(reading(page, "sentence")).to_contain_text(ODD_NAMES[0])
    expect(reading(page, "set")).to_have_text("{" + ", ".join(anneal(instance).set) + "}")
    page.locator(".sa-menu summary").click()
    drawing = downloaded(page, page.get_by_role("button", name="This view as SVG")).decode()
    assert all(name in drawing for name in ["&lt;b&gt;x&lt;/b&gt;", *ODD_NAMES[1:]])

    go_to(page, "Algorithm 2").get_by_role("button", name="Groups").click()
    page.get_by_role("button", name="Add a group").click()
    page.get_by_role("combobox", name="Members").click()
    for name in ODD_NAMES:
        expect(page.get_by_role("option", name=name, exact=True)).to_be_visible()


def test_each_edit_shows_what_the_run_returns(visit):
    page = ready(visit("/draw?sample=near-half"))
    expect(reading(page, "outcome")).to_contain_text("returns 51, which is 0.510 of OPT.")
    page.locator(".sa-editor textarea").fill("a -> b : 50\nb -> c : 49\nc -> d : 50")
    expect(reading(page, "outcome")).to_contain_text("returns 100, which is OPT.")
