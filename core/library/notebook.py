"""A run in a notebook's cell: the player in a frame of its own, or a summary."""

from html import escape

from ..errors import SubannealError
from ..model.instance import size_text
from ..playback.film import make_film
from ..playback.html import film_page
from ..report import opt_text, ratio_text
from ..support.text import braced, counted, number
from .result import Result

MAX_SHOWN_VERTICES = 2_000
MAX_SHOWN_ENDPOINTS = 60_000
MAX_SHOWN_CHARACTERS = 3_000_000
"""The page is saved with the notebook, and Jupyter throttles large outputs."""

_TOO_LARGE = "This run is too large to keep in a notebook. save_html(path) writes its player."


def player_page(result: Result) -> str:
    return film_page(result.instance, make_film(result.instance, result.shown), result.optimum)


def cell(result: Result) -> str:
    instance = result.instance
    if (
        len(instance.vertices) > MAX_SHOWN_VERTICES
        or instance.edge_sizes.sum() > MAX_SHOWN_ENDPOINTS
    ):
        return _summary(result, _TOO_LARGE)
    try:
        page = player_page(result)
    except SubannealError as error:
        return _summary(result, str(error))
    if len(page) > MAX_SHOWN_CHARACTERS:
        return _summary(result, _TOO_LARGE)
    return framed(page, f"{result.algorithm}: {result.brief}", "640px")


def framed(page: str, title: str, height: str) -> str:
    """The page in a sandboxed frame, which keeps its scripts and keys apart from the notebook's.

    The caption stays where a viewer strips the frame, as Jupyter does until it trusts a notebook.
    """
    # The quotation mark is the only one that can end the attribute, and each escape adds bulk.
    source = page.replace("&", "&amp;").replace('"', "&quot;")
    return (
        f'<div style="height: {escape(height)}; resize: vertical; overflow: hidden">'
        f'<iframe name="subanneal-notebook" title="{escape(title)}" '
        'sandbox="allow-scripts allow-downloads" style="width: 100%; height: 100%; border: 0" '
        f'srcdoc="{source}"></iframe></div>{_text(title)}'
    )


def _summary(result: Result, reason: str) -> str:
    trace, instance = result.trace, result.instance
    size = size_text(instance) if len(instance.weights) else counted(len(result.nodes), "element")
    optimum = result.optimum_within(0)
    rows = {
        "Set": f"{len(trace.set):,} chosen: {braced(trace.set)}",
        "Value": f"{number(trace.value)}, found {trace.found_text}",
        "OPT": opt_text(optimum),
        "Ratio": ratio_text(optimum, trace.value),
    }
    body = "".join(
        f'<tr><th scope="row">{label}</th><td style="text-align: left">{_text(text)}</td></tr>'
        for label, text in rows.items()
    )
    return f"<p><b>{result.algorithm}</b> on {size}</p><table>{body}</table><p>{_text(reason)}</p>"


def _text(text: str) -> str:
    """Jupyter typesets what stands between dollar signs, except in a code element."""
    return f'<code style="font: inherit; background: none; padding: 0">{escape(text)}</code>'
