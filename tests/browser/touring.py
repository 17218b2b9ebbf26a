"""A student who does what each stop of the Tour asks, with a mouse or with a finger."""

from playwright.sync_api import expect

from core.course.tour import chapters
from tests.browser.driving import drag_slider


def task(page):
    return page.locator(".sa-task")


def touching(page):
    return page.evaluate("navigator.maxTouchPoints > 0")


def touch(control):
    control.tap() if touching(control.page) else control.click()


def press(*names):
    def act(page):
        for name in names:
            touch(page.locator(".sa-tour-stage").get_by_role("button", name=name, exact=True))

    return act


def drag(*shares):
    """Along the one slider that the stop shows."""

    def act(page):
        slider = page.locator(".sa-asked input[type=range]")
        slider.scroll_into_view_if_needed()
        if not touching(page):
            drag_slider(page, slider, *shares)
            return page.mouse.up()
        box, session = slider.bounding_box(), page.context.new_cdp_session(page)
        for place, share in enumerate(shares):
            point = {"x": box["x"] + share * box["width"], "y": box["y"] + box["height"] / 2}
            kind = "touchMove" if place else "touchStart"
            session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [point]})
        return session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})

    return act


def press_until_done(page):
    for _ in range(12):
        if "✓" not in task(page).inner_text():
            touch(page.locator("button.sa-asked"))


ACTIONS = {
    "The cut": press("a", "c", "d"),
    "Diminishing returns": press("c"),
    "A trap": press_until_done,
    "Noise and F": press("Make 200 noisy copies"),
    "Noise removes the trap": drag(0.98, 0.6, 0.29),
    "Cooling": drag(0.02, 0.5, 0.99),
    "The complement": press("Swap the sides"),
    "The bound": drag(0.4, 0.6, 0.99),
    "Matroids": press("a1", "b1", "c1"),
    "The ceiling": drag(0.02, 0.2, 0.41),
    "The N sets": press("2/6", "3/6"),
    "The exchange": press("Raise the ceiling"),
    "The check": press("Run the check"),
    "Rounding": press("Pour"),
    "Four kinds of vertex": lambda page: touch(page.locator('[data-kind="wrongly out"]')),
    "The inequality": press_until_done,
    "Suppose it is poor": drag(0.75, 0.6, 0.4),
    "The peak is a guarantee": drag(0.82, 0.75, 0.678),
    "Where to start": press("a random set"),
    "With a matroid": press("Set β to β*"),
    "Symmetry": press("Symmetrize"),
    "The blow-up": drag(0.1, 0.4, 0.8),
    "A smaller gap": drag(0.02, 0.4, 0.8),
    "A loophole": drag(0.5, 0.3, 0),
    "Closing it": drag(0.6, 0.5, 0.355),
    "A heavy middle": press("The two outer arcs"),
    "Two flips away": press("b", "c"),
    "The paper’s example": press_until_done,
    "No ties needed": press("Play"),
    "The record": press("Play"),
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
            touch(onward)
        expect(task(page)).to_contain_text("Where to go next")
        yield chapter, True
        touch(onward)
