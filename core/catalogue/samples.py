"""The sample instances. Their keys appear in links, so a key never changes its meaning."""

from ..errors import InputError
from ..formats import load
from ..model.instance import Instance
from ..support import SAMPLES, shared_cache
from ..support.text import quoted

LESSONS: dict[str, tuple[str, ...]] = {
    "How it works": (
        "step-down",
        "cooling-wins",
        "two-peaks",
        "single-arc",
        "slow-cooling",
        "complement-wins",
        "hypergraph",
    ),
    "Hard cases": ("near-half", "tight-bound", "figure-3", "below-half"),
    "With a constraint": (
        "rounding-wins",
        "late-check",
        "committee",
        "rise-and-fall",
        "check-wins",
    ),
    "Uses and larger graphs": ("sensors", "karate-club", "python-imports", "planted-1000"),
}
SAMPLE_KEYS = tuple(key for keys in LESSONS.values() for key in keys)


@shared_cache
def sample(key: str) -> Instance:
    """Get one of the graphs that ship with the package.

    Parameters
    ----------
    key : str
        Its key in docs/samples.md, such as "figure-3".

    Returns
    -------
    Instance

    Raises
    ------
    InputError
        If there is no such sample.

    Examples
    --------
    >>> import subanneal
    >>> len(subanneal.sample("figure-3").vertices)
    8
    """
    if key not in SAMPLE_KEYS:
        raise InputError(f"There is no sample {quoted(key)}. Try one of {', '.join(SAMPLE_KEYS)}.")
    return load(SAMPLES / f"{key}.json", format="native").instance
