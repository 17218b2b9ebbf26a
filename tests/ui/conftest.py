import pytest
import streamlit as st

from ui.internals import set_server_option
from ui.work.budget import budget


@pytest.fixture
def small_server():
    """Uploads may have 1 MB."""
    budget()
    before = st.get_option("server.maxUploadSize")
    set_server_option("server.maxUploadSize", 1)
    yield
    set_server_option("server.maxUploadSize", before)
