"""The other readings of a file: a button for each, what it gives, and a picture of the best."""

from collections.abc import Callable, Sequence

import streamlit as st

from core import Instance
from core.formats import Alternative, Options
from core.model.instance import first_edges

from ..components import component
from ..text import as_html
from ..widgets.picture import drawing_of

_MAX_DRAWN_EDGES = 10


def show_choices(offers: Sequence[Alternative], take: Callable[[Options], None]) -> None:
    """The answers to a refusal or a doubt, the likeliest first."""
    if not offers:
        return
    with st.container(horizontal=True, gap="small"):
        with st.container(gap="xsmall", width=410):
            for place, offer in enumerate(offers):
                with st.container(gap="xxsmall"):
                    offer_button(offer, place, take, is_best=place == 0 and len(offers) > 1)
                    gives = as_html(offer.gives)
                    st.html(f'<p class="sa-prose sa-quiet" data-value="offer">{gives}</p>')
        if (best := offers[0].graph) is not None:
            with st.container(gap="xxsmall", width=220):
                _picture(best, "The first choice" if len(offers) > 1 else "What it gives")


def offer_button(
    offer: Alternative, place: int, take: Callable[[Options], None], *, is_best: bool = False
) -> None:
    """Show a button that takes another reading.

    A button's label is Markdown, so whatever it quotes from the file stands beside it.
    """
    with st.container(horizontal=True, gap="xsmall", vertical_alignment="center", width="content"):
        st.button(
            offer.words,
            key=f"reading-{place}",
            on_click=take,
            args=(offer.options,),
            type="primary" if is_best else "secondary",
        )
        if offer.quote:
            st.html(f"<span>{as_html(offer.quote)}</span>", width="content")


def _picture(graph: Instance, title: str) -> None:
    names = graph.vertices if len(graph.vertices) <= _MAX_DRAWN_EDGES else ()
    part = Instance.from_edges(first_edges(graph, _MAX_DRAWN_EDGES), vertices=names)
    is_cut = len(graph.weights) > _MAX_DRAWN_EDGES
    label = f"{title}, in part" if is_cut else title
    data = {"id": part.fingerprint, "graph": drawing_of(part), "label": label}
    component("preview")(key="offer-picture", data=data)
    st.caption(label, text_alignment="center")
