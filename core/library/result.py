"""What the exports need to know about a run."""

import os
from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property
from itertools import compress
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast

import numpy as np

from ..errors import InputError, LimitError
from ..model.instance import Instance, size_text
from ..objectives import Cut
from ..optimum import Optimum
from ..report import AnyTrace, optimum_after
from ..support import Floats
from ..support.text import braced, number, quoted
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


if TYPE_CHECKING:
    import networkx as nx
    import pandas as pd
    from plotly.graph_objects import Figure
    from pyvis.network import Network

    from ..report import AnyTrace
    from .result import Result


class Exports:
    """The base of both traces. Each export imports its library when it is first used.

    A `temperature` is p for Algorithm 1 and t for Algorithm 2. With none, x is the returned set.
    """

    @cached_property
    def _result(self) -> "Result":
        from .result import Result

        return Result(cast("AnyTrace", self))

    @property
    def nodes(self) -> tuple[Hashable, ...]:
        """`set`, as the caller's own node objects."""
        return self._result.chosen

    def to_pandas(self, temperature: float | None = None) -> "pd.DataFrame":
        """A row for each node: whether it is `chosen` in the end, its `x` and its `derivative`."""
        import pandas as pd

        index = pd.Index(self._result.nodes, name="node", tupleize_cols=False)
        return pd.DataFrame(self._result.columns(temperature), index=index)

    def to_networkx(self, temperature: float | None = None) -> "nx.Graph[Hashable]":
        """The graph, with the columns of `to_pandas` as node attributes."""
        from ..model.to_networkx import to_networkx

        graph = to_networkx(self._result.graph("to_networkx"))
        for attribute, values in self._result.columns(temperature).items():
            for node, value in zip(self._result.nodes, values, strict=True):
                graph.nodes[node][attribute] = value
        return graph

    def to_plotly(self) -> "Figure":
        """Φ, the bound secured so far, the best value so far and OPT, against the temperature."""
        from .to_plotly import to_plotly

        return to_plotly(self._result)

    def to_pyvis(self, temperature: float | None = None) -> "Network":
        """A pyvis network to drag about. Its HTML is one file, which needs no network."""
        from .to_pyvis import to_pyvis

        return to_pyvis(self._result, temperature)

    def save_html(self, path: str | os.PathLike[str]) -> None:
        """Write the player and this run as one file, which needs no Python and no network."""
        from .notebook import player_page

        write_page(path, player_page(self._result))

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {self._result.brief}>"

    def _repr_html_(self) -> str:
        from .notebook import cell

        return cell(self._result)


def write_page(path: str | os.PathLike[str], page: str) -> None:
    try:
        Path(path).write_text(page, encoding="utf-8", errors="replace")
    except OSError as error:
        raise InputError(f"Cannot write {quoted(path, 200)}: {error.strerror}.") from None
