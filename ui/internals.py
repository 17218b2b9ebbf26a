"""Every use of Streamlit's internals from Python. static/common/streamlit.js has the browser's.

Where a new Streamlit lacks one, the app does without it, and the page says what is affected.
"""

import logging
from collections.abc import Iterator
from contextlib import contextmanager

_log = logging.getLogger("subanneal")
_broken: set[str] = set()


def broken_features() -> list[str]:
    """What has been found not to work with the installed Streamlit."""
    return sorted(_broken)


@contextmanager
def _needed_for(feature: str) -> Iterator[None]:
    try:
        yield
    except (AttributeError, ImportError, RuntimeError, TypeError):
        if feature not in _broken:
            _log.exception("This version of Streamlit breaks %s", feature)
        _broken.add(feature)


def page_had_an_answer() -> bool:
    """Whether the browser knows its script's hash, which only an earlier session can have sent."""
    with _needed_for("reconnecting"):
        from streamlit.runtime.scriptrunner import get_script_run_ctx

        context = get_script_run_ctx()
        return bool(context and context.pages_manager.intended_page_script_hash)
    return False


def is_back_or_forward() -> bool:
    """Whether one of the browser's history buttons started this run."""
    with _needed_for("Back and Forward"):
        from streamlit.runtime.scriptrunner import get_script_run_ctx

        context = get_script_run_ctx()
        return bool(context and context.is_history_navigation)
    return False


def set_server_option(name: str, value: int) -> None:
    """Set one of the server's options while it runs, which `st.set_option` refuses to do."""
    with _needed_for("the limit on uploads"):
        from streamlit import config

        config.set_option(name, value)
