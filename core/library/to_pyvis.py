"""A run as a pyvis network, with a page of our own.

pyvis's page fetches Bootstrap even when inlined, runs markup in the heading and in titles, and
copies a folder `lib` to wherever Python runs.
"""

import json
import os
import webbrowser
from html import escape
from importlib.resources import files
from pathlib import Path
from typing import Any

import numpy as np
from pyvis.network import Network

from ..drawing.layout import coordinates
from ..model.collecting import Ends
from ..model.instance import Instance
from ..playback.bundle import colour, script
from ..playback.html import document
from ..support import Floats
from ..support.text import number
from .notebook import framed
from .result import Result, check_draggable, write_page

_LIBRARY = "templates/lib/vis-9.1.2/vis-network.min.js"
_MAX_LABELLED_EDGES = 60


class OfflineNetwork(Network):  # type: ignore[misc]
    """pyvis's methods for nodes, edges and physics all work. Only the page differs."""

    key: tuple[tuple[str, str], ...] = ()
    """The legend: a class of network.css, and its meaning."""

    def generate_html(self, name: str = "", local: bool = True, notebook: bool = False) -> str:
        nodes, edges, heading, _, _, options = self.get_network_data()
        content = {"nodes": nodes, "edges": edges, "options": json.loads(options)}
        # With no "<" in the data, no name can end the script element.
        data = json.dumps(content, default=np.generic.item).replace("<", "\\u003c")
        library = files("pyvis").joinpath(_LIBRARY).read_text(encoding="utf-8")
        legend = "".join(f'<li class="{kind}">{escape(text)}</li>' for kind, text in self.key)
        self.html: str = document(
            heading,
            f"""<header><h1>{escape(heading)}</h1><ul class="key">{legend}</ul>
<label><input type="checkbox" id="physics"> Physics</label></header>
<main id="network" style="background: {escape(self.bgcolor)}"></main>
<script type="application/json" id="data">{data}</script>
<script>{library}</script>
<script>{script("network/network.js")}.start(vis);</script>""",
            "network/network.css",
        )
        return self.html

    def write_html(
        self,
        name: str | os.PathLike[str],
        local: bool = True,
        notebook: bool = False,
        open_browser: bool = False,
    ) -> None:
        write_page(name, self.generate_html())
        if open_browser:
            webbrowser.open(Path(name).resolve().as_uri())

    def save_graph(self, name: str | os.PathLike[str]) -> None:
        self.write_html(name)

    def show(self, name: str, local: bool = True, notebook: bool = True) -> "OfflineNetwork":
        self.write_html(name, open_browser=not notebook)
        return self

    def _repr_html_(self) -> str:
        return framed(self.generate_html(), self.heading, self.height)


def to_pyvis(result: Result, temperature: float | None) -> OfflineNetwork:
    """Draw a run as a pyvis network.

    A vertex's id is its name. A hyperedge is a junction, whose id is the edge's number.
    """
    instance, x = result.graph("to_pyvis"), result.x(temperature)
    check_draggable(instance)
    if temperature is None:
        shown = f"the returned set, worth {number(result.trace.value)}"
        key = ("Chosen", "Not chosen", "Cut", "Not cut")
    else:
        state = result.trace.state(temperature)
        shown = f"x at {result.trace.symbol} = {state.temperature:.4g}, where F = {number(state.F)}"
        key = ("x = 1", "x = 0", "Sure to be cut", "Never cut")
    network = OfflineNetwork(directed=True, heading=f"{instance.name or 'Your graph'}: {shown}")
    network.key = tuple(zip(("inside", "outside", "cut", "uncut"), key, strict=True))
    if (instance.edge_sizes > 2).any():
        network.key += (("junction", "Hyperedge"),)
    network.barnes_hut(-4000, 0.3, 120, 0.04, 0.3)
    network.toggle_stabilization(False)
    network.options.edges.smooth.enabled = False
    points = coordinates(instance)
    _add_vertices(network, instance, x, points)
    _add_edges(network, instance, x, points)
    return network


def _add_vertices(network: Network, instance: Instance, x: Floats, points: Floats) -> None:
    for name, share, (left, top) in zip(
        instance.vertices, x.tolist(), points.tolist(), strict=True
    ):
        network.add_node(
            name,
            title=f"{name}\nx = {number(share)}",
            color={"background": _between("paper", "set", share), "border": colour("set")},
            font={"color": colour("ink"), "size": 18, "strokeWidth": 4},
            borderWidth=2,
            size=14,
            x=left,
            y=top,
        )


def _add_edges(network: Network, instance: Instance, x: Floats, points: Floats) -> None:
    names, heaviest = instance.vertices, instance.weights.max(initial=0)
    labelled = len(instance.weights) <= _MAX_LABELLED_EDGES and (instance.weights != 1).any()
    sides = list(zip(instance.tails.lists(), instance.heads.lists(), strict=True))
    arcs = {(*tails, *heads) for tails, heads in sides}
    edges = zip(sides, instance.weights.tolist(), cut_chances(instance, x).tolist(), strict=True)
    for edge, ((tails, heads), weight, chance) in enumerate(edges):
        members = sorted({*tails, *heads})
        label = {"label": number(weight)} if labelled else {}
        style: dict[str, Any] = {
            "title": f"Weight {number(weight)}, cut with probability {number(chance)}",
            "color": _between("edge", "cut", chance),
            "width": 1 + 5 * weight / heaviest,
            "dashes": chance == 0,
            "arrows": {"to": {"enabled": tails != heads, "scaleFactor": 0.7}},
        }
        if len(members) == 2:
            tail, head = next((u, v) for u in tails for v in heads if u != v)
            if (head, tail) in arcs:
                style["smooth"] = {"enabled": True, "type": "curvedCW", "roundness": 0.15}
            _connect(network, names[tail], names[head], style | label)
            continue
        left, top = points[members].mean(axis=0).tolist()
        network.add_node(edge, shape="square", color=style["color"], size=5, x=left, y=top)
        network.get_node(edge).update({"label": "", "title": style["title"]} | label)
        for tail in tails:
            _connect(network, names[tail], edge, style | {"arrows": ""})
        for head in heads if tails != heads else ():
            _connect(network, edge, names[head], style)


def _connect(network: Network, tail: str | int, head: str | int, style: dict[str, Any]) -> None:
    """Add an edge directly, since `add_edge` would search the list of nodes twice."""
    network.edges.append({"from": tail, "to": head, **style})


def cut_chances(instance: Instance, x: Floats) -> Floats:
    """For each edge, the chance that a set drawn from x holds some tail and lacks some head."""

    def product(sides: Ends, factors: Floats) -> Floats:
        products = np.ones(len(instance.weights))
        np.multiply.at(products, sides.edge, factors[sides.vertex])
        return products

    no_tail, every_head = product(instance.tails, 1 - x), product(instance.heads, x)
    both = np.where(instance.overlap == 0, no_tail * every_head, 0)
    return np.clip(1 - no_tail - every_head + both, 0, 1)


def _between(first: str, second: str, share: float) -> str:
    ends = zip(*(bytes.fromhex(colour(name)[1:]) for name in (first, second)), strict=True)
    return "#" + bytes(round(a + share * (b - a)) for a, b in ends).hex()
