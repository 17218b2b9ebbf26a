"""The seeded generators, and networkx's named graphs."""

from collections.abc import Callable

import streamlit as st

from core import InputError, Instance
from core.catalogue import generators, named

from ..parameters import MAX_SEED
from ..state.session import session
from ..text import message

_MAX_VERTICES, _MAX_EDGES = 20_000, 100_000
_FIELDS = {
    "n": ("Vertices", 1, _MAX_VERTICES, 10),
    "arcs": ("Arcs", 0, _MAX_EDGES, 20),
    "edges": ("Edges", 0, _MAX_EDGES, 8),
    "max_tails": ("Most tails", 1, 20, 3),
    "max_weight": ("Largest weight", 1, 10**6, 1),
    "dimension": ("Dimension", 2, named.MAX_DIMENSION, 3),
    "seed": ("Seed", 0, MAX_SEED, 1),
}
"""Each argument's label, least and greatest value, and default."""
_FAMILIES: dict[str, tuple[Callable[..., Instance], tuple[str, ...]]] = {
    "Random digraph": (generators.random_digraph, ("n", "arcs", "max_weight", "seed")),
    "Random hypergraph": (
        generators.random_hypergraph,
        ("n", "edges", "max_tails", "max_weight", "seed"),
    ),
    "Random undirected graph": (generators.random_undirected, ("n", "edges", "seed")),
    "Cycle": (generators.cycle, ("n",)),
    "Tournament": (generators.tournament, ("n", "seed")),
    "Planted cut": (generators.planted_cut, ("n", "arcs", "max_weight", "seed")),
    "Scale-free digraph": (named.scale_free, ("n", "seed")),
    "Petersen graph": (named.petersen, ()),
    "Cube": (named.cube, ("dimension",)),
    "Complete graph": (named.complete, ("n",)),
    "Florentine families": (named.florentine_families, ()),
    "Les Misérables": (named.les_miserables, ()),
}


def generator_form() -> None:
    state = st.session_state
    family = st.selectbox("Family", _FAMILIES, on_change=lambda: state.pop("not-generated", None))
    generator, arguments = _FAMILIES[family]

    def generate() -> None:
        state.pop("not-generated", None)
        try:
            made = generator(**{name: state.get(f"generate-{name}") for name in arguments})
            session().show_own(made, afresh=True)
        except InputError as error:
            state["not-generated"] = str(error)

    with st.form("generate", border=False):
        with st.container(horizontal=True):
            for name in arguments:
                label, least, most, default = _FIELDS[name]
                st.number_input(label, least, most, default, key=f"generate-{name}", width=130)
        st.form_submit_button("Make the graph", on_click=generate, type="primary")
    if "not-generated" in state:
        message("error", state["not-generated"])
