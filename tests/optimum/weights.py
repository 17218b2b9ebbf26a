"""Small seeded instances, with weights of the kinds that trouble floating point."""

import random
from dataclasses import replace

import numpy as np

from tests import definitions

WEIGHTS = {
    "whole": lambda rng: rng.randint(1, 5),
    "tenths": lambda rng: rng.randint(1, 30) / 10,
    "large": lambda rng: rng.randint(1, 10**11),
    "nearly equal": lambda rng: 1 + 1e-7 * rng.random(),
    "spread": lambda rng: 10 ** rng.uniform(-9, 9),
    "extreme": lambda rng: 10 ** rng.uniform(-290, 290),
    "tiny": lambda rng: 1e-200 * (1 + rng.random()),
}


def reweighted(instance, kind, seed):
    rng = random.Random(seed)
    return replace(
        instance, weights=np.array([WEIGHTS[kind](rng) for _ in instance.weights], float)
    )


def graphs(kind, count=8):
    for seed in range(count):
        yield reweighted(definitions.random_instance(seed, hyper=False), kind, seed)


def instances(kind, count=8):
    """Graphs and hypergraphs, free and under each kind of matroid."""
    for seed in range(count):
        instance = reweighted(definitions.random_constrained(seed), kind, seed)
        yield instance if seed % 5 else instance.with_constraint(None)
