"""What one user may ask of the server. A host sets these through the environment."""

import math
import os
import re
from contextlib import suppress
from dataclasses import dataclass, fields, replace
from pathlib import Path

import streamlit as st

from core import InputError, Instance, LimitError
from core.model.limits import MAX_ENDPOINTS, MAX_FILE_BYTES, MAX_VERTICES, Limits, check_limit
from core.optimum import DEFAULT_SECONDS
from core.support import ROOT, shared_cache

from ..internals import set_server_option

_MEGABYTE = 2**20
_UPLOAD_OPTION = "server.maxUploadSize"
_OWN_FORMAT = re.compile(rb'\{\s*"format": ?"subanneal-')

# Measured: the libraries and a class on small graphs take the first figure. The largest graph
# takes half of the second while it is run and bounded, and so does the largest file while read.
_BASE_MB = 300
_FULL_SPARE_MB = 2_000
_MIN_SPARE_MB = 60

_CONTAINER_LIMITS = ("/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes")
_COMMUNITY_CLOUD = "/mount/src"
_COMMUNITY_CLOUD_MB = 690
"""What it promises. It allows more only while its machine has room."""


@dataclass(frozen=True)
class Budget:
    """The limits on one user's work. Each is read from SUBANNEAL_ and its name in capitals."""

    run_seconds: float = 120
    solver_seconds: float = DEFAULT_SECONDS
    max_vertices: float = MAX_VERTICES
    max_endpoints: float = MAX_ENDPOINTS
    cache_mb: float = 200
    long_runs: float = 2

    @classmethod
    def for_memory(cls, megabytes: float) -> "Budget":
        share = _share_of_full_size(megabytes)
        return cls(
            max_vertices=round(share * MAX_VERTICES),
            max_endpoints=round(share * MAX_ENDPOINTS),
            cache_mb=min(share * _FULL_SPARE_MB / 3, cls.cache_mb),
        )

    def check_size(self, instance: Instance) -> None:
        endpoints = int(instance.edge_sizes.sum())
        check_limit(len(instance.vertices), int(self.max_vertices), "vertices for this server")
        check_limit(endpoints, int(self.max_endpoints), "edge endpoints for this server")


@shared_cache
def budget() -> Budget:
    """This server's budget. The first call also lowers the limit on uploads to fit the memory."""
    memory = server_memory()
    fits = math.ceil(_share_of_full_size(memory) * MAX_FILE_BYTES / _MEGABYTE)
    if fits * _MEGABYTE < MAX_FILE_BYTES and fits < st.get_option(_UPLOAD_OPTION):
        set_server_option(_UPLOAD_OPTION, fits)
    names = {field.name: f"SUBANNEAL_{field.name.upper()}" for field in fields(Budget)}
    chosen = {key: _number(name) for key, name in names.items() if name in os.environ}
    return replace(Budget.for_memory(memory), **chosen)


def server_memory() -> float:
    """The memory in MB: what the host says, or else the least that machine and container allow."""
    if "SUBANNEAL_MEMORY_MB" in os.environ:
        return _number("SUBANNEAL_MEMORY_MB")
    known = [_COMMUNITY_CLOUD_MB if ROOT.is_relative_to(_COMMUNITY_CLOUD) else math.inf]
    with suppress(AttributeError, OSError, ValueError):  # Windows has no sysconf.
        known.append(os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / _MEGABYTE)
    for limit in _CONTAINER_LIMITS:
        with suppress(OSError, ValueError):  # With no limit, the file is missing or says "max".
            known.append(int(Path(limit).read_text(encoding="ascii")) / _MEGABYTE)
    return min(known)


def _share_of_full_size(megabytes: float) -> float:
    return min(max(megabytes - _BASE_MB, _MIN_SPARE_MB) / _FULL_SPARE_MB, 1)


def _number(variable: str) -> float:
    try:
        value = float(os.environ[variable])
    except ValueError:
        value = math.nan
    if not 0 <= value < math.inf:
        raise InputError(f"The server's setting {variable} must be a number, 0 or more.")
    return value


def upload_limit(*, own: bool = False) -> int:
    """The most bytes in an upload, doubled for the app's `own` JSON, which is lighter to read."""
    budget()  # It sets the option.
    limit = int(st.get_option(_UPLOAD_OPTION) * _MEGABYTE)
    return min(2 * limit if own else limit, MAX_FILE_BYTES)


def check_upload(size: int, beginning: bytes | bytearray) -> None:
    """Refuse a file that is too large for this server, given its first bytes."""
    limit = upload_limit(own=bool(_OWN_FORMAT.match(beginning)))
    if size > limit:
        raise LimitError(
            f"It has {math.ceil(10 * size / _MEGABYTE) / 10:g} MB, and this server takes up to "
            f"{limit / _MEGABYTE:g} MB."
        )


# The wordiest formats spend about this much on each vertex and on each end of an edge.
_BYTES_EACH = 250


def reading_limits() -> Limits:
    """The limits for reading a file on this server.

    An archive may expand to what could be uploaded, and to what the largest graph needs.
    """
    vertices, endpoints = int(budget().max_vertices), int(budget().max_endpoints)
    needed = max(_BYTES_EACH * (vertices + endpoints), _MEGABYTE)
    return Limits(vertices, endpoints, min(needed, upload_limit()))
