"""Text on a page. Users' names are escaped, since Streamlit would read them as Markdown."""

import re
from html import escape
from typing import Literal

import streamlit as st

from core.course.prose import marked

_PREFIX = {"error": "Problem: ", "warning": "Note: ", "info": ""}

# Letters that are written from right to left, and the controls that can turn text round.
_TURNING = (
    "[\u0590-\u08ff\u200f\u202a-\u202e\u2066-\u2069\ufb1d-\ufdff\ufe70-\ufefc"
    "\U00010800-\U00010fff\U0001e800-\U0001efff]"
)
_WORD = rf"{_TURNING}(?:{_TURNING}|\w)*"
_NAME = re.compile(rf"(?<=“)[^“”<>]*?{_TURNING}[^“”<>]*(?=”)|{_WORD}(?: {_WORD})*")


def as_html(text: str) -> str:
    """Our text with users' names in it, none of which can reorder the text around it."""
    return _isolated(escape(text))


def _isolated(html: str) -> str:
    return _NAME.sub(r"<bdi>\g<0></bdi>", html)


def message(kind: Literal["error", "warning", "info"], text: str) -> None:
    role = "alert" if kind == "error" else "status"
    body = f"<b>{_PREFIX[kind]}</b>{as_html(text)}"
    st.html(f'<div class="sa-message sa-{kind}" role="{role}">{body}</div>')


def blurb(text: str) -> None:
    """One or two quiet lines, with the whole text on hover."""
    st.html(f'<div class="sa-blurb" title="{escape(text)}">{as_html(text)}</div>')


def table(header: list[str], rows: list[list[str]], *, name: str) -> None:
    head = "".join(f'<th scope="col">{as_html(cell)}</th>' for cell in header)
    body = "".join(
        f"<tr>{''.join(f'<td>{as_html(cell)}</td>' for cell in row)}</tr>" for row in rows
    )
    st.html(
        f'<div class="sa-table" role="region" aria-label="{escape(name)}" tabindex="0">'
        f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>"
    )


def figures(*entries: tuple[str, str]) -> None:
    """A row of labelled numbers, of which the first is the headline."""
    items = (f"<div><dt>{as_html(k)}</dt><dd>{as_html(v)}</dd></div>" for k, v in entries)
    st.html(f'<dl class="sa-figures">{"".join(items)}</dl>')


def prose(*parts: str, quiet: bool = False) -> None:
    """One paragraph, in the marks of `marked`. Users' text goes in as a `Verbatim` part."""
    st.html(f'<p class="sa-prose{" sa-quiet" if quiet else ""}">{_isolated(marked(*parts))}</p>')


def introduce(page: str, graph: str) -> None:
    """Show a line about the page and one about the graph.

    `page` is the product's own prose. `graph` may be a user's text, and is whole on hover.
    """
    first = f'<span class="sa-introduction">{marked(page)}</span>'
    second = f'<span title="{escape(graph)}"><bdi>{escape(graph)}</bdi></span>'
    st.html(f'<div class="sa-blurb">{first}<br>{second}</div>')
