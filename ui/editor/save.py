"""Saving the current instance. What a format cannot hold is said beforehand."""

import re
from functools import partial

import streamlit as st

from core.formats import WRITERS

from ..state.session import session
from ..text import message
from ..widgets.download import download_button
from .network import NETWORK, network_form


def save_form() -> None:
    instance = session().instance
    labels = {key: writer.label for key, writer in WRITERS.items()} | {NETWORK: NETWORK}
    choice = st.radio("Save as", labels, format_func=labels.__getitem__)
    stem = "-".join(re.findall(r"\w+", instance.name.lower()))[:60] or "graph"
    if choice == NETWORK:
        network_form(stem)
        return
    writer = WRITERS[choice]
    if refusal := writer.refusal(instance):
        message("error", refusal)
        return
    if losses := writer.losses(instance):
        message("warning", " ".join(losses))
    download_button(
        "Download",
        partial(writer.write, instance),
        f"{stem}.{writer.extension}",
        writer.mime,
        type="primary",
    )
