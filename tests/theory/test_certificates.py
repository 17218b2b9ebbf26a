"""The certificates of docs/worst-cases.md prove what is claimed, and damaged ones prove nothing."""

import random
from fractions import Fraction

import pytest

from core.guarantees import TEMPERATURES
from scripts import prove_graphs, prove_submodular
from scripts.prove_submodular import BOXES, POINTS, facts
from tests import definitions

TWO = Fraction(301, 512), Fraction(336, 512)
MODEST = Fraction(36, 100)
"""A β that a short certificate proves."""


def test_the_certificate_for_graphs_proves_the_claim(capsys):
    prove_graphs.main()
    said = capsys.readouterr().out
    assert "65,536 kinds of arc" in said
    assert "about 0.45415" in said
    assert "proves 0.4541 − 2δ − 10·d" in said


def test_the_certificate_for_any_function_proves_the_claim(capsys):
    prove_submodular.main()
    assert "proves 0.414 − n(n − 1)·δ/2 for δ ≤ 1/512" in capsys.readouterr().out


@pytest.mark.parametrize(("claim", "value"), [("GRAPH_GUARANTEE", 0.4511), ("DISTANCE_COST", 1)])
def test_a_claim_beyond_the_certificate_fails(monkeypatch, claim, value):
    monkeypatch.setattr(prove_graphs, "TEMPERATURES", TWO)
    monkeypatch.setattr(prove_graphs, "GRAPH_GUARANTEE", 0.451)
    prove_graphs.main()
    monkeypatch.setattr(prove_graphs, claim, value)
    with pytest.raises(SystemExit, match="less than"):
        prove_graphs.main()


def test_a_damaged_certificate_for_graphs_is_rejected():
    certificate = prove_graphs.derive(TWO)
    assert prove_graphs.check(TWO, certificate)[0] == pytest.approx(0.45104, abs=5e-5)
    for k, place, change, fault in [
        (0, 0, -(10**6), "fails for an arc"),
        (1, 1, -(10**6), "fails for an arc"),
        (0, 3, 10**9, "fails for an arc"),
        (1, 2, -(10**10), "negative"),
    ]:
        damaged = [list(row) for row in certificate]
        damaged[k][place] += change
        with pytest.raises(ValueError, match=fault):
            prove_graphs.check(TWO, damaged)
    for others, fault in [
        (TEMPERATURES[:2], "fails for an arc"),
        ((Fraction(1, 2), TWO[1]), "too near"),
        ((Fraction(3, 5), TWO[1]), "common denominator"),
    ]:
        with pytest.raises(ValueError, match=fault):
            prove_graphs.check(others, certificate)


@pytest.mark.parametrize("seed", range(6))
def test_the_certificate_holds_on_a_whole_graph_and_off_its_temperatures(seed):
    rng, graph = random.Random(seed), definitions.random_instance(seed, hyper=False)
    certificate = prove_graphs.derive(TWO)
    share, cost = prove_graphs.check(TWO, certificate)
    subsets, opt = definitions.subsets(graph.vertices), definitions.optimum(graph)
    for distance in (0, prove_graphs.MAX_DISTANCE) * 10:
        *held, best = sets = rng.choices(subsets, k=3)
        total = 0
        for p, chosen, (a, phi, *by_type) in zip(TWO, held, certificate, strict=True):
            p += rng.choice([-distance, distance])
            x = {v: p if v in chosen else 1 - p for v in graph.vertices}
            total += a * definitions.cut(graph, chosen) + phi * definitions.extension(graph, x)
            for v in graph.vertices:
                kind = sum((v in members) << bit for bit, members in enumerate(sets))
                total -= by_type[kind] * (1 if v in chosen else -1) * derivative(graph, x, v)
        allowance = cost / share * distance * opt
        assert definitions.cut(graph, best) <= total / prove_graphs.UNIT + allowance


def derivative(graph, x, v):
    return definitions.extension(graph, x | {v: 1}) - definitions.extension(graph, x | {v: 0})


@pytest.mark.parametrize("seed", range(6))
def test_the_facts_hold_on_a_real_function(seed):
    rng, graph = random.Random(seed), definitions.random_instance(seed, hyper=True)
    p, box_of = Fraction(rng.randint(51, 99), 100), {v: rng.choice(BOXES) for v in graph.vertices}
    x = {v: p if box < 2 else 1 - p for v, box in box_of.items()}
    known = {
        point: definitions.extension(graph, {v: (0, x[v], 1)[point[box_of[v]]] for v in x})
        for point in POINTS
    }
    for box in BOXES:
        slope = sum(derivative(graph, x, v) for v in x if box_of[v] == box)
        known[box] = slope if box < 2 else -slope
    sums = [sum(known[unknown] * by for unknown, by in fact.items()) for fact in facts(p)]
    assert min(sums) < 0
    assert max(sums) <= 1e-12


def test_a_damaged_certificate_for_any_function_is_rejected(monkeypatch):
    *early, last = certificate = prove_submodular.derive(MODEST)
    assert 0.52 < prove_submodular.check(MODEST, certificate) < 0.54
    middle = certificate[40]
    heaviest = max(middle, key=middle.get)
    for beta, damaged, fault in [
        (MODEST + Fraction(1, 1000), certificate, "does not rise"),
        (MODEST, early, "does not rise"),
        (MODEST, [*early, {}], "no slope"),
        (MODEST, [*early, last | {0: Fraction(-1)}], "negative"),
        (MODEST, [*early[:40], middle | {heaviest: 0}, *certificate[41:]], "not rise|no slope"),
    ]:
        with pytest.raises(ValueError, match=fault):
            prove_submodular.check(beta, damaged)
    with monkeypatch.context() as patch:
        patch.setattr(prove_submodular, "MAX_SUBMODULAR_DELTA", Fraction(1, 256))
        with pytest.raises(ValueError, match="for a whole step"):
            prove_submodular.check(MODEST, certificate)
    monkeypatch.setattr(prove_submodular, "START", Fraction(0))
    with pytest.raises(ValueError, match="above 0 before"):
        prove_submodular.check(MODEST, certificate)
