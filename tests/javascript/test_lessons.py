"""The game and the Tour's questions, which the browser works out, against the definitions."""

import re
from fractions import Fraction
from itertools import combinations, product

import pytest

from core import Constraint, Instance, anneal, symmetry_gap
from tests import definitions
from tests.javascript.test_maths import evaluate, pytestmark  # noqa: F401

SEEDS = 25


@pytest.mark.parametrize(("n", "share"), [(8, Fraction(16, 25)), (64, 0.64), (400, 0.64)])
def test_the_flattened_edge_is_submodular_with_the_known_gap(n, share):
    table, symmetric, opt = evaluate(
        "theory/halves.js",
        "((h) => [data.map((k) => data.map((l) => h.value(k, l))), h.symmetric, h.opt])"
        f"(new m.Halves({n}, 1))",
        list(range(n // 2 + 1)),
    )
    assert (symmetric / opt, opt, min(map(min, table))) == (float(share), max(map(max, table)), 0)
    for k, ell in product(range(n // 2), repeat=2):
        gain = table[k + 1][ell] - table[k][ell]
        assert gain >= table[k + 1][ell + 1] - table[k][ell + 1]
        assert k == 0 or gain <= table[k][ell] - table[k - 1][ell]
        assert table[k][ell] == table[ell][k]


def test_the_algorithms_find_the_halves_of_8_copies_but_learn_nothing_of_400():
    played = evaluate(
        "theory/halves.js",
        """[8, 400].map((n) => data.flatMap((seed) =>
          [m.annealedValue, m.doubleGreedyValue].map((play) => {
            const [halves, queries] = [new m.Halves(n, seed), new m.Queries()];
            const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
            return [play(n, () => halves.newSet(queries), random), queries.surprises];
          })))""",
        list(range(1000, 1008)),
    )
    few, many = played
    assert max(value for value, _ in few[::2]) == max(value for value, _ in few[1::2]) == 25
    assert all(39_000 < value <= 40_000 and surprises == 0 for value, surprises in many)


def quizzes(chapter):
    """For each seed: its graph, and for each question the question and its right label."""
    expression = f"data.map((seed) => m.questionsOf({chapter}, seed))"
    graphs = set()
    for questions in evaluate("course/questions.js", expression, list(range(SEEDS))):
        data = questions[0]["opening"][0]["graph"]
        names = data["names"]
        arcs = zip(data["tails"], data["heads"], data["weights"], strict=True)
        graph = Instance.from_edges(
            [(names[u], names[v], w) for (u,), (v,), w in arcs], vertices=names
        )
        graphs.add(graph.fingerprint)
        rights = [[s["label"] for s in question["slides"] if s["right"]] for question in questions]
        assert all(len(right) == 1 for right in rights)
        assert all(s["pictures"] and s["status"] for q in questions for s in q["slides"])
        yield graph, questions, [right for (right,) in rights]
    assert len(graphs) > SEEDS / 2


def held(graph, picture, share=1):
    return {v for v, x in zip(graph.vertices, picture["x"], strict=True) if x == share}


def members(label):
    return set(re.findall("[a-e]", label))


def expected(graph, chosen, p):
    x = {v: p if v in chosen else 1 - p for v in graph.vertices}
    return sum(e.weight * x[e.tails[0]] * (1 - x[e.heads[0]]) for e in graph.edges)


def test_the_questions_on_annealing():
    for graph, questions, (cut, trap, flip) in quizzes(1):
        assert float(cut) == definitions.cut(graph, held(graph, questions[0]["opening"][0]))
        plain = anneal(graph, delta=1 / 2, rule="best")
        assert members(trap) == {v for v, x in plain.state(1).x.items() if x}
        here = expected(graph, members(trap), 0.6)
        assert [v for v in graph.vertices if expected(graph, members(trap) ^ {v}, 0.6) > here] == [
            flip
        ]


def test_the_questions_on_the_constraint():
    for graph, questions, (filled, found) in quizzes(2):
        full, half, empty = (held(graph, questions[0]["opening"][0], x) for x in (1, 0.5, 0))
        assert filled == max(half, key=lambda v: definitions.cut(graph, full | {v}))
        best = max(definitions.subsets(empty), key=lambda chosen: definitions.cut(graph, chosen))
        assert members(found) == set(best)
        limited = graph.with_constraint(Constraint.at_most(2, graph.vertices))
        assert definitions.cut(graph, full | {filled}) < definitions.optimum(limited)


def test_the_questions_on_the_proof():
    for graph, questions, (vertex, promise) in quizzes(3):
        A, C = (held(graph, picture) for picture in questions[0]["opening"])
        assert (C - A, definitions.cut(graph, C)) == ({vertex}, definitions.optimum(graph))
        phi, rest = expected(graph, A, 0.6), set(graph.vertices) - A
        assert all(expected(graph, A ^ {v}, 0.6) <= phi + 1e-9 for v in graph.vertices)
        least = definitions.cut(graph, C) - 2 * phi - 0.2 * definitions.cut(graph, rest)
        assert float(promise) == pytest.approx(least)
        slope = (expected(graph, A, 0.61) - expected(graph, A, 0.59)) / 0.02
        assert 0 < least <= 0.4 * slope + 1e-9


def test_the_questions_on_hardness():
    gaps = {}
    for graph, _, (chance, gap) in quizzes(4):
        n = len(graph.vertices)
        gaps[n] = gaps.get(n) or symmetry_gap(graph).gap
        assert (chance, float(gap)) == ("0.5", pytest.approx(gaps[n]))
    assert len(gaps) == 4


def test_the_questions_on_failure():
    for graph, questions, (count, share) in quizzes(5):
        run, chosen = anneal(graph, delta=0.01), held(graph, questions[0]["opening"][0])
        assert chosen == {v for v, x in run.state(1).x.items() if x}
        assert float(share) == pytest.approx(run.value / definitions.optimum(graph), abs=0.0051)
        better = (
            size
            for size in range(6)
            for flipped in combinations(graph.vertices, size)
            if definitions.cut(graph, chosen ^ set(flipped)) > run.value
        )
        assert int(count) == next(better)
