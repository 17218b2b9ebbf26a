from dataclasses import replace

import pytest

from core import anneal, anneal_matroid, find_optimum, sample
from core.model.instance import mask_of
from core.theory.lemmas import matroid_claims, unconstrained_claims
from tests import definitions


def best(instance):
    return mask_of(instance.vertices, find_optimum(instance).set)


@pytest.mark.parametrize("seed", range(12))
def test_the_lemmas_of_algorithm_1_hold(seed):
    instance = definitions.random_instance(seed, hyper=seed % 2)
    trace, optimum = anneal(instance), best(instance)
    for step in (1, 40, 128, 255, 256):
        lemmas, steps = unconstrained_claims(trace, step, optimum)
        assert min(claim.slack for claim in lemmas + steps) >= 0
        # The five steps add up to Lemma 3.3.
        weights = (1, 1, 1, 1, 2 * trace.grid.p(step) - 1)
        total = sum(w * claim.slack for w, claim in zip(weights, steps, strict=True))
        assert lemmas[1].slack == pytest.approx(total, abs=1e-9)


@pytest.mark.parametrize("seed", range(9))
def test_the_lemmas_of_algorithm_2_hold(seed):
    instance = definitions.random_constrained(seed)
    trace, optimum = anneal_matroid(instance, steps=30), best(instance)
    for step in range(30):
        claims = matroid_claims(trace, step, optimum)
        assert all(claim.slack >= 0 for claim in claims if not claim.unmet)
        assert bool(claims[0].unmet) == (step > 23)


def test_a_lemma_fails_at_a_point_that_is_no_local_optimum():
    graph = sample("figure-3")
    idle = replace(anneal(graph), steps=[], flipped=[])
    assert unconstrained_claims(idle, 100, best(graph))[0][0].slack < 0
