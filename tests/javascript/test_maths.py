"""The browser's pure functions, run under Node.js and held against the Python ones."""

import json
import random
import re
import shutil
import subprocess

import numpy as np
import pytest

from core import gadget, sample
from core.course.prose import marked
from core.objectives import Cut
from core.playback.drawing import Drawing
from core.playback.encoding import DeltaEncoder
from core.support import STATIC
from tests import definitions

pytestmark = pytest.mark.skipif(not shutil.which("node"), reason="needs Node.js")


def evaluate(module, expression, data=None):
    """The value of an expression, in which `m` is the module and `data` is given."""
    program = f"""
    const m = await import({json.dumps((STATIC / module).as_uri())});
    const data = {json.dumps(data)};
    console.log(JSON.stringify({expression}));
    """
    command = ["node", "--input-type=module"]
    return json.loads(subprocess.check_output(command, input=program.encode()))


@pytest.mark.parametrize("seed", range(6))
def test_the_cut_its_extension_and_its_gradient(seed):
    instance, rng = definitions.random_instance(seed, hyper=seed % 2), random.Random(seed)
    x = [rng.choice([0, 1, rng.random(), rng.random()]) for _ in instance.vertices]
    drawing, cut = Drawing(instance), Cut(instance)
    value, expected, gradient, by_edges = evaluate(
        "graph/cut.js",
        """((f, total) => [
          m.cutValue(data.graph, data.x.map(Math.round)),
          total((edge) => m.cutChance(data.graph, edge, data.x)),
          [...f.gradient(data.x)],
          data.x.map((_, vertex) => total((edge) => f.slope(edge, vertex, data.x))),
        ])(
          new m.CutFunction(data.cut),
          (share) => data.graph.weights.reduce((sum, w, edge) => sum + w * share(edge), 0),
        )""",
        {"graph": drawing.graph_data(), "cut": drawing.cut_data(), "x": x},
    )
    assert value == cut.value(np.array(x) > 0.5)
    assert expected == pytest.approx(cut.extension(np.array(x)))
    assert gradient == pytest.approx(cut.gradient(np.array(x)))
    assert by_edges == pytest.approx(gradient)


def test_frames_decode_in_any_order():
    vectors, encoder = [[0, 0, 0], [0, 300, 0], [1, 2, 3], [1, 2, 3], [1, 2, 0]], DeltaEncoder()
    for vector in vectors:
        encoder.append(np.array(vector))
    order = [4, 0, 1, 3, 2, 1]
    expression = f"{order}.map(m.deltaDecoder(data)).map((vector) => [...vector])"
    assert evaluate("common/packed.js", expression, encoder.encoded()) == [
        vectors[k] for k in order
    ]


@pytest.mark.parametrize("name", ["bases", "independence", "cardinality"])
def test_the_gadgets_gaps(name):
    built = gadget(name, k=7)
    shape = {"name": name, "k": 7, "ell": 2, "alpha": 1 if name == "bases" else built.alpha}
    assert evaluate("theory/model.js", "m.gapOf(data)", shape) == pytest.approx(built.gap)


def test_both_typesetters_give_the_same_html():
    glossary = (STATIC / "course" / "glossary.js").read_text("utf-8")
    texts = [
        *re.findall(r'"([^"\n]{20,})"', glossary),
        "$max_i x_i^{2} < OPT$ & **[[cuts|cut]] of $Ā$** at $p$ = 1",
        "[the paper](https://arxiv.org/abs/1007.1632), [a page](draw) and [0, t]",
        "[the set $A$](@a,b)",
    ]
    assert len(texts) > 50
    assert evaluate("common/typeset.js", "data.map(m.marked)", texts) == list(map(marked, texts))


def test_numbers_keep_their_whole_digits_and_a_real_minus_sign():
    values = [1 / 3, -2.5, 1234567, 1e-7, 0]
    shown = evaluate("common/format.js", "data.map((value) => m.num(value))", values)
    assert shown == ["0.33333", "−2.5", "1234567", "1e−7", "0"]


def test_the_landscape_s_heights_peaks_and_climbs():
    instance = sample("two-peaks")
    points = [[0.65 if chosen >> v & 1 else 0.35 for v in range(4)] for chosen in range(16)]
    heights, peaks, climbs, columns = evaluate(
        "graph/heights.js",
        """((at) => [
          at(0.65),
          [0.55, 0.71, 0.72, 1].map((p) => m.peakCount(at(p))),
          [m.climbFrom(at(1), 0), m.climbFrom(at(1), 0b0110), m.climbFrom(at(0.65), 0b1010)],
          [m.leftToRight(at(1)), m.leftToRight([1, 1, 1, 1])],
        ])((p) => m.heightsAt(data, p))""",
        Drawing(instance).graph_data(),
    )
    assert heights == pytest.approx([Cut(instance).extension(np.array(x)) for x in points])
    # At p = 1, {b, c} is a ledge: no peak, though plain local search takes no level flip from it.
    assert peaks == [1, 1, 2, 2]
    assert climbs == [[0, 0b0010, 0b1010], [0b0110], [0b1010, 0b1000, 0b1100, 0b1101]]
    assert [sorted(order) for order in columns] == [list(range(16)), list(range(4))]
