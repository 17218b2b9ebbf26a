"""The rivals of annealing, and a comparison of them all on one instance.

Every rival is a function `(instance, *, seed, progress) -> Mask`; the deterministic ones ignore
the seed. Only `greedy` and `measured_continuous_greedy` look at the constraint.
"""

from .compare import Entry, compare
from .constrained import greedy, measured_continuous_greedy
from .double_greedy import deterministic_double_greedy, randomised_double_greedy
from .local import fixed_temperature_search, local_search, random_set

__all__ = [
    "Entry",
    "compare",
    "deterministic_double_greedy",
    "fixed_temperature_search",
    "greedy",
    "local_search",
    "measured_continuous_greedy",
    "random_set",
    "randomised_double_greedy",
]
