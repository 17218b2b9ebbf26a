"""A static site of all the samples' runs."""

from collections.abc import Iterator
from html import escape

from ..catalogue.samples import SAMPLE_KEYS, sample
from ..matroid import anneal_matroid
from ..model.instance import size_text
from ..runs.report import optimum_after
from ..unconstrained import anneal
from .film import make_film
from .html import document, film_page


def site_pages(opt_seconds: float) -> Iterator[tuple[str, str]]:
    """Each file's name and text. Links are relative, so the site works under any path."""
    entries = []
    for key in SAMPLE_KEYS:
        instance = sample(key)
        trace = anneal_matroid(instance) if instance.constraint else anneal(instance)
        film, optimum = make_film(instance, trace), optimum_after(instance, trace, opt_seconds)
        yield f"{key}.html", film_page(instance, film, optimum, '<a href="index.html">All runs</a>')
        facts = f"Algorithm {2 if instance.constraint else 1} · {size_text(instance)}"
        entries.append(
            f'<li><a href="{key}.html">{escape(instance.name)}</a><small>{facts}</small>'
            f"<p>{escape(instance.description)}</p></li>"
        )
    title = "Submodular maximization by simulated annealing"
    listing = "\n".join(entries)
    yield (
        "index.html",
        document(title, f'<main class="sa-index"><h1>{title}</h1><ul>{listing}</ul></main>'),
    )
