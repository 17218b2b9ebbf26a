import math
from pathlib import PurePosixPath

import pytest

from ui.work import budget
from ui.work.budget import Budget


def test_the_defaults_follow_the_memory():
    assert Budget.for_memory(math.inf) == Budget.for_memory(2300) == Budget()
    small = Budget.for_memory(690)
    assert (small.max_vertices, small.max_endpoints, small.cache_mb) == (39_000, 390_000, 130)
    assert Budget.for_memory(0).max_vertices == 6_000


@pytest.mark.parametrize(
    ("limit", "root", "setting", "megabytes"),
    [
        (512 * 2**20, "/app", None, 512),
        ("max", "/mount/src/subanneal", None, 690),
        (512 * 2**20, "/mount/src/subanneal", "2700", 2700),
    ],
    ids=["container", "community cloud", "the host's word"],
)
def test_the_servers_memory(limit, root, setting, megabytes, tmp_path, monkeypatch):
    (tmp_path / "limit").write_text(f"{limit}\n")
    monkeypatch.setattr(budget, "_CONTAINER_LIMITS", (tmp_path / "limit", tmp_path / "missing"))
    monkeypatch.setattr(budget, "ROOT", PurePosixPath(root))
    if setting:
        monkeypatch.setenv("SUBANNEAL_MEMORY_MB", setting)
    assert budget.server_memory() == megabytes
