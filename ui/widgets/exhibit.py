"""An exhibit of static/theory on a page. It runs in the browser, and reports its settings."""

import json
from contextlib import suppress

import streamlit as st

from core.theory.exhibits import Json, exhibit_data

from ..components import component
from ..parameters import SETTINGS, as_text
from ..state import settings

SHEET = "theory/theory.css"
_SHAPE = ("gadget", "k", "ell")
_POINTS = ("point", "applied", "q")


def show_exhibit(name: str) -> None:
    mount(name, exhibit_data(name))


def mount(identity: str, data: Json) -> None:
    """Show an exhibit, which is built afresh when its `identity` changes."""
    key, names = f"exhibit-{data['name']}", list(data["defaults"])

    def take() -> None:
        sent = st.session_state.get(key, {}).get("settings") or {}
        before = [settings.get(name) for name in _SHAPE]
        for name in set(names).intersection(sent):
            setting, value = SETTINGS[name], sent[name]
            with suppress(ValueError):
                parsed = setting.default if value is None else setting.parse(as_text(value))
                settings.put(**{name: parsed})
        if before != [settings.get(name) for name in _SHAPE]:
            # Those of the other exhibits belong to the gadget that was.
            settings.put(**{name: SETTINGS[name].default for name in _POINTS if name not in names})

    shown = {
        "id": identity,
        "exhibit": json.dumps(data, ensure_ascii=False),
        "settings": {name: settings.get(name) for name in names},
    }
    component("exhibit")(key=key, data=shown, on_settings_change=take)
