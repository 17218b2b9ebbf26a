"""A file on its way over a slow line arrives, whatever the user does meanwhile."""

import random

import pytest
from playwright.sync_api import expect

from tests.browser.driving import go_to, picker, player, reading, ready, server_away, upload

# The comments make the file long, even when compressed, and leave its run short.
NOISE = (random.Random(line).randbytes(500).hex() for line in range(2_000))
LONG = "".join(f"# {noise}\n" for noise in NOISE) + "a -> b : 7\n"


def slow_line(page, bytes_per_second=250_000):
    """Hold back what the page sends over its socket, in order, as a slow line would."""
    page.evaluate(
        """rate => {
          const send = WebSocket.prototype.send;
          let free = 0;
          WebSocket.prototype.send = function (data) {
            const copy = data.slice();
            free = Math.max(free, performance.now()) + 1000 * copy.byteLength / rate;
            const when = free;
            window.line = Promise.resolve(window.line)
              .then(() => new Promise((go) => setTimeout(go, when - performance.now())))
              .then(() => this.readyState === 1 && send.call(this, copy));
          };
        }""",
        bytes_per_second,
    )


def under_way(page, text=LONG):
    """Begin an upload, and close its panel when a part has arrived."""
    player(ready(page))
    slow_line(page)
    upload(page, "slow.txt", text)
    page.wait_for_function("document.querySelector('.sa-transfer progress')?.position > 0")
    page.keyboard.press("Escape")
    expect(page.locator("input[type=file]")).to_have_count(0)
    expect(page.get_by_role("progressbar", name="Upload")).to_be_visible()
    return page


@pytest.mark.parametrize("then", [None, "Draw & load"])
def test_a_file_arrives_though_its_panel_closes_and_the_page_changes(visit, then):
    page = under_way(visit("/"))
    if then:
        go_to(page, then)
    expect(picker(page)).to_have_value("Yours: slow")
    expect(page.locator(".sa-transfer")).to_have_count(0)
    expect(page.locator(".st-key-here")).to_have_text(then or "Algorithm 1")
    expect(reading(go_to(page, "Algorithm 1"), "result")).to_have_text("7")


def test_a_file_arrives_though_the_server_restarts(visit, restartable):
    page = under_way(visit(restartable.url))
    with server_away(page, restartable):
        expect(page.get_by_role("progressbar", name="Upload")).to_be_attached()
    expect(picker(page)).to_have_value("Yours: slow")
    page.close()


def test_a_fault_in_the_file_is_told_outside_the_closed_panel(visit):
    page = under_way(visit("/"), LONG.replace(": 7", ": -7"))
    expect(page.get_by_role("alert")).to_contain_text("“slow.txt” is not loaded yet.")
    ready(page).get_by_role("button", name="Upload").click()
    expect(page.locator(".sa-transfer")).to_have_count(0)
    expect(page.get_by_role("alert")).to_contain_text("Your current graph is unchanged")


def test_a_cancelled_file_makes_way_for_the_next(visit):
    page = under_way(visit("/"))
    page.get_by_role("button", name="Cancel").click()
    expect(page.locator(".sa-transfer")).to_have_count(0)
    upload(page, "quick.txt", "a -> b : 3")
    expect(picker(page)).to_have_value("Yours: quick")
    expect(reading(page, "result")).to_have_text("3")
