"""The same run as one would first show it: a slider, a pyvis frame and a Plotly chart."""

import re

import plotly.graph_objects as go
import streamlit as st
from pyvis.network import Network

from core import Instance, State, anneal
from core.catalogue.generators import random_digraph
from core.drawing.layout import coordinates

_TELL_WHEN_DRAWN = "<script>requestAnimationFrame(() => parent.postMessage('drawn', '*'));"


@st.cache_resource
def run() -> tuple[Instance, list[list[float]], list[State]]:
    graph = random_digraph(50, 225, seed=0)
    trace = anneal(graph)
    return graph, coordinates(graph).tolist(), [trace.state(0.5 + k / 200) for k in range(101)]


graph, points, states = run()
state = states[st.slider("step", 0, 100)]
network = Network(height="400px", directed=True, cdn_resources="in_line")
network.toggle_physics(False)
for name, (x, y) in zip(graph.vertices, points, strict=True):
    colour = f"rgba(0, 98, 158, {state.x[name]})"
    network.add_node(name, label=name, x=x, y=y, color=colour)
for (tail,), (head,), _ in graph.edges:
    network.add_edge(tail, head, color="orange" if state.x[tail] > 0.5 > state.x[head] else "grey")
# Without Bootstrap from its CDN, which would leave the machine and only slow this page.
html = re.sub(
    r'<(link|script)\s[^<>]*?"https://[^<>]*>(\s*</script>)?', "", network.generate_html()
)
st.iframe(f"{html}{_TELL_WHEN_DRAWN}</script>", height=420)
chart = go.Figure(go.Scatter(x=[s.temperature for s in states], y=[s.F for s in states]))
chart.add_vline(state.temperature)
st.plotly_chart(chart)
