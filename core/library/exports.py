"""What a run of either algorithm offers to other libraries and to notebooks."""

import os
from collections.abc import Hashable
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, cast

from ..errors import InputError
from ..support.text import quoted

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
