"""Hill climbing on small whole weights, for the scripts that derive instances."""

from collections.abc import Callable, Sequence
from random import Random

from core import Instance

Arc = tuple[str, str]
Weights = dict[Arc, int]


def climb(
    build: Callable[[Weights], Instance],
    score: Callable[[Instance], float],
    arcs: Sequence[Arc],
    *,
    heaviest: int,
    tries: int,
    seed: int,
    warmth: float = 0.01,
    start: Weights | None = None,
) -> Instance:
    """The instance of highest score met while changing one or two weights at a time."""
    rng = Random(seed)
    held = start or {arc: rng.randint(1, heaviest) for arc in rng.sample(arcs, min(len(arcs), 12))}
    best = build(held)
    held_score = best_score = score(best)
    for done in range(tries):
        trial = dict(held)
        for _ in range(rng.choice((1, 1, 2))):
            arc = rng.choice(list(held) if held and rng.random() < 0.6 else arcs)
            nudged = trial.get(arc, 0) + rng.choice((-2, -1, 1, 2))
            trial[arc] = rng.choice((nudged, nudged, 0, rng.randint(1, heaviest)))
        trial = {arc: trial[arc] for arc in arcs if 0 < trial.get(arc, 0) <= heaviest}
        instance = build(trial)
        value = score(instance)
        if value >= held_score - warmth * (1 - done / tries) * rng.expovariate(1):
            held, held_score = trial, value
        if value > best_score:
            best, best_score = instance, value
    return best
