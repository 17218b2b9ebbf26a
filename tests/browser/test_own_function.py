"""A run on a function or under a matroid of the user's own, in the exported player."""

import pytest
from playwright.sync_api import expect

from core import ValueOracle, anneal, anneal_matroid, sample
from tests.browser.driving import number_in, reading
from tests.browser.pictures import figures, numbers, texts


def coverage(n):
    def value(chosen):
        covered = {(7 * i + k * k) % 23 for i in chosen for k in range(i % 5)}
        return len(covered) + 1.25 * (n - len(chosen))

    return ValueOracle(range(n), value, samples=60)


RUNS = {
    "exact": lambda: anneal(coverage(9)),
    "sampled": lambda: anneal(coverage(18)),
    "own matroid": lambda: anneal_matroid(coverage(9), lambda s: len(s - {3}) <= 2, steps=10),
}


@pytest.mark.parametrize("name", RUNS)
def test_the_player_shows_the_engines_numbers(visit, tmp_path, name):
    run = RUNS[name]()
    run.save_html(tmp_path / "run.html")
    page = visit((tmp_path / "run.html").as_uri())
    expect(page.locator(".sa-graph")).to_have_count(0)
    chart = page.locator(".sa-chart .sa-surface")
    chart.click(position={"x": 0.6 * chart.bounding_box()["width"], "y": 60})
    temperature = number_in(reading(page, "temperature")) + 6e-4
    state, shown = run.state(temperature), numbers(reading(page, "F").inner_text())
    assert shown[0] == pytest.approx(state.F, rel=1e-3)
    assert shown[1:] == ([pytest.approx(state.error, rel=0.05)] if name == "sampled" else [])
    if name != "sampled":
        table = run.to_pandas(temperature)
        chances = [float(text) for text, _, _ in texts(figures(page)[-1])][1::2]
        assert chances == pytest.approx(list(table.x), abs=0.006)
        page.get_by_role("tab", name="Why").click()
        labels = [text.split() for text, _, _ in texts(figures(page)[-1]) if " " in text]
        slopes = {int(name): numbers(slope)[0] for name, slope in labels}
        assert slopes
        assert slopes == pytest.approx(dict(table.derivative.iloc[list(slopes)]), abs=0.06)
        page.get_by_role("tab", name="Chances").click()
    page.keyboard.press("End")
    expect(reading(page, "result")).to_have_text(f"{run.value:g}")
    assert "vert" not in page.locator(".sa-player").inner_text()


def test_a_graph_plays_under_a_matroid_of_ones_own(visit, tmp_path):
    anneal_matroid(sample("figure-3"), lambda s: len(s) <= 1, steps=5).save_html(
        tmp_path / "a.html"
    )
    page = visit((tmp_path / "a.html").as_uri())
    page.keyboard.press("End")
    expect(reading(page, "answer")).to_have_text("Returns 16, which is OPT")
    expect(page.locator(".sa-graph")).to_be_visible()
