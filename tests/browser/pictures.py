"""Exported runs, and what their saved pictures hold."""

import re
from xml.etree import ElementTree

from core import anneal, anneal_matroid
from core.playback.film import make_film
from core.playback.html import film_page
from core.report import optimum_after
from tests.browser.driving import downloaded, player

SVG = "{http://www.w3.org/2000/svg}"
CUT = "rgb(194, 78, 0)"


def run_of(instance):
    return anneal_matroid(instance) if instance.constraint else anneal(instance)


def opened(visit, folder, instance, at=None, **options):
    """The page of a run, after the local search at `at`, with its trace and the x there."""
    trace = run_of(instance)
    film = make_film(instance, trace)
    optimum = optimum_after(instance, trace, 1 if len(instance.vertices) < 15 else 0)
    frames, x = film.frames, None
    if at:
        heat = max(s for s in frames["temperature"] if s <= at)
        ties = frames["temperature"][: film.sweep].count(heat)
        options["place"] = {"at": heat, "move": 0 if instance.constraint else ties - 1}
        x = trace.state(heat).x
    path = folder / "run.html"
    path.write_text(film_page(instance, film, optimum, options=options), encoding="utf-8")
    page = visit(path.as_uri())
    player(page)
    return page, trace, x


def saved_svg(page):
    page.locator(".sa-menu summary").first.click()
    return downloaded(page, page.get_by_role("button", name="This view as SVG"))


def figures(page):
    """The saved picture's figures: the graph or graphs, the curves, and then the open tab's."""
    drawings = ElementTree.fromstring(saved_svg(page)).findall(f"{SVG}svg")
    return [drawing for drawing in drawings if float(drawing.get("width")) > 60]


def texts(figure, colour=""):
    """Each text's place, as (text, x, y)."""
    return [
        (text.text, float(text.get("x")), float(text.get("y")))
        for text in figure.iter(f"{SVG}text")
        if f"fill:{colour}" in text.get("style")
    ]


def numbers(text):
    return [float(found) for found in re.findall(r"-?\d+\.?\d*", text.replace("−", "-"))]
