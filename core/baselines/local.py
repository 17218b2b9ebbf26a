"""The algorithms of Feige, Mirrokni and Vondrák, "Maximizing Non-monotone Submodular Functions"."""

import numpy as np

from ..model.instance import Instance
from ..objectives import Cut
from ..optimum.climbing import climb
from ..optimum.moving_set import MovingSet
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
    cut = Cut(instance)
    moving = MovingSet(cut)
    if instance.vertices:
        moving.flip(int(moving.worth.argmax()))
    chosen = climb(moving, progress)
    progress(1.0)
    return max(chosen, ~chosen, key=cut.value)


def fixed_temperature_search(
    instance: Instance, *, seed: int = 0, progress: Progress = unwatched
) -> Mask:
    """Smooth local search at p = 2/3 (Feige, Mirrokni, Vondrák). 2/5 of OPT in expectation.

    They toss a biased coin between the last two sets; taking the better one is never worse.
    """
    cut = Cut(instance)
    optimum = search_at(cut, FIXED_P)
    x = np.where(optimum, FIXED_P, 1 - FIXED_P)
    sampled = np.random.default_rng(seed).random(len(x)) < x
    progress(1.0)
    return max(sampled, ~optimum, key=cut.value)


RIVALS = [
    Rival("Random set", random_set, 1 / 4, randomised=True, glossary="random set"),
    Rival("Local search", local_search, 1 / 3, glossary="local search"),
    Rival(
        "Search at p = 2/3",
        fixed_temperature_search,
        2 / 5,
        randomised=True,
        glossary="smooth local search",
    ),
]
