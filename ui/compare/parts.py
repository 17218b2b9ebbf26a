"""What both views of the Compare page use."""

from collections.abc import Callable, Sequence
from html import escape

import streamlit as st

from core.baselines.compare import ANNEALING, RIVALS
from core.course.prose import marked

from ..parameters import MAX_SEED
from ..state import settings
from ..widgets.download import download_button, picture_buttons

_TERMS = {ANNEALING: "annealing", **{rival.name: rival.glossary for rival in RIVALS}}


def seed_input() -> None:
    st.number_input("Seed", 0, MAX_SEED, **settings.bound("seed"))


def download(label: str, name: str, text: Callable[[], str]) -> None:
    download_button(label, text, f"subanneal-{name}.csv", "text/csv")


def download_chart() -> None:
    picture_buttons("The chart", ".sa-rivals")


def in_a_sentence(name: str) -> str:
    return name if name[:2].isupper() else name[0].lower() + name[1:]


def explained(name: str) -> str:
    return marked(f"[[{name}|{_TERMS[name]}]]") if _TERMS.get(name) else escape(name)


def mark(kind: str, start: float, end: float) -> str:
    """A piece of a row's small chart, placed in shares of its width."""
    place = f"left:{100 * start:.2f}%;width:{100 * (end - start):.2f}%"
    return f'<span class="sa-mark-{kind}" style="{place}"></span>'


def legend(**labels: str) -> str:
    keys = (f'<span><i class="sa-mark-{kind}"></i>{text}</span>' for kind, text in labels.items())
    return f'<span class="sa-mark-keys">{"".join(keys)}</span>'


def chart_table(name: str, header: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    """Show a table of HTML cells. A row has an algorithm's name, its marks, and its numbers."""
    head = "".join(f'<th scope="col">{cell}</th>' for cell in header)
    body = "".join(
        f'<tr><th scope="row">{explained(algorithm)}</th>'
        f'<td><div class="sa-marks">{marks}</div></td>'
        f"{''.join(f'<td>{cell}</td>' for cell in rest)}</tr>"
        for algorithm, marks, *rest in rows
    )
    st.html(
        f'<div class="sa-table sa-rivals" role="region" aria-label="{escape(name)}" tabindex="0">'
        f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>"
    )
