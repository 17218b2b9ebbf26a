"""The choice of graph: the user's own first, and then the samples by lesson."""

import streamlit as st

from core import InputError, sample
from core.catalogue.samples import LESSONS, SAMPLE_KEYS

from ..state import settings
from ..state.address import FIRST_SAMPLE, FIRST_SAMPLES
from ..state.session import VISITING, session
from .shell import this_page


def graph_picker() -> None:
    current = session()
    labels = {key: f"Yours: {label}" for key, label in current.saved.labels().items()}
    if current.origin == VISITING:
        labels[VISITING] = f"Open: {current.instance.name or 'untitled'}"
    first, headings = FIRST_SAMPLES.get(this_page().name, FIRST_SAMPLE), {}
    for lesson, keys in sorted(LESSONS.items(), key=lambda lesson: first not in lesson[1]):
        headings[len(labels)] = lesson
        labels |= {key: sample(key).name for key in keys}
    st.html(_heading_styles(headings))
    # The widget holds the label, so that it follows when a graph gets another name.
    origins = {label: key for key, label in labels.items()}

    def choose(label: str) -> None:
        origin = origins.get(label, "")
        try:
            if origin in current.saved:
                current.show_saved(origin)
            elif origin in SAMPLE_KEYS:
                current.show_sample(origin)
        except InputError as error:
            current.warn(f"That graph could not be opened. {error}")

    st.selectbox(
        "Graph",
        origins,
        label_visibility="collapsed",
        width=300,
        **settings.tied("graph", labels[current.origin], choose),
    )


def _heading_styles(headings: dict[int, str]) -> str:
    """CSS that puts a heading over each lesson's first row, as Streamlit's list has no groups."""
    rules = (
        f'[role="listbox"][aria-label="Graph"] [data-key="{place}"] '
        f'{{ --sa-heading: "{lesson}"; --sa-heading-room: 1.7rem; }}'
        for place, lesson in headings.items()
    )
    return f"<style>{''.join(rules)}</style>"
