"""The algorithms of Feige, Mirrokni and Vondrák, "Maximizing Non-monotone Submodular Functions"."""

import numpy as np

from ..model.instance import Instance
from ..objectives import Cut
from ..support.arrays import Mask, Progress, unwatched
from ..unconstrained.search import search_at

FIXED_P = 2 / 3


def random_set(instance: Instance, *, seed: int = 0, progress: Progress = unwatched) -> Mask:
    """Each vertex by a fair coin (Feige, Mirrokni, Vondrák). OPT/4 in expectation."""
    chosen = np.random.default_rng(seed).random(len(instance.vertices)) < 1 / 2
    progress(1.0)
    return chosen


def local_search(instance: Instance, *, seed: int = 0, progress: Progress = unwatched) -> Mask:
    """From ∅, flip the first vertex that raises f until none does.

    Feige, Mirrokni and Vondrák get OPT/3 from the better of this set and its complement.
    """
    chosen = search_at(Cut(instance), 1.0)
    progress(1.0)
    return chosen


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
