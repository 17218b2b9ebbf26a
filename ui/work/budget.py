"""What one user may ask of the server. A host sets these through the environment."""

import math
import os
from dataclasses import dataclass, fields
from functools import cache

import streamlit as st

from core import InputError, Instance
from core.model.limits import MAX_ENDPOINTS, MAX_FILE_BYTES, MAX_VERTICES, Limits, check_limit
from core.optimum import DEFAULT_SECONDS


@dataclass(frozen=True)
class Budget:
    """Each field is read from SUBANNEAL_ and its name in capitals."""

    run_seconds: float = 120
    solver_seconds: float = DEFAULT_SECONDS
    max_vertices: float = MAX_VERTICES
    max_endpoints: float = MAX_ENDPOINTS
    cache_mb: float = 200
    long_runs: float = 2

    def check_size(self, instance: Instance) -> None:
        endpoints = int(instance.edge_sizes.sum())
        check_limit(len(instance.vertices), int(self.max_vertices), "vertices for this server")
        check_limit(endpoints, int(self.max_endpoints), "edge endpoints for this server")


@cache
def budget() -> Budget:
    names = {field.name: f"SUBANNEAL_{field.name.upper()}" for field in fields(Budget)}
    return Budget(**{key: _number(name) for key, name in names.items() if name in os.environ})


def _number(variable: str) -> float:
    try:
        value = float(os.environ[variable])
    except ValueError:
        value = math.nan
    if not 0 <= value < math.inf:
        raise InputError(f"The server's setting {variable} must be a number, 0 or more.")
    return value


# The wordiest formats spend about this much on each vertex and on each end of an edge.
_BYTES_EACH = 250
_MEGABYTE = 2**20


def reading_limits() -> Limits:
    """An archive may expand to what could be uploaded, and to what the largest graph needs."""
    vertices, endpoints = int(budget().max_vertices), int(budget().max_endpoints)
    needed = max(_BYTES_EACH * (vertices + endpoints), _MEGABYTE)
    uploadable = int(st.get_option("server.maxUploadSize") * _MEGABYTE)
    return Limits(vertices, endpoints, min(needed, uploadable, MAX_FILE_BYTES))
