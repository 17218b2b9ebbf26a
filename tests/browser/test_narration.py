"""The story that a run tells as it plays: its sentences, its noise and its rival."""

import re
from itertools import pairwise

import pytest
from playwright.sync_api import expect

from core import sample
from core.worst import record
from core.worst.case import in_percent
from tests.browser.driving import reading
from tests.browser.pictures import figures, numbers, opened, texts

# The test drives the animation frames itself, so a busy machine cannot change the pace.
PLAY = """async () => {
  const [queue, said] = [new Map(), []];
  let [now, count] = [performance.now(), 0];
  performance.now = () => now;
  window.requestAnimationFrame = (step) => queue.set(++count, step) && count;
  window.cancelAnimationFrame = (id) => queue.delete(id);
  const sentence = document.querySelector('[data-value="sentence"]');
  document.querySelector(".sa-transport .sa-primary").click();
  while (queue.size) {
    if (said.at(-1)?.[1] !== sentence.textContent) said.push([now / 1000, sentence.textContent]);
    now += 50;
    for (const [id, step] of [...queue]) queue.delete(id) && step(now);
  }
  if (said.at(-1)[1] !== sentence.textContent) said.push([now / 1000, sentence.textContent]);
  return said;
}"""


def played(visit, folder, key):
    page, _, _ = opened(visit, folder, sample(key))
    return page.evaluate(PLAY)


@pytest.mark.parametrize(
    "key", ["step-down", "below-half", "planted-1000", "rounding-wins", "late-check", "committee"]
)
def test_every_sentence_stays_for_two_seconds(visit, tmp_path, key):
    said = played(visit, tmp_path, key)
    assert 4 <= len(said) <= 16
    assert min(later - earlier for (earlier, _), (later, _) in pairwise(said)) >= 2
    assert not [text for _, text in said if re.search(r"0\.000|NaN|undefined", text)]


def test_the_opening_run_walks_into_the_trap_and_steps_down_out_of_it(visit, tmp_path):
    plot = [
        "As the run plays",
        "a joins the set, and the cut rises from 0 to 18",
        "from 18 to 19. Plain local search stops here",
        "A step down: d joins the set, and the cut falls from 19 to 18",
        "a leaves the set, and the cut rises from 18 to 25, which beats plain local search",
        "from 25 to 30",
        "No flip helps any more",
        "returns 30, which is OPT. Annealing wins: plain local search is stuck at 19",
    ]
    for part, (_, text) in zip(plot, played(visit, tmp_path, "step-down"), strict=True):
        assert part in text


@pytest.mark.parametrize(
    ("key", "verdict", "rival"),
    [
        ("single-arc", "A draw", 1),
        ("below-half", "Plain local search wins", None),
        ("rounding-wins", "Annealing wins", 6),
        ("late-check", "A late check found it; rounding gave 13", 13),
    ],
)
def test_the_last_sentence_says_who_won(visit, tmp_path, key, verdict, rival):
    page, trace, _ = opened(visit, tmp_path, sample(key))
    page.keyboard.press("End")
    expect(reading(page, "sentence")).to_contain_text(verdict)
    shown = float(reading(page, "local").inner_text())
    assert shown == rival if rival else shown > trace.value


def test_a_pause_keeps_the_sentence(visit, tmp_path):
    page, _, _ = opened(visit, tmp_path, sample("rounding-wins"), 0.1)
    page.keyboard.press("Space")
    expect(reading(page, "sentence")).to_contain_text("As the ceiling lifts")
    page.keyboard.press("Space")
    expect(page.get_by_role("button", name="Play")).to_be_visible()
    expect(reading(page, "sentence")).to_contain_text("As the ceiling lifts")


def test_the_noisy_copies_repeat_and_settle_and_respect_reduced_motion(visit, tmp_path):
    def cuts(at):
        page, _, _ = opened(visit, tmp_path, sample("step-down"), at)
        return page, numbers(page.locator(".sa-noise").get_attribute("aria-label").split(". ")[1])

    (_, hot), (_, again), (page, cold) = cuts(0.7), cuts(0.7), cuts(1)
    assert hot == again
    assert min(hot) < max(hot) <= 30
    assert cold == [30] * 5
    assert "∂" not in page.locator(".sa-player").inner_text()
    page.emulate_media(reduced_motion="reduce")
    page.reload()
    expect(reading(page, "F")).to_be_visible()
    expect(page.locator(".sa-noise")).to_have_count(0)


def test_a_trap_s_curve_fills_its_chart(visit, tmp_path):
    page, _, _ = opened(visit, tmp_path, in_percent(record("slide")).instance)
    labels = [text for text, _, _ in texts(figures(page)[1])]
    ticks = [float(text) for text in labels if re.fullmatch(r"\d\d+", text)]
    assert 40 < min(ticks) < max(ticks) < 50
    assert "OPT ↑ 100" in labels
