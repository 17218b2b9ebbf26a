"""The Python side of the components in static/components."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from core.playback.bundle import script
from core.support import shared_cache


@shared_cache
def component(name: str) -> Callable[..., Any]:
    """The mounting command of static/components/NAME.js, which must export `render`."""
    code = f"const entry = {script(f'components/{name}.js')};\nexport default entry.render;\n"
    return st.components.v2.component(f"subanneal_{name}", js=code, isolate_styles=False)
