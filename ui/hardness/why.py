"""Why a symmetry gap limits every value-oracle algorithm, with the blow-up experiment."""

import numpy as np
import streamlit as st

from core.hardness import blow_up

from ..parameters.kinds import MAX_SEED
from ..state import settings
from ..widgets import figures
from .controls import gadget_controls, reduced

_ARGUMENT = r"""
**Theorem 5.1, in plain words.** Replace each vertex by $m$ copies and shuffle their names. A set
now stands for the point $x$ that says what share of each vertex's copies it holds. An algorithm
that can only ask for values cannot tell apart the copies of vertices in one orbit, so each query
takes about the same share of each: it lands near a symmetric point $\bar x$.

The proof then bends $F$ slightly, so that near those points it depends on $\bar x$ alone. The
answers give nothing away, and short of exponentially many queries the algorithm never finds the
lopsided optimum. It cannot beat the best symmetric value, the gap times OPT, by any fixed margin.
"""


def show() -> None:
    chosen = reduced(gadget_controls(), tails=10, hyperedges=5)
    words, distances, values = st.columns([4, 3, 3])
    with words:
        st.markdown(_ARGUMENT)
        st.number_input("Seed", 0, MAX_SEED, width=160, **settings.bound("seed"))
    rounds = blow_up(chosen, seed=settings.get("seed"))
    copies = [queries.copies for queries in rounds]
    each = np.repeat(copies, len(rounds[0].values))
    with words:
        first, last = rounds[0], rounds[-1]
        st.markdown(
            f"**The experiment** draws {len(first.values)} random feasible queries for each $m$. "
            rf"Their mean distance from $\bar x$ falls from {first.distances.mean():.3f} with one "
            f"copy to {last.distances.mean():.3f} with {last.copies:,}, where the best of them "
            f"is worth {last.values.max():.3f}."
        )
    with distances:
        plot = figures.figure("copies m", "distance from x̄", height=480)
        figures.add_cloud(plot, "a query", each, np.concatenate([r.distances for r in rounds]))
        figures.add_line(plot, "mean", copies, [r.distances.mean() for r in rounds], "ink")
        plot.update_xaxes(type="log", tickvals=copies).update_yaxes(rangemode="tozero")
        figures.show(plot, "blow-up-distances")
    with values:
        plot = figures.figure("copies m", "F(x)", height=480)
        figures.add_cloud(plot, "a query", each, np.concatenate([r.values for r in rounds]))
        figures.add_line(plot, "OPT", copies, [chosen.opt] * len(copies), "opt")
        figures.add_line(plot, "F(x̄)", copies, [chosen.symmetric_opt] * len(copies), "soft")
        plot.update_xaxes(type="log", tickvals=copies)
        figures.show(plot, "blow-up-values")
