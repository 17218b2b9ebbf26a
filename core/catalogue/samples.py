"""The sample instances. Their keys appear in links, so a key never changes its meaning."""

from functools import cache

from ..errors import InputError
from ..formats import load
from ..model.instance import Instance
from ..support.paths import SAMPLES
from ..support.text import quoted

SAMPLE_KEYS = (
    "figure-3",
    "single-arc",
    "slow-cooling",
    "complement-wins",
    "hypergraph",
    "karate-club",
    "python-imports",
    "planted-1000",
    "rise-and-fall",
    "check-wins",
    "committee",
)


@cache
def sample(key: str) -> Instance:
    """One of the instances that ship with the product.

    >>> sample("figure-3")
    <Instance 'The 17/35 graph': 8 vertices, 13 edges>
    """
    if key not in SAMPLE_KEYS:
        raise InputError(f"There is no sample {quoted(key)}. Try one of {', '.join(SAMPLE_KEYS)}.")
    return load(SAMPLES / f"{key}.json", format="native").instance
