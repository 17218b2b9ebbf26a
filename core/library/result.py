"""What the exports need to know about a run."""

import os
from collections.abc import Hashable
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import compress
from pathlib import Path
from typing import Any, cast

import numpy as np

from ..errors import InputError, LimitError
from ..matroid import IndependenceOracle, MatroidRun
from ..model.instance import Instance, names_of, size_text
from ..objectives import Cut, OracleInstance
from ..objectives.sampled import Sampled
from ..objectives.shown import Shown
from ..optimum import Optimum
from ..optimum.groups import Groups
from ..optimum.values import optimum_by_values
from ..report import optimum_after
from ..run import Run
from ..support import Floats
from ..support.text import braced, number, quoted
from ..unconstrained import UnconstrainedRun

OPT_SECONDS = 2.0
"""The solver's time, kept short because showing a run in a notebook waits for it."""
_SHOWN_SHARE = 1 / 8
"""Of a run's budget of calls, for the player's derivatives, and as much again for its OPT."""


@dataclass
class Result:
    trace: Run
    problem: Instance | None = None
    """Needed only if the objective is not a cut, which holds its own instance."""
    independent: IndependenceOracle | None = None
    """The caller's own matroid, which takes the place of the instance's constraint."""

    @property
    def instance(self) -> Instance:
        return self.problem or cast(Cut, self.trace.objective).instance

    def graph(self, export: str) -> Instance:
        if isinstance(self.instance, OracleInstance):
            raise InputError(
                f"A value oracle has no graph, which {export} needs. Try to_pandas or to_plotly."
            )
        return self.instance

    @property
    def nodes(self) -> tuple[Hashable, ...]:
        return self.instance.nodes

    @property
    def chosen(self) -> tuple[Hashable, ...]:
        return tuple(compress(self.nodes, self.trace.best))

    @property
    def algorithm(self) -> str:
        return f"Algorithm {self.trace.algorithm}"

    @property
    def brief(self) -> str:
        names = [name if len(name) <= 16 else name[:15] + "…" for name in self.trace.set]
        text = (
            f"value {number(self.trace.value)} at {braced(names, most=5)}, "
            f"{len(names):,} of {len(self.nodes):,} chosen"
        )
        if self.trace.objective.exact:
            return text
        chosen = ", ".join(
            f"{name}={number(value)}" for name, value in self.settings.items() if value
        )
        return f"{text}; sampled with {chosen}, so no guarantee"

    @cached_property
    def optimum(self) -> Optimum:
        return self.optimum_within(OPT_SECONDS)

    def optimum_within(self, seconds: float) -> Optimum:
        """The solvers read edges and groups. Anything else is only asked for its values."""
        trace, instance, own = self.trace, self.instance, self.independent
        if own is None and not isinstance(instance, OracleInstance):
            return optimum_after(instance, trace, seconds)
        matroid = (
            (lambda chosen: own(frozenset(names_of(instance.vertices, chosen))))
            if own
            else Groups(instance)
        )
        objective = trace.objective.afresh(_SHOWN_SHARE * trace.objective.budget.total)
        return optimum_by_values(objective, matroid, trace.best, "annealing", thorough=seconds > 0)

    @property
    def shown(self) -> Run:
        """The run as the player gets it. Its derivatives keep to a share of the budget."""
        trace, objective = self.trace, self.trace.objective
        if not (isinstance(objective, Sampled) and objective.budget.is_limited):
            return trace
        events = trace.rounding if isinstance(trace, MatroidRun) else trace.search_moves
        frames = 2 * trace.last_step + len(events) + 2
        shown = Shown(objective, _SHOWN_SHARE * objective.budget.total, frames)
        shown.marginals_at(trace.best)  # The last frame is then known, whatever is left by then.
        return cast(Run, replace(cast(Any, trace), objective=shown))

    @property
    def settings(self) -> dict[str, float | None]:
        trace, objective = self.trace, self.trace.objective
        settings: dict[str, float | None] = (
            {"delta": trace.grid.delta}
            if isinstance(trace, UnconstrainedRun)
            else {"steps": trace.last_step}
        )
        if not objective.exact:
            budget = objective.budget
            settings |= {
                "samples": objective.samples,
                "max_calls": budget.total if budget.is_limited else None,
            }
        return settings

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
