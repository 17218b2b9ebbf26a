"""Submodular maximization by simulated annealing (Oveis Gharan and Vondrák).

`__all__` is the public interface, which docs/library.md describes. The submodules are internal.
"""

from .constraint import Constraint, Group
from .errors import InputError, LimitError, SubannealError
from .formats import Loaded, load
from .instance import Edge, Instance
from .matroid import MatroidTrace, anneal_matroid
from .objectives import ValueOracle
from .optimum import Optimum, find_optimum
from .samples import sample
from .state import State
from .unconstrained import Flip, Trace, anneal

__all__ = [
    "Constraint",
    "Edge",
    "Flip",
    "Group",
    "InputError",
    "Instance",
    "LimitError",
    "Loaded",
    "MatroidTrace",
    "Optimum",
    "State",
    "SubannealError",
    "Trace",
    "ValueOracle",
    "anneal",
    "anneal_matroid",
    "find_optimum",
    "load",
    "sample",
]
