from pathlib import Path

import pytest
from hypothesis import settings

# The same examples on every run, so that a failure means that the code has changed.
settings.register_profile("seeded", derandomize=True, database=None, deadline=None)
settings.load_profile("seeded")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    slow = set(Path(__file__).with_name("slow.txt").read_text(encoding="utf-8").splitlines())
    for item in items:
        if item.nodeid.partition("[")[0] in slow:
            item.add_marker(pytest.mark.slow)


@pytest.hookimpl
def pytest_make_parametrize_id(val, argname):
    """Say what a number stands for, as in [seed=3], and name a graph."""
    if isinstance(val, int | float):
        return f"{argname}={val}"
    return getattr(val, "name", None) if hasattr(val, "vertices") and val.name else None
