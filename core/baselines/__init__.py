"""The rivals of annealing, and a comparison of them all on one instance.

Every rival is a function `(instance, *, seed, progress) -> Mask`; the deterministic ones ignore
the seed. Only those of `constrained` look at the constraint, and SDP rounding takes the solved
relaxation for the instance.
"""

from .compare import Entry, compare
from .constrained import add_drop_swap, greedy, measured_continuous_greedy, random_greedy
from .double_greedy import deterministic_double_greedy, randomised_double_greedy
from .local import fixed_temperature_search, local_search, random_set

__all__ = [
    "Entry",
    "add_drop_swap",
    "compare",
    "deterministic_double_greedy",
    "fixed_temperature_search",
    "greedy",
    "local_search",
    "measured_continuous_greedy",
    "random_greedy",
    "random_set",
    "randomised_double_greedy",
]
