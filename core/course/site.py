"""The course as a static site. Each page stands alone, so it works on any host, or from disk."""

from collections.abc import Iterator
from html import escape

from ..catalogue.samples import LESSONS, SAMPLE_KEYS, sample
from ..matroid import anneal_matroid
from ..model.instance import Instance, size_text
from ..playback.bundle import script
from ..playback.encoding import dumps
from ..playback.film import make_film
from ..playback.html import document, film_page
from ..report import optimum_after
from ..run import Run
from ..theory.exhibits import exhibit_data
from ..unconstrained import anneal
from ..unconstrained.figure3 import bad_run
from ..worst import record, story
from ..worst.case import in_percent
from .lesson import run_figure
from .number_lines import number_lines
from .prose import PAPER_URL, marked
from .tour import SHEETS, chapters, tour_json

TITLE = "Submodular maximization by simulated annealing"
PAGES = {
    "index.html": "Start",
    "tour.html": "Tour",
    "hardness.html": "Hardness",
    "proofs.html": "Proofs",
    "worst.html": "Worst cases",
}


def site_pages(opt_seconds: float) -> Iterator[tuple[str, str]]:
    """Each file's name and text."""
    for key in SAMPLE_KEYS:
        yield f"{key}.html", _sample_page(key, opt_seconds)
    yield _page("tour.html", _part("tour", tour_json(site=True)))
    yield _page(
        "hardness.html",
        _exhibit("The gadgets", "gadget"),
        _exhibit("Symmetrize a point", "symmetrize"),
        _exhibit("Why a gap is a limit", "why"),
    )
    yield _page(
        "proofs.html",
        _exhibit("The proof’s curve", "curve"),
        _exhibit("All the results", "results"),
    )
    yield _page("worst.html", *_worst_cases())
    yield _page("index.html", *_front_page())


def _navigation(here: str = "") -> str:
    current = {here: ' aria-current="page"'}
    links = (
        f'<a href="{name}"{current.get(name, "")}>{label}</a>' for name, label in PAGES.items()
    )
    return f'<nav aria-label="The course">{" ".join(links)}</nav>'


def _sample_page(key: str, opt_seconds: float) -> str:
    instance = sample(key)
    trace = anneal_matroid(instance) if instance.constraint else anneal(instance)
    film, optimum = make_film(instance, trace), optimum_after(instance, trace, opt_seconds)
    return film_page(instance, film, optimum, _navigation(), {"secret": True})


def _page(name: str, *parts: str) -> tuple[str, str]:
    body = f"""<header class="sa-bar"><h1>subanneal</h1>{_navigation(name)}<p>{TITLE}</p></header>
<main class="sa-parts">{"".join(parts)}</main>
<script>{script("course/site.js")}.start();</script>"""
    return name, document(f"{PAGES[name]} · {TITLE}", body, *SHEETS, "number_lines.css")


def _part(kind: str, data: str) -> str:
    """A place that static/course/site.js fills. With no "<" in it, the data cannot end early."""
    safe = data.replace("<", "\\u003c")
    return f'<div data-part="{kind}"><script type="application/json">{safe}</script></div>'


def _exhibit(title: str, name: str) -> str:
    return f"<h2>{title}</h2>{_part('exhibit', dumps(exhibit_data(name)))}"


def _worst_cases() -> Iterator[str]:
    yield number_lines()
    for title, key in (("A trap on 8 vertices", "slide"), ("The record", "record")):
        case = in_percent(record(key))
        yield _run(title, case.instance, case.run, story.told_in_time(case))
    paper, (value, opt) = sample("figure-3"), story.papers_example()
    ties = f"Through four [[ties]], this replay of Theorem C.1 gets {value} of {opt}."
    yield _run("The paper’s example", paper, bad_run(paper), [(0, ties)])


def _run(title: str, graph: Instance, run: Run, told: list[tuple[float, str]]) -> str:
    return f"<h2>{title}</h2>{_player(graph, run, story=told)}"


def _player(graph: Instance, run: Run, **options: object) -> str:
    return _part("run", dumps({**run_figure(graph, run).data, "options": options}))


def _front_page() -> Iterator[str]:
    problem = marked(
        "Choose a set of vertices so that as much weight as possible points out of it. There are "
        f"too many sets to try, and simple search gets trapped, so [a paper]({PAPER_URL}) by Oveis "
        "Gharan and Vondrák searches through noise that slowly fades."
    )
    yield f'<div class="sa-lead"><p>{problem}</p><a href="tour.html">Take the Tour</a></div>'
    graph = sample(SAMPLE_KEYS[0])
    yield _player(graph, anneal(graph), secret=True, play=True)
    cards = (
        f'<li><a href="tour.html?lesson={place}.1">{place}. {escape(chapter.title)}</a>'
        f"<small>{len(chapter.stops)} stops</small><p>{escape(chapter.question)}</p></li>"
        for place, chapter in enumerate(chapters(), start=1)
    )
    yield f'<h2>The Tour</h2><ul class="sa-cards">{"".join(cards)}</ul>'
    for title, keys in LESSONS.items():
        yield f'<h2>{escape(title)}</h2><ul class="sa-cards">{"".join(map(_entry, keys))}</ul>'


def _entry(key: str) -> str:
    instance = sample(key)
    facts = f"Algorithm {2 if instance.constraint else 1} · {size_text(instance)}"
    return (
        f'<li><a href="{key}.html">{escape(instance.name)}</a><small>{facts}</small>'
        f"<p>{escape(instance.description)}</p></li>"
    )
