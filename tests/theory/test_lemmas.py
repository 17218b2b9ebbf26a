import json
from dataclasses import replace
from fractions import Fraction
from itertools import combinations, product

import pytest

from core import Instance, sample
from core.matroid import anneal_matroid
from core.model.instance import mask_of, names_of
from core.optimum import find_optimum
from core.theory.checks import lemmas_data
from core.theory.lemmas import Claim, Term, curvature, matroid_claims, unconstrained_claims
from core.unconstrained import anneal
from tests import definitions
from tests.definitions import cut, extension


def best(instance):
    found = find_optimum(instance)
    return mask_of(instance.vertices, found.set), found.upper


def exact(state):
    return {vertex: Fraction(share) for vertex, share in state.x.items()}


def derivative(instance, x, vertex):
    return extension(instance, {**x, vertex: 1}) - extension(instance, {**x, vertex: 0})


def towards(instance, x, optimal):
    return sum(((v in optimal) - x[v]) * derivative(instance, x, v) for v in x)


def by_threshold(instance, x, parts):
    """λ is the middle of one of `parts` equal stretches, at whose ends all the x_i lie."""
    levels = [Fraction(2 * i + 1, 2 * parts) for i in range(parts)]
    return sum(cut(instance, [v for v in x if x[v] > level]) for level in levels) / parts


def assert_sides(claims, expected):
    found = {claim.name: claim.sides for claim in claims}
    assert found == {name: pytest.approx(tuple(map(float, s))) for name, s in expected.items()}


@pytest.mark.parametrize("seed", range(12))
def test_the_lemmas_of_algorithm_1_hold(seed):
    instance = definitions.random_instance(seed, hyper=seed % 2)
    trace, optimum = anneal(instance), best(instance)
    for step in (1, 40, 128, 255):
        lemmas, steps = unconstrained_claims(trace, step, *optimum)
        assert min(claim.slack for claim in lemmas + steps) >= 0
        # The five steps add up to Lemma 3.3.
        weights = (1, 1, 1, 1, 2 * trace.grid.p(step) - 1)
        total = sum(w * claim.slack for w, claim in zip(weights, steps, strict=True))
        assert lemmas[1].slack == pytest.approx(total, abs=1e-9)


@pytest.mark.parametrize("seed", range(4))
def test_both_sides_of_algorithm_1s_lemmas_are_the_papers(seed):
    instance = definitions.random_instance(seed, hyper=seed % 2)
    trace, (optimum, opt) = anneal(instance, delta=1 / 32), best(instance)
    p, q, delta, n = Fraction(22, 32), Fraction(10, 32), Fraction(1, 32), 7
    x, later = exact(trace.state(22 / 32)), exact(trace.state(23 / 32))
    a, c = {v for v in x if x[v] == p}, set(names_of(instance.vertices, optimum))
    outward = [derivative(instance, x, v) * (1 if v in a else -1) for v in x]
    phi, g = extension(instance, x), towards(instance, x, c)
    rate = opt - 2 * phi - (2 * p - 1) * cut(instance, set(x) - a)
    raised = extension(instance, x | dict.fromkeys(c, 1))
    lowered = extension(instance, x | dict.fromkeys(set(x) - c, 0))
    union, common = cut(instance, a | c), cut(instance, a & c)
    lemmas, steps = unconstrained_claims(trace, 6, optimum, 100)
    assert_sides(
        lemmas + steps,
        {
            "Lemma 3.2": (min(outward), 0),
            "Lemma 3.3": (q * sum(outward), rate),
            "Lemma 3.4": (
                q / delta * (extension(instance, later) - phi),
                rate - 200 * delta * n**2,
            ),
            "Lemma A.3": (phi, by_threshold(instance, x, 32)),
            "Step 1": (q * sum(outward), g),
            "Step 2": (g, raised + lowered - 2 * phi),
            "Step 3": (raised, (p - q) * union + q * opt),
            "Step 4": (lowered, (p - q) * common + q * opt),
            "Step 5": (union + common + cut(instance, set(x) - a), opt),
        },
    )


@pytest.mark.parametrize("seed", range(9))
def test_the_lemmas_of_algorithm_2_hold(seed):
    instance = definitions.random_constrained(seed)
    trace, optimum = anneal_matroid(instance, steps=30), best(instance)
    for step in range(30):
        claims = matroid_claims(trace, step, *optimum, curvature(instance))
        assert all(claim.slack >= 0 for claim in claims if not claim.unmet)
        crowded = step > 23
        assert [bool(claim.unmet) for claim in claims] == [crowded, crowded, False, crowded, False]


@pytest.mark.parametrize("seed", range(4))
def test_both_sides_of_algorithm_2s_lemmas_are_the_papers(seed):
    instance = definitions.random_constrained(seed)
    trace, (optimum, opt) = anneal_matroid(instance, steps=32), best(instance)
    t, delta, n, stage = Fraction(6, 32), Fraction(1, 32), 7, trace.stages[6]
    x, later = exact(trace.state(6 / 32)), exact(trace.state(7 / 32))
    phi, g = extension(instance, x), towards(instance, x, names_of(instance.vertices, optimum))
    gain = (1 - t) / delta * (extension(instance, later) - phi)
    rate = opt - 2 * phi - 2 * t * stage.complementary.value
    assert g > 0 and stage.complementary.value > 0
    assert_sides(
        matroid_claims(trace, 6, optimum, 100, 9),
        {
            "Lemma D.2": (sum(edge.weight for edge in stage.matching), g / (1 - t)),
            "Lemma D.1": (gain, g - n**2 * delta * 9),
            "Lemma D.3": (g, rate),
            "Lemma 4.5": (gain, rate - 200 * delta * n**3),
            "Lemma A.3": (phi, by_threshold(instance, x, 32)),
        },
    )


def test_with_many_sets_lemma_4_5_says_something_until_t_is_1_less_1_over_n():
    pair = Instance.from_edges([("a", "b")])
    trace = anneal_matroid(pair, steps=200)
    early, last, late = (matroid_claims(trace, k, *best(pair), 1)[3] for k in (0, 99, 100))
    assert early.sides == pytest.approx((1, 1 - 16 / 200))
    assert (last.unmet, late.unmet) == ("", "It needs $t < 1 − 1/n$.")
    few, enough = (
        matroid_claims(anneal_matroid(pair, steps=total), 0, *best(pair), 1)[3]
        for total in (16, 17)
    )
    assert "swamps" in few.meaning and "swamps" not in enough.meaning


@pytest.mark.parametrize("seed", range(6))
def test_the_curvature_bounds_the_second_derivatives_and_a_graph_attains_it(seed):
    instance = definitions.random_instance(seed, hyper=seed % 2, n=5)
    sets = definitions.subsets(instance.vertices)
    f = {s: cut(instance, s) for s in sets}
    largest = max(
        abs(f[s | {i, j}] - f[s | {i}] - f[s | {j}] + f[s])
        for s, (i, j) in product(sets, combinations(instance.vertices, 2))
    )
    assert curvature(instance) >= largest if seed % 2 else curvature(instance) == largest
    assert curvature(Instance.from_edges([], vertices="ab")) == 0


@pytest.mark.parametrize("tails", [15, 16, 3000])
def test_the_curvature_of_a_large_hyperedge_is_its_weight(tails):
    assert curvature(Instance.from_edges([(range(tails), "head", 3), (0, 1, 2)])) == 5
    assert curvature(Instance.from_edges([(range(tails), range(tails), 3)])) == 6


def test_a_lemma_fails_at_a_point_that_is_no_local_optimum():
    graph = sample("figure-3")
    idle = replace(anneal(graph), steps=[], flipped=[])
    assert unconstrained_claims(idle, 100, *best(graph))[0][0].slack < 0


@pytest.mark.parametrize("scale", [1e-20, 1e20])
def test_only_rounding_is_forgiven(scale):
    def slack(excess):
        return Claim("", "", (Term("", scale),), (Term("", scale * (1 + excess)),)).slack

    assert slack(1e-14) == 0 > slack(1e-9)


def test_the_slider_has_a_frame_at_each_stop_and_where_a_link_asks():
    graph = sample("figure-3")
    data = json.loads(json.dumps(lemmas_data(graph, anneal(graph), find_optimum(graph), (0.7512,))))
    frames = {frame["at"]: frame for frame in data["frames"]}
    assert (len(frames), data["spacing"], data["defaults"]["p"]) == (102, 0.005, 0.7)
    steps = [round((float(frames[at]["exact"]) - 0.5) * 512) for at in (0.5, 0.7512, 1)]
    assert steps == [1, 128, 255]
    assert frames[0.7]["parts"] == ["{5, 7}", "{1, 3}", "{4, 6}", "{0, 2}"]
    assert [claim["part"] for claim in data["claims"]] == ["lemmas"] * 4 + ["steps"] * 5

    data = lemmas_data(graph, anneal_matroid(graph, steps=10), find_optimum(graph))
    assert [data["frames"][k]["exact"] for k in (0, 100, 200)] == ["0/10", "5/10", "9/10"]
    assert data["defaults"] == {"t": 0.4}
    assert data["frames"][0]["claims"][1]["right"][1][1] == 12
