"""The fast way through plain edge lists must agree with the general reader."""

import random
import subprocess
import sys

import pytest

from core.errors import InputError
from core.formats import read
from core.formats.common.draft import Draft
from core.formats.tables.plain import read_plain
from tests.formats.support import case_name

SNAP = "# Directed graph: x.txt\n# Nodes: 90 Edges: 1200\n# FromNodeId\tToNodeId\n"


def rows(separator, weights=()):
    rng = random.Random(1)
    ends = ([str(rng.randrange(90)), str(rng.randrange(90))] for _ in range(1200))
    return "".join(separator.join([*e, *rng.sample(weights, any(weights))]) + "\n" for e in ends)


PLAIN = [
    rows(" "),
    "5000 6000 2\n" + rows(" ", ["1", "8"]),
    rows(",", ["1", "0", "2.5", "1e-3", "1.234"]),
    rows("\t", ["7", "0.5"]).rstrip(),
    SNAP + rows("\t"),
    "Source,Target,Weight\n" + rows(",", ["3", "4"]),
    "from to\n" + rows(" "),
    rows(" ", ["1600000000"]),
    "".join(f"{28000 + i} {row}" for i, row in enumerate(rows(" ").splitlines(True))),
]
NOT_PLAIN = [
    "90 1200\n" + rows(" "),
    "90 90 1200\n" + rows(" ", ["1"]),
    "# Undirected\n" + rows(" "),
    "# target source\n" + rows(" "),
    "#node1 node2\n" + rows(" "),
    "target,source\n" + rows(","),
    *(
        rows(" ") + last
        for last in ("007 7", "1.0 2", "1e1 2", "-1 2", "5", "1 2 3", "1 é", "1  2")
    ),
    rows(" ") + "1" * 30 + " 2",
    *(rows(",", ["2"]) + last for last in ("1,2,-1", "1,2,1e999", "1,,2", "1,2,", "1,2.5,1")),
]


def outcome(text):
    try:
        return read(text)
    except InputError as error:
        return str(error)


@pytest.mark.parametrize("text", PLAIN + NOT_PLAIN, ids=map(case_name, PLAIN + NOT_PLAIN))
def test_it_takes_only_what_the_general_reader_reads_alike(text, monkeypatch):
    assert read_plain(text, Draft()) == (text in PLAIN)
    fast = outcome(text)
    monkeypatch.setattr("core.formats.detection.content.read_plain", lambda *_: False)
    assert fast == outcome(text)


def test_it_imports_no_other_reader():
    script = (
        "import sys; from core.formats import read; read(sys.stdin.read());"
        "print([name for name in sys.modules if name.endswith(('.shapes', '.notations'))])"
    )
    done = subprocess.run(
        [sys.executable, "-c", script], input=PLAIN[0] * 9, text=True, capture_output=True
    )
    assert done.stdout == "[]\n"
