"""What the exports need to know about a run."""

from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property
from itertools import compress
from typing import Any

import numpy as np

from ..errors import InputError
from ..model.instance import Instance
from ..objectives import Cut
from ..optimum import Optimum
from ..report import AnyTrace, optimum_after
from ..support.arrays import Floats
from ..support.text import braced, number
from ..unconstrained import Trace
from .nodes import nodes_of

OPT_SECONDS = 2.0
"""The solver's time, kept short because showing a run in a notebook waits for it."""


@dataclass
class Result:
    trace: AnyTrace
    own_matroid: bool = False
    """Whether the constraint was the caller's function, which the instance does not hold."""

    @property
    def instance(self) -> Instance | None:
        """None for a value oracle."""
        objective = self.trace.objective
        return objective.instance if isinstance(objective, Cut) else None

    def graph(self, export: str) -> Instance:
        if self.instance is None:
            raise InputError(
                f"A value oracle has no graph, which {export} needs. Try to_pandas or to_plotly."
            )
        return self.instance

    @property
    def nodes(self) -> tuple[Hashable, ...]:
        return self.trace.objective.vertices if self.instance is None else nodes_of(self.instance)

    @property
    def chosen(self) -> tuple[Hashable, ...]:
        return tuple(compress(self.nodes, self.trace.best))

    @property
    def algorithm(self) -> str:
        return f"Algorithm {1 if isinstance(self.trace, Trace) else 2}"

    @property
    def symbol(self) -> str:
        return "p" if isinstance(self.trace, Trace) else "t"

    @property
    def brief(self) -> str:
        names = [name if len(name) <= 16 else name[:15] + "…" for name in self.trace.set]
        return (
            f"value {number(self.trace.value)} at {braced(names, most=5)}, "
            f"{len(names):,} of {len(self.nodes):,} chosen"
        )

    @cached_property
    def optimum(self) -> Optimum | None:
        """None if the function or the matroid is the caller's own, which no solver can read."""
        if self.instance is None or self.own_matroid:
            return None
        return optimum_after(self.instance, self.trace, OPT_SECONDS)

    def x(self, temperature: float | None) -> Floats:
        if temperature is None:
            return self.trace.best.astype(np.float64)
        return np.array(list(self.trace.state(temperature).x.values()))

    def columns(self, temperature: float | None) -> dict[str, list[Any]]:
        x = self.x(temperature)
        return {
            "chosen": self.trace.best.tolist(),
            "x": x.tolist(),
            "derivative": self.trace.objective.gradient(x).tolist(),
        }
