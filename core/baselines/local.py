"""The algorithms of Feige, Mirrokni and Vondrák, "Maximizing Non-monotone Submodular Functions"."""

import numpy as np

from ..model.instance import Instance
from ..objectives import objective_of
from ..optimum.climbing import climb
from ..optimum.values import moving_set
from ..support import Mask, Progress, unwatched
from ..unconstrained.search import search_at
from .rival import Rival

FIXED_P = 2 / 3


def random_set(instance: Instance, *, seed: int = 0, progress: Progress = unwatched) -> Mask:
    """Each vertex by a fair coin (Feige, Mirrokni, Vondrák). OPT/4 in expectation."""
    chosen = np.random.default_rng(seed).random(len(instance.vertices)) < 1 / 2
    progress(1.0)
    return chosen


def local_search(instance: Instance, *, seed: int = 0, progress: Progress = unwatched) -> Mask:
    """Algorithm LS, with ε → 0 (Feige, Mirrokni, Vondrák). OPT/3.

    Start from the best single vertex. Add a vertex that raises f, or failing that drop one, until
    none does. Return the better of the set and its complement. They allow any improving vertex;
    this takes the first.
    """
    objective = objective_of(instance)
    moving = moving_set(objective)
    if instance.vertices:
        moving.flip(int(moving.worth.argmax()))
    chosen = climb(moving, progress)
    progress(1.0)
    return max(chosen, ~chosen, key=objective.value)


def fixed_temperature_search(
    instance: Instance, *, seed: int = 0, progress: Progress = unwatched
) -> Mask:
    """Smooth local search at p = 2/3 (Feige, Mirrokni, Vondrák). 2/5 of OPT in expectation.

    They toss a biased coin between the last two sets; taking the better one is never worse.
    """
    objective = objective_of(instance)
    optimum = search_at(objective, FIXED_P)
    x = np.where(optimum, FIXED_P, 1 - FIXED_P)
    sampled = np.random.default_rng(seed).random(len(x)) < x
    progress(1.0)
    return max(sampled, ~optimum, key=objective.value)


RIVALS = [
    Rival("Random set", random_set, 1 / 4, randomised=True, glossary="random set"),
    Rival("Local search", local_search, 1 / 3, glossary="local search"),
    Rival(
        "Search at p = 2/3",
        fixed_temperature_search,
        2 / 5,
        randomised=True,
        glossary="smooth local search",
        uses_extension=True,
    ),
]
