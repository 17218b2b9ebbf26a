"""The automorphisms of a coloured graph, by igraph's BLISS.

igraph keeps Python's lock while it works and cannot be stopped, so all but small graphs go to a
process of their own. That process runs this file, which is why it imports nothing of the project.
"""

import json
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

SMALL = 600
"""In nodes and links."""


class Problem(NamedTuple):
    """Only the orbits of the first `wanted` nodes are asked for."""

    colours: list[int]
    links: list[tuple[int, int]]
    wanted: int


def automorphisms(
    problem: Problem, seconds: float, progress: Callable[[float], None]
) -> tuple[list[list[int]], int]:
    """The orbits and the order of the group. Raises TimeoutError after `seconds`."""
    if len(problem.colours) + len(problem.links) <= SMALL:
        return _solve(problem)
    with tempfile.TemporaryDirectory() as folder:
        path, began = Path(folder, "graph.json"), time.monotonic()
        path.write_text(json.dumps(problem), encoding="ascii")
        # -P keeps this folder, whose profile.py would hide Python's own, off the module path.
        child = subprocess.Popen([sys.executable, "-P", __file__, path], stdin=subprocess.DEVNULL)
        try:
            while child.poll() is None:
                if (waited := time.monotonic() - began) > seconds:
                    raise TimeoutError
                progress(waited / seconds)
                with suppress(subprocess.TimeoutExpired):
                    child.wait(0.1)
        finally:
            child.kill()
            child.wait()
        if child.returncode:
            raise subprocess.CalledProcessError(child.returncode, child.args)
        orbits, order = json.loads(path.read_text(encoding="ascii"))
    return orbits, int(order, 16)


def _solve(problem: Problem) -> tuple[list[list[int]], int]:
    import igraph  # slow to import

    colours, links, wanted = problem
    graph = igraph.Graph(len(colours), links)
    generators = graph.automorphism_group(color=colours)
    moves = {(node, image[node]) for image in generators for node in range(wanted)}
    order = int(graph.count_automorphisms(color=colours)) if generators else 1
    return list(igraph.Graph(wanted, list(moves)).components()), order


if __name__ == "__main__":
    sys.set_int_max_str_digits(0)  # igraph reads the order from its digits
    _path = Path(sys.argv[1])
    _orbits, _order = _solve(Problem(*json.loads(_path.read_text(encoding="ascii"))))
    _path.write_text(json.dumps([_orbits, hex(_order)]), encoding="ascii")
