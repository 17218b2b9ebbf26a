"""Saving the current instance. What a format cannot hold is said beforehand."""

import re
from functools import partial

import streamlit as st

from core.formats import WRITERS

from ..state.session import session
from ..widgets.messages import message


def save_form() -> None:
    instance = session().instance
    writer = WRITERS[st.radio("Save as", WRITERS, format_func=lambda key: WRITERS[key].label)]
    if refusal := writer.refusal(instance):
        message("error", refusal)
        return
    if losses := writer.losses(instance):
        message("warning", " ".join(losses))
    stem = "-".join(re.findall(r"\w+", instance.name.lower()))[:60] or "graph"
    st.download_button(
        "Download",
        partial(writer.write, instance),
        f"{stem}.{writer.extension}",
        writer.mime,
        on_click="ignore",
        type="primary",
    )
