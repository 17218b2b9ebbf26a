"""The choice of graph: the user's own first, and then the samples."""

import streamlit as st

from core import InputError, sample
from core.catalogue.samples import SAMPLE_KEYS

from ..state import settings
from ..state.session import VISITING, session


def graph_picker() -> None:
    current = session()
    labels = {key: f"Yours: {label}" for key, label in current.shelf.labels().items()}
    if current.origin == VISITING:
        labels[VISITING] = f"Open: {current.instance.name or 'untitled'}"
    labels |= {key: sample(key).name for key in SAMPLE_KEYS}
    # The widget holds the label, so that it follows when a graph gets another name.
    origins = {label: key for key, label in labels.items()}

    def choose(label: str) -> None:
        origin = origins.get(label, "")
        try:
            if origin in current.shelf:
                current.show_kept(origin)
            elif origin in SAMPLE_KEYS:
                current.show_sample(origin)
        except InputError as error:
            current.complain(f"That graph could not be opened. {error}")

    st.selectbox(
        "Graph",
        origins,
        label_visibility="collapsed",
        width=300,
        **settings.tied("graph", labels[current.origin], choose),
    )
