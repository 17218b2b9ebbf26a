"""A student who does what each stop of the Tour asks, with the pointer and the keys."""

import re

from playwright.sync_api import expect

from core import find_optimum, sample
from core.course.chapters import annealing, constraint
from core.course.tour import chapters
from tests.browser.driving import drag_slider


def task(page):
    return page.locator(".sa-task")


def press(name):
    return lambda page: page.get_by_role("button", name=name, exact=True).click()


def toggle(page, names):
    for name in names:
        page.locator(".sa-tab-body").get_by_role("button", name=name, exact=True).click()


def choose_optimum(key):
    return lambda page: toggle(page, find_optimum(sample(key)).set)


def drag(*shares):
    """Along the one slider that the stop points at."""

    def act(page):
        slider = page.locator(".sa-asked input[type=range]")
        slider.scroll_into_view_if_needed()
        drag_slider(page, slider, *shares)
        page.mouse.up()

    return act


def step_until_done(page):
    for _ in range(12):
        if "✓" not in task(page).inner_text():
            page.keyboard.press("ArrowRight")


def play(page):
    page.get_by_label("Speed").select_option("8")
    page.get_by_role("button", name="Play").click()


ACTIONS = {
    "The cut": choose_optimum(annealing.GRAPH),
    "Diminishing returns": lambda page: toggle(
        page, re.findall(r"click vertex (\w+)", task(page).inner_text())
    ),
    "Noise and F": press("Roll 100"),
    "Cooling": drag(0.1, 0.5, 0.99),
    "The complement": step_until_done,
    "The bound": lambda page: page.locator(".sa-chart .sa-surface").click(),
    "Matroids": choose_optimum(constraint.GRAPH),
    "The ceiling": drag(0.05, 0.6),
    "The N sets": lambda page: page.get_by_role("tab", name="Steps").click(),
    "The exchange": step_until_done,
    "The check": step_until_done,
    "Rounding": step_until_done,
    "Four kinds of vertex": lambda page: page.locator(".sa-big-box > button").nth(2).click(),
    "The inequality": lambda page: [press("Next line")(page) for _ in range(4)],
    "Suppose it is poor": drag(0.7, 0.4),
    "The peak is a guarantee": drag(0.8, 0.675),
    "Where to start": press("a random set"),
    "With a matroid": press("Set β to β*"),
    "Symmetry": press("Symmetrize"),
    "The blow-up": drag(0.1, 0.8),
    "A smaller gap": drag(0.1, 0.8),
    "A loophole": drag(0.4, 0),
    "Closing it": press("Best α"),
    "A heavy middle": play,
    "Two flips away": lambda page: toggle(page, "bc"),
    "The paper’s example": step_until_done,
    "No ties needed": play,
    "The record": play,
}


def every_stop(page):
    """Finishes the Tour from its first stop. It pauses before and after each action."""
    heading, onward = page.locator(".sa-tour h2"), page.locator(".sa-next")
    for chapter in chapters():
        for number, stop in enumerate(chapter.stops, start=1):
            expect(heading).to_have_text(f"{number}. {stop.title}")
            expect(task(page)).to_contain_text("Your turn")
            expect(page.locator(".sa-asked")).to_be_visible()
            yield stop, False
            ACTIONS[stop.title](page)
            expect(task(page), stop.title).to_contain_text("✓")
            yield stop, True
            onward.click()
        expect(task(page)).to_contain_text("Where to go next")
        yield chapter, True
        onward.click()
