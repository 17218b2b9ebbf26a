"""An open page whose server restarts, or whose line is cut, loses nothing."""

from playwright.sync_api import expect

from core.catalogue.generators import random_digraph
from core.formats import to_typed
from tests.browser.driving import (
    expect_address,
    expect_connection,
    expect_stored,
    go_to,
    picker,
    player,
    reading,
    ready,
    server_away,
    upload,
)
from tests.browser.test_editor import Canvas
from tests.browser.test_hosting import copy_of_the_image


def drawing(page):
    """A canvas that holds the stored graph a, b."""
    canvas = Canvas(page)
    canvas.press("New")
    canvas.click("a", "b")
    canvas.holds("a, b")
    expect_stored(page, 1)
    return canvas


def test_the_step_the_settings_and_a_long_graph_outlast_restarts(visit, restartable):
    page = visit(f"{restartable.url}/?rule=best")
    upload(page, "long.txt", to_typed(random_digraph(1200, 2000, seed=1)))
    expect(picker(page)).to_have_value("Yours: long")
    page.keyboard.press("Escape")
    player(ready(page)).get_by_role("button", name="Step forward").click()
    expect_address(page, "own=")
    expect_address(page, "move=")
    sentence = reading(page, "sentence").inner_text()
    with server_away(page, restartable):
        pass
    expect(page.locator(".st-key-navigation[inert]")).to_have_count(0)
    expect(reading(ready(page), "sentence")).to_have_text(sentence)
    go_to(page, "Proofs")
    with server_away(page, restartable):
        pass
    go_to(page, "Algorithm 1")
    expect(picker(page)).to_have_value("Yours: long")
    expect_address(page, "rule=best")


def test_edits_with_no_server_are_saved_once_and_run_works(visit, restartable):
    page = visit(f"{restartable.url}/draw")
    canvas = drawing(page)
    with server_away(page, restartable):
        canvas.drag("a", "b")
        expect(canvas.hint).to_contain_text("out of reach")
        expect(canvas.text).not_to_be_editable()
    canvas.holds("a -> b")
    with server_away(page, restartable):
        pass
    page.get_by_role("button", name="Run Algorithm 1").click()
    expect(page.locator(".st-key-here")).to_have_text("Algorithm 1")
    expect(picker(page)).to_have_value("Yours: untitled")
    expect(reading(page, "result")).to_have_text("1")
    expect_stored(page, 1)


def test_edits_outlast_back_and_a_server_in_another_place(visit, restartable, tmp_path):
    page = go_to(ready(visit(f"{restartable.url}/")), "Draw & load")
    canvas = drawing(page)
    restartable.folder = copy_of_the_image(tmp_path)  # Streamlit then builds the page afresh.
    with server_away(page, restartable):
        canvas.drag("a", "b")
        page.go_back()
    canvas.holds("a -> b")
    assert "/draw?v=1&own=" in page.url
    expect_stored(page, 1)


def test_edits_of_a_graph_that_is_gone_become_a_new_graph(visit, restartable):
    page, long = visit(f"{restartable.url}/"), to_typed(random_digraph(900, 2500, seed=1))
    upload(page, "long.txt", long)
    expect_address(page, "own=")
    page.keyboard.press("Escape")
    canvas = Canvas(go_to(page, "Draw & load"))
    with server_away(page, restartable):
        canvas.text.fill("p -> q")
        page.evaluate("localStorage.clear()")
    expect(picker(page)).to_have_value("Yours: untitled")
    expect(reading(page, "selection")).to_have_text("2 vertices, 1 edge")


def test_a_short_cut_keeps_the_session_and_its_undo(visit, restartable):
    page = visit(f"{restartable.url}/_stcore/health")
    page.add_init_script(
        """window.WebSocket = class extends WebSocket {
             constructor(...all) { super(...all); window.line = this; } };"""
    )
    page.goto(f"{restartable.url}/draw")
    canvas = drawing(page)
    page.route("**/_stcore/health", lambda route: route.abort("connectionrefused"))
    page.evaluate("line.close()")
    expect_connection(page, False)
    canvas.drag("a", "b")
    page.unroute("**/_stcore/health")
    canvas.holds("a -> b")
    canvas.press("Undo")
    canvas.press("Undo")
    canvas.holds("a")
