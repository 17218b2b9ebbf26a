"""“What if?”: a run with some weights changed, which leaves the graph itself as it is."""

from collections.abc import Callable, Mapping
from dataclasses import replace

import numpy as np
import streamlit as st

from core import Instance, SubannealError
from core.playback.schema import Trial

from ..parameters import MAX_TRIED_WEIGHT
from ..state.session import session
from ..work.jobs import PageStopped
from ..work.runs import PageRun


def run_with_what_if(instance: Instance, run_of: Callable[[Instance], PageRun]) -> PageRun:
    """The run of the instance, or of its changed copy while the user is trying weights."""
    opening, fingerprint = session().opening, session().instance.fingerprint
    if opening.setdefault("whatif-graph", fingerprint) != fingerprint:
        opening.update({"whatif": {}, "whatif-graph": fingerprint})
    before, changed = run_of(instance), _reweighed(instance, opening.get("whatif", {}))
    if changed is instance:
        st.empty()  # In place of the second run's progress bar, so that the player stays put.
        return replace(before, editable=True)
    try:
        return replace(run_of(changed), editable=True, before=before)
    except (PageStopped, SubannealError):
        del opening["whatif"]
        raise


def reweigh(weights: Mapping[str, float], *, keep: bool) -> None:
    """Take the player's order. With `keep`, the changed graph becomes the user's own."""
    current = session()
    changes = {int(edge): float(weight) for edge, weight in weights.items()}
    current.opening["whatif"] = {} if keep else changes
    if keep:
        changed = _reweighed(current.instance, changes)
        # A part has no description, which might no longer be true.
        kept = changed.part(np.ones(len(changed.vertices), dtype=np.bool_), changed.weights > 0)
        current.show_own(kept.with_constraint(changed.constraint))


def trial_of(run: PageRun) -> Trial | None:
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


def _reweighed(instance: Instance, changes: Mapping[int, float]) -> Instance:
    weights = instance.weights.copy()
    for edge, weight in changes.items():
        if 0 <= edge < len(weights) and 0 <= weight <= MAX_TRIED_WEIGHT:
            weights[edge] = weight
    return instance if (weights == instance.weights).all() else replace(instance, weights=weights)
