"""What the reading of one file, text or link may take on this server."""

import streamlit as st

from core.model.limits import MAX_FILE_BYTES, Limits

from .budget import budget

# The wordiest formats spend about this much on each vertex and on each end of an edge.
_BYTES_EACH = 250
_MEGABYTE = 2**20


def reading_limits() -> Limits:
    """An archive may expand to what could be uploaded, and to what the largest graph needs."""
    vertices, endpoints = int(budget().max_vertices), int(budget().max_endpoints)
    needed = max(_BYTES_EACH * (vertices + endpoints), _MEGABYTE)
    uploadable = int(st.get_option("server.maxUploadSize") * _MEGABYTE)
    return Limits(vertices, endpoints, min(needed, uploadable, MAX_FILE_BYTES))
