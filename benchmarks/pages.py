"""The app in headless Chromium, beside a plain Streamlit page and an empty one."""

import statistics
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import Browser, Locator, Page

from core.catalogue.generators import random_digraph
from core.formats import to_typed
from core.formats.packing import pack
from core.support import ROOT
from core.support.text import duration
from scripts.harness import chromium, serve, streamlit_command

from .rows import Row

PEERS = Path(__file__).parent / "peers"
_STEPS, _VISITS = 21, 9
_PLAYER = ".sa-player .sa-graph canvas"

# A task posted from an animation frame runs once that frame has been painted.
_PROBES = """
window.painted = () => new Promise((done) => requestAnimationFrame(() => {
  const channel = new MessageChannel();
  channel.port1.onmessage = () => done(performance.now());
  channel.port2.postMessage(0);
}));
window.appeared = async (selector) => {
  while (!document.querySelector(selector)) await new Promise(requestAnimationFrame);
  return painted();
};
window.next = (kind, wanted = () => true) => new Promise((done, fail) => {
  setTimeout(() => fail(new Error(`No ${kind} event came.`)), 20000);
  const listener = (event) => wanted(event) && done(event.timeStamp);
  addEventListener(kind, listener, { capture: true });
});
"""
_OUR_STEP = (
    """() => { window.step = Promise.all([next("pointerdown"), next("input").then(painted)]) }"""
)
_PLAIN_STEP = """() => {
  window.step = Promise.all([next("pointerdown"), next("message", (e) => e.data === "drawn")]);
}"""
_EDIT_AND_RUN = """async ([text, player]) => {
  const began = performance.now();
  const field = document.querySelector(".sa-typing textarea");
  field.value = text;
  field.dispatchEvent(new Event("input"));
  document.querySelector(".sa-tools .sa-primary").click();
  return (await appeared(player)) - began;
}"""
_PLAYBACK = """async (seconds) => {
  const player = document.querySelector(".sa-player");
  const frames = new Set();
  player.addEventListener("sa-frame", ({ detail }) => frames.add(detail));
  player.querySelector(".sa-transport .sa-primary").click();
  await new Promise((done) => setTimeout(done, 1000));
  frames.clear();
  await new Promise((done) => setTimeout(done, seconds * 1000));
  return frames.size / seconds;
}"""


def _open(browser: Browser, url: str, awaited: str) -> tuple[Page, float]:
    """A page in a fresh profile, and the seconds until the awaited element was painted."""
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    page.add_init_script(f"{_PROBES}window.opened = top === self && appeared({awaited!r});")
    page.goto(url, wait_until="commit")
    page.wait_for_selector(awaited, state="attached")
    return page, page.evaluate("opened") / 1000


def _uploaded(browser: Browser, app: str, file: Path) -> Page:
    page, _ = _open(browser, app, _PLAYER)
    page.get_by_role("button", name="Upload").click()
    page.locator("input[type=file]").set_input_files(file)
    page.wait_for_selector('.sa-graph[data-view="matrix"]', timeout=120_000)
    page.keyboard.press("Escape")
    return page


def _await_solver(page: Page) -> None:
    page.get_by_text("the solver is still working").wait_for(state="detached", timeout=120_000)


def _step(page: Page, slider: Locator, arm: str, place: int) -> float:
    box = slider.bounding_box()
    assert box is not None
    page.evaluate(arm)
    share = 0.1 + (0.37 * place) % 0.8
    page.mouse.click(box["x"] + share * box["width"], box["y"] + box["height"] / 2)
    pressed, painted = page.evaluate("step")
    page.wait_for_timeout(300)
    return float(painted - pressed) / 1000


def rows(data: Path = Path("data")) -> Iterator[Row]:
    with (
        serve() as app,
        serve(
            streamlit_command(PEERS / "plain.py"), environment={"PYTHONPATH": str(ROOT)}
        ) as plain,
        serve(streamlit_command(PEERS / "empty.py")) as empty,
        chromium() as browser,
    ):
        yield _opening(browser, app.url, empty.url)
        yield from _beside_the_plain_page(browser, app.url, plain.url)
        page, _ = _open(browser, f"{app.url}/?sample=planted-1000", _PLAYER)
        yield _playback(page, "1,000 vertices and 5,000 arcs")
        if (file := data / "Wiki-Vote.txt").exists():
            yield _playback(_uploaded(browser, app.url, file), "all of Wiki-Vote")
        else:
            yield Row("Playback, all of Wiki-Vote", f"skipped: no {file}", "", "50 fps", None)


def _opening(browser: Browser, app: str, empty: str) -> Row:
    def visit(url: str, awaited: str) -> float:
        page, seconds = _open(browser, url, awaited)
        page.context.close()
        return seconds

    pairs = [
        (visit(app, _PLAYER), visit(empty, "[data-testid=stText]")) for _ in range(_VISITS + 1)
    ]
    ours, peer = map(statistics.median, zip(*pairs[1:], strict=True))
    return Row(
        "Opening the app until the player is ready",
        f"{duration(ours)} ({ours / peer:.2f}×)",
        f"an empty app: {duration(peer)}",
        "at most 2×",
        ours <= 2 * peer,
    )


def _beside_the_plain_page(browser: Browser, app: str, plain: str) -> Iterator[Row]:
    page, _ = _open(browser, f"{app}/?graph={pack(random_digraph(50, 225, seed=0))}", _PLAYER)
    peer_page, _ = _open(browser, plain, ".js-plotly-plot")
    _await_solver(page)
    ours_slider = page.get_by_label("Temperature p")
    peer_slider = peer_page.get_by_test_id("stSlider").locator("> div").last
    pairs = [
        (_step(page, ours_slider, _OUR_STEP, k), _step(peer_page, peer_slider, _PLAIN_STEP, k))
        for k in range(_STEPS)
    ]
    ours, peer = map(statistics.median, zip(*pairs, strict=True))
    yield Row(
        "One scrub step, input to paint, 50 vertices",
        f"{duration(ours)} ({peer / ours:.0f}× faster)",
        f"the plain page: {duration(peer)}",
        "one frame: under 25 ms",
        ours < 0.025,
    )

    def edit(seed: int) -> float:
        page.get_by_role("link", name="Draw & load").click()
        page.get_by_role("button", name="New", exact=True).click()
        page.wait_for_timeout(1000)
        text = to_typed(random_digraph(50, 225, seed=seed))
        taken: float = page.evaluate(_EDIT_AND_RUN, [text, _PLAYER]) / 1000
        page.keyboard.press("End")
        _await_solver(page)
        return taken

    pairs = [
        (edit(k), _step(peer_page, peer_slider, _PLAIN_STEP, k)) for k in range(1, _VISITS + 1)
    ]
    ours, peer = map(statistics.median, zip(*pairs, strict=True))
    yield Row(
        "A new 50-vertex instance, from the edit to a playable run",
        f"{duration(ours)} ({ours / peer:.2f}×)",
        f"a rerun of the plain page: {duration(peer)}",
        "at most 1.5×",
        ours <= 1.5 * peer,
    )
    page.context.close()
    peer_page.context.close()


def _playback(page: Page, what: str) -> Row:
    _await_solver(page)
    rates = []
    for _ in range(3):
        page.keyboard.press("Home")
        page.get_by_label("Speed").select_option("2")
        rates.append(page.evaluate(_PLAYBACK, 4))
        page.get_by_role("button", name="To the start").click()
    page.context.close()
    rate = statistics.median(rates)
    return Row(f"Playback, {what}", f"{rate:.0f} fps", "the display: 60 fps", "50 fps", rate >= 50)
