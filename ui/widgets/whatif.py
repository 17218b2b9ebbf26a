"""“What if?”: a run with some weights changed, which leaves the graph itself as it is."""

from collections.abc import Callable, Mapping
from dataclasses import replace

import numpy as np
import streamlit as st

from core import Instance, SubannealError
from core.playback.schema import WhatIfData

from ..parameters import MAX_TRIED_WEIGHT
from ..state.session import WhatIf, session
from ..work.jobs import PageStopped
from ..work.runs import PageRun


def run_with_what_if(instance: Instance, run_of: Callable[[Instance], PageRun]) -> PageRun:
    """The run of the instance, or of its changed copy while the user is trying weights."""
    before, changed = run_of(instance), _with_weights(instance, session().what_if_weights)
    if changed is instance:
        st.empty()  # In place of the second run's progress bar, so that the player stays put.
        return replace(before, editable=True)
    try:
        return replace(run_of(changed), editable=True, before=before)
    except (PageStopped, SubannealError):
        session().what_if = None
        raise


def ask_what_if(weights: Mapping[str, float], *, keep: bool) -> None:
    """Take the player's weights, by edge. With `keep`, the changed graph becomes the user's own."""
    current = session()
    changes = {int(edge): float(weight) for edge, weight in weights.items()}
    current.what_if = None if keep else WhatIf(current.instance.fingerprint, changes)
    if keep:
        changed = _with_weights(current.instance, changes)
        # A part has no description, which might no longer be true.
        kept = changed.part(np.ones(len(changed.vertices), dtype=np.bool_), changed.weights > 0)
        current.show_own(kept.with_constraint(changed.constraint))


def what_if_data(run: PageRun) -> WhatIfData | None:
    """What the player draws faintly behind a changed run."""
    if run.before is None:
        return None
    old, film = run.before.instance.weights, run.before.film
    edges = np.flatnonzero(old != run.instance.weights).tolist()
    return {
        "changes": [{"edge": edge, "was": old[edge]} for edge in edges],
        "value": film.trace.value,
        "temperature": film.frames["temperature"][: film.sweep],
        "phi": film.frames["phi"][: film.sweep],
        "best": film.frames["best"][: film.sweep],
    }


def _with_weights(instance: Instance, changes: Mapping[int, float]) -> Instance:
    weights = instance.weights.copy()
    for edge, weight in changes.items():
        if 0 <= edge < len(weights) and 0 <= weight <= MAX_TRIED_WEIGHT:
            weights[edge] = weight
    return instance if (weights == instance.weights).all() else replace(instance, weights=weights)
