"""Submodular maximization by simulated annealing (Oveis Gharan and Vondrák).

`__all__` is the public interface, which docs/library.md describes. The submodules are internal.
"""

from .catalogue.samples import sample
from .errors import InputError, LimitError, SubannealError
from .formats import Loaded, load
from .library.algorithms import anneal, anneal_matroid
from .library.analyses import compare, find_optimum, gadget, symmetry_gap, worst_case
from .library.inputs import as_instance
from .library.traces import MatroidTrace, Trace
from .model.constraint import Constraint, Group
from .model.instance import Edge, Instance
from .objectives import ValueOracle
from .optimum import Optimum
from .run import State
from .unconstrained import Flip

__version__ = "0.3.0"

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
    "as_instance",
    "compare",
    "find_optimum",
    "gadget",
    "load",
    "sample",
    "symmetry_gap",
    "worst_case",
]
