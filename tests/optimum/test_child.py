"""In a server's thread, calls that keep Python's lock go to a child, and give the same answer."""

import os
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from core.catalogue.generators import random_digraph
from core.objectives import Cut
from core.optimum import integer, roof
from core.optimum.groups import Groups
from core.optimum.weight_unit import WeightUnit
from core.support import child

GRAPH = random_digraph(20, 70, seed=1, max_weight=9)
UNIT = WeightUnit.of(GRAPH.weights)


def in_a_thread(work):
    with ThreadPoolExecutor() as pool:
        return pool.submit(work).result()


def flow():
    upper, x, slack = roof.roof_bound(Cut(GRAPH), UNIT)
    return upper, x.tolist(), slack


def program():
    found, bound, timed_out = integer.Program(GRAPH, Groups(GRAPH)).solve(UNIT, 60)
    return found.tolist(), bound, timed_out


@pytest.mark.parametrize("work", [flow, program])
def test_the_child_gives_the_same_answer(work, monkeypatch):
    monkeypatch.setattr(roof, "_FEW_ARCS", 0)
    monkeypatch.setattr(integer, "_KEEPS_LOCK", True)
    children, start = [], subprocess.Popen
    monkeypatch.setattr(subprocess, "Popen", lambda *a, **k: children.append(a) or start(*a, **k))
    assert in_a_thread(work) == work()
    assert len(children) == 1


def test_what_a_child_prints_is_no_part_of_its_answer_and_its_time_counts():
    def work():
        written = child.without_stalling(os.write)(1, b"noise")
        child.without_stalling(sum)(range(10**7))
        return written, child.thread_time() > child.time.thread_time()

    assert in_a_thread(work) == (5, True)


def test_a_path_object_among_the_module_paths_does_no_harm(monkeypatch):
    monkeypatch.setattr(sys, "path", [*sys.path, Path("elsewhere")])
    assert in_a_thread(lambda: child.without_stalling(abs)(-3)) == 3


def test_a_child_is_stopped_when_its_time_is_up():
    with pytest.raises(TimeoutError, match=r"after 0\.2 s"):
        in_a_thread(lambda: child.without_stalling(time.sleep, 0.2)(60))
