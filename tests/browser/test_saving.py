"""Figures saved for a slide, and a run saved as an animation."""

import io
from xml.etree import ElementTree

import numpy as np
import pytest
from PIL import Image, ImageSequence
from playwright.sync_api import expect

from core import sample
from core.playback.film import make_film
from tests.browser.driving import downloaded, player, reading, ready, settled
from tests.browser.pictures import SVG, opened, saved_svg


def saved(page, label):
    page.locator(".sa-menu summary").first.click()
    return downloaded(page, page.get_by_role("button", name=label))


def written(svg):
    return list(ElementTree.fromstring(svg).iter(f"{SVG}text"))


def words(svg):
    return " ".join(text.text for text in written(svg))


def pixels(image, size=None):
    return np.asarray(image.convert("RGB").resize(size or image.size), dtype=float)


def test_steps_is_saved_as_steps_with_its_subscripts_and_no_hints(visit):
    page = ready(visit("/matroid?sample=rounding-wins&at=0.6&tab=steps"))
    expect(page.get_by_text("Click a weight")).to_be_visible()
    svg = saved_svg(page)
    assert "while a step in" in words(svg)
    assert "is the average of these" in words(svg)
    assert not [hint for hint in ("Click", "more…", "Chances", "Matrix") if hint in words(svg)]
    texts = written(svg)
    base, script = next(texts[k : k + 2] for k, text in enumerate(texts) if text.text == "P")
    assert (script.text, script.get("font-style")) == ("t", "italic")
    assert float(script.get("font-size")) < 0.8 * float(base.get("font-size"))
    assert float(script.get("y")) > float(base.get("y")) + 1


def test_an_enlarged_panel_is_saved_alone_and_looks_as_on_screen(visit, tmp_path):
    page, _, _ = opened(visit, tmp_path, sample("step-down"), 0.7)
    page.get_by_role("button", name="Enlarge: Graph").click()
    assert "OPT" not in words(saved_svg(page))
    picture, box = Image.open(io.BytesIO(saved(page, "as PNG"))), page.locator(".sa-graph canvas")
    screen = Image.open(io.BytesIO(box.first.screenshot()))

    def orange(image):
        colours = pixels(image)
        return np.count_nonzero(colours[..., 0] - colours[..., 2] > 120)

    assert orange(picture) == pytest.approx(4 * orange(screen), rel=0.15)
    assert orange(screen) > 1000


@pytest.mark.parametrize(
    ("address", "said"),
    [
        ("/hardness?gadget=bases&k=3", "exactly 1 tail"),
        ("/hardness?exhibit=symmetrize", "best symmetric"),
        ("/proofs", "0.4105"),
        ("/proofs?topic=results", "0.478"),
        ("/worst?section=turn", "Algorithm 1 gets"),
        ("/draw?sample=near-half", "51"),
    ],
)
def test_the_other_figures_are_saved(visit, address, said):
    page = ready(visit(address))
    svg = saved_svg(page)
    assert said in words(svg)
    assert "Save" not in words(svg)
    assert b"var(--" not in svg
    assert pixels(Image.open(io.BytesIO(saved(page, "as PNG")))).std() > 5


@pytest.mark.parametrize(
    ("address", "said", "marks"),
    [
        ("/worst", "0.4662", ".sa-number-lines :is(div, li) > i"),
        ("/compare", "Random set", ".sa-marks span"),
        ("/compare?scope=many&family_graphs=3", "Losses", ".sa-marks span"),
    ],
)
def test_the_number_lines_and_the_bars_are_saved(visit, address, said, marks):
    page = settled(visit(address))
    page.get_by_role("button", name="Download").click()
    svg = downloaded(page, page.get_by_role("button", name=", as SVG"))
    assert said in words(svg)
    assert b"color(" not in svg
    drawn = len(list(ElementTree.fromstring(svg).iter(f"{SVG}path")))
    assert drawn > page.locator(marks).count() > 5
    png = downloaded(page, page.get_by_role("button", name=", as PNG"))
    assert pixels(Image.open(io.BytesIO(png))).std() > 5


@pytest.mark.parametrize("key", ["step-down", "late-check"])
def test_the_animation_plays_the_whole_run_at_its_pace(visit, tmp_path, key):
    page, trace, _ = opened(visit, tmp_path, sample(key), 0.7)
    before = player(page).get_attribute("data-frame")
    page.context.set_default_timeout(240_000)
    gif = Image.open(io.BytesIO(saved(page, "animated GIF")))
    frames = [
        (frame.info["duration"], frame.convert("RGB")) for frame in ImageSequence.Iterator(gif)
    ]
    seconds = make_film(sample(key), trace).frames["time"][-1]
    assert sum(duration for duration, _ in frames[:-1]) / 1000 == pytest.approx(seconds, abs=0.2)
    assert len(frames) > 60
    expect(player(page)).to_have_attribute("data-frame", before)
    page.keyboard.press("End")
    expect(reading(page, "result")).to_be_visible()
    still = pixels(Image.open(io.BytesIO(saved(page, "as PNG"))), gif.size)
    first, last = (np.abs(pixels(frames[k][1]) - still).mean() for k in (0, -1))
    assert last < 2.5 < first


def test_a_recording_can_be_cancelled(visit, tmp_path):
    page, _, _ = opened(visit, tmp_path, sample("planted-1000"))
    page.locator(".sa-menu summary").click()
    page.get_by_role("button", name="animated GIF").click()
    page.get_by_role("button", name="Cancel").click()
    expect(page.get_by_role("progressbar")).to_have_count(0)
    expect(player(page)).to_have_attribute("data-frame", "0")
