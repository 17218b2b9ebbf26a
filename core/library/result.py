"""What the exports need to know about a run."""

import os
from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property
from itertools import compress
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError, LimitError
from ..model.instance import Instance, size_text
from ..objectives import Cut
from ..optimum import Optimum
from ..report import optimum_after
from ..run import Run
from ..support import Floats
from ..support.text import braced, number, quoted

OPT_SECONDS = 2.0
"""The solver's time, kept short because showing a run in a notebook waits for it."""


@dataclass
class Result:
    trace: Run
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
        return self.trace.objective.vertices if self.instance is None else self.instance.nodes

    @property
    def chosen(self) -> tuple[Hashable, ...]:
        return tuple(compress(self.nodes, self.trace.best))

    @property
    def algorithm(self) -> str:
        return f"Algorithm {self.trace.algorithm}"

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


MAX_DRAGGED_VERTICES = 2_000
MAX_DRAGGED_ENDPOINTS = 20_000


def is_draggable(instance: Instance) -> bool:
    endpoints = int(instance.edge_sizes.sum())
    return len(instance.vertices) <= MAX_DRAGGED_VERTICES and endpoints <= MAX_DRAGGED_ENDPOINTS


def check_draggable(instance: Instance) -> None:
    if not is_draggable(instance):
        raise LimitError(
            f"With {size_text(instance)}, this is too large to drag: the limits are "
            f"{MAX_DRAGGED_VERTICES:,} vertices and {MAX_DRAGGED_ENDPOINTS:,} edge endpoints. "
            "The player's own web page takes larger graphs."
        )


def write_page(path: str | os.PathLike[str], page: str) -> None:
    try:
        Path(path).write_text(page, encoding="utf-8", errors="replace")
    except OSError as error:
        raise InputError(f"Cannot write {quoted(path, 200)}: {error.strerror}.") from None
