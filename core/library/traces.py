"""The runs that the library returns: the engines' records, with exports to other libraries."""

import os
from collections.abc import Hashable
from typing import TYPE_CHECKING, Self

from ..matroid import IndependenceOracle, MatroidRun
from ..model.instance import Instance
from ..run import Run, State
from ..unconstrained import UnconstrainedRun
from .result import Result, write_page

if TYPE_CHECKING:
    import networkx as nx
    import pandas as pd
    from plotly.graph_objects import Figure
    from pyvis.network import Network


class _Exports(Run):
    """Each export imports its library when it is first used."""

    _result: Result

    def _solving(self, instance: Instance, independent: IndependenceOracle | None = None) -> Self:
        """Note which problem this is a run of."""
        self._result = Result(self, instance, independent)
        return self

    @property
    def nodes(self) -> tuple[Hashable, ...]:
        """`set`, as the caller's own node objects."""
        return self._result.chosen

    @property
    def settings(self) -> dict[str, float | None]:
        """What the run was given, or chose for itself."""
        return self._result.settings

    def to_pandas(self, temperature: float | None = None) -> "pd.DataFrame":
        """Tabulate the run.

        Parameters
        ----------
        temperature : float, optional
            Where to take x. By default x is the returned set.

        Returns
        -------
        pandas.DataFrame
            A row for each node: whether it is `chosen` in the end, its `x` and its `derivative`.
        """
        import pandas as pd

        index = pd.Index(self._result.nodes, name="node", tupleize_cols=False)
        return pd.DataFrame(self._result.columns(temperature), index=index)

    def to_networkx(self, temperature: float | None = None) -> "nx.Graph[Hashable]":
        """Give the graph back, with the columns of `to_pandas` as node attributes.

        Parameters
        ----------
        temperature : float, optional
            Where to take x. By default x is the returned set.

        Returns
        -------
        networkx.Graph or networkx.DiGraph

        Raises
        ------
        InputError
            If the run was on a `ValueOracle`, which has no graph.
        """
        graph = self._result.graph("to_networkx").to_networkx()
        for attribute, values in self._result.columns(temperature).items():
            for node, value in zip(self._result.nodes, values, strict=True):
                graph.nodes[node][attribute] = value
        return graph

    def to_plotly(self) -> "Figure":
        """Plot F, its bound, the best value so far and OPT against the temperature.

        Returns
        -------
        plotly.graph_objects.Figure
        """
        from .to_plotly import to_plotly

        return to_plotly(self._result)

    def to_pyvis(self, temperature: float | None = None) -> "Network":
        """Make a network to drag about. Its HTML is one file, which works offline.

        Parameters
        ----------
        temperature : float, optional
            Where to take x. By default x is the returned set.

        Returns
        -------
        pyvis.network.Network

        Raises
        ------
        InputError
            If the run was on a `ValueOracle`, or the graph is too large to drag.
        """
        from .to_pyvis import to_pyvis

        return to_pyvis(self._result, temperature)

    def save_html(self, path: str | os.PathLike[str]) -> None:
        """Write the player and this run as one file, which needs no Python and no network.

        Parameters
        ----------
        path : str or path-like

        Raises
        ------
        InputError
            If the file cannot be written.
        """
        from .notebook import player_page

        write_page(path, player_page(self._result))

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {self._result.brief}>"

    def _repr_html_(self) -> str:
        from .notebook import cell

        return cell(self._result)


class Trace(_Exports, UnconstrainedRun):
    """A run of Algorithm 1, as `anneal` returns it. In a notebook it shows as the player.

    The attributes below are public, and so are `state`, `bound`, `save_html` and the methods
    whose names start with `to_`. All others may change.

    Attributes
    ----------
    set : tuple of str
        The best of all the sets met and their complements, by the names of its vertices.
    nodes : tuple
        The same set, as the caller's own objects.
    value : float
        f of that set.
    guarantee : float or None
        The largest share of OPT that is proven for this instance and this `delta`, with the
        grid's error taken off. None for a sampled run.
    settings : dict
        The `delta` that it used, and for a sampled function its `samples` and `max_calls`.
    flips : tuple of Flip
        Every move, in order.

    Examples
    --------
    >>> import subanneal
    >>> run = subanneal.anneal(subanneal.sample("figure-3"))
    >>> run.value, len(run.flips), run.state(0.75).F
    (35.0, 8, 16.25)
    """

    def state(self, p: float) -> State:
        """Look at the run after its local search at the last grid point not above p.

        Parameters
        ----------
        p : float
            From 1/2 to 1.

        Returns
        -------
        State

        Raises
        ------
        InputError
            If p is out of range.
        """
        return super().state(p)

    def bound(self, p: float, opt: float) -> float | None:
        """Compute this run's lower bound on F.

        Parameters
        ----------
        p : float
            From 1/2 to 1.
        opt : float
            OPT, or the value of any set in its place.

        Returns
        -------
        float or None
            None at p = 1/2, and for a sampled run, whose local optima are only approximate.
        """
        return super().bound(p, opt)


class MatroidTrace(_Exports, MatroidRun):
    """A run of Algorithm 2, as `anneal_matroid` returns it. In a notebook it shows as the player.

    The attributes below are public, and so are `state`, `bound`, `save_html` and the methods
    whose names start with `to_`. All others may change.

    Attributes
    ----------
    set : tuple of str
        The better of the rounded set and the best complementary set, by the names of its vertices.
    nodes : tuple
        The same set, as the caller's own objects.
    value : float
        f of that set.
    guarantee : float or None
        The paper's share of OPT, 0.325, if `steps` is at least n⁴ and F is exact. Else None.
    settings : dict
        The `steps` that it used, and for a sampled function its `samples` and `max_calls`.

    Examples
    --------
    >>> import subanneal
    >>> run = subanneal.anneal_matroid(subanneal.sample("figure-3"), limit=1)
    >>> run.set, run.value
    (('4',), 16.0)
    """

    def state(self, t: float) -> State:
        """Look at the run after its local search at the last grid point not above t.

        Parameters
        ----------
        t : float
            From 0 to 1.

        Returns
        -------
        State

        Raises
        ------
        InputError
            If t is out of range.
        """
        return super().state(t)

    def bound(self, t: float, opt: float) -> float | None:
        """Compute this run's lower bound on F.

        Parameters
        ----------
        t : float
            From 0 to 1.
        opt : float
            OPT, or the value of any independent set in its place.

        Returns
        -------
        float or None
            It holds at every N. None for a sampled run, whose local optima are only approximate.
        """
        return super().bound(t, opt)
