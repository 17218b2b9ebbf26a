"""Annealing beside its rivals on the current instance."""

import math
import re
from collections.abc import Sequence
from contextlib import suppress

import streamlit as st

from core import Instance, LimitError, Optimum
from core.baselines.compare import ANNEALING, Entry, annealing, measure, rivals
from core.baselines.rival import Rival
from core.baselines.tables import entries_csv, sets_csv
from core.course.prose import marked
from core.guarantees import UNCONSTRAINED, share_text
from core.report import credit_text, ratio_text
from core.support.text import duration, number

from ..frame import constraint_editor
from ..frame.toolbar import graph_picker, toolbar, upload_button
from ..state import settings
from ..state.session import session
from ..text import message, prose
from ..widgets.picture import show_picture
from ..work import solver
from ..work.jobs import PageStopped, job
from . import parts, wording

_ENDPOINTS_TIMES_REPEATS = 2_000_000


def show() -> None:
    with toolbar():
        instance = session().instance
        graph_picker()
        upload_button()
        constraint_editor.size_limit(instance)
        with st.popover("Settings"), st.container(width=300):
            parts.seed_input()
            st.number_input("Runs of each randomised rival", 2, 200, **settings.bound("repeats"))
        downloads = st.popover("Download")
    if instance.constraint:
        instance = constraint_editor.playable(instance)
    entries = _entries(instance)
    best = max(entries, key=lambda entry: entry.best)
    found = Optimum(best.best, math.inf, best.best_set, parts.in_a_sentence(best.name))
    optimum, pending = solver.optimum(instance, found)
    sets = {entry.name: entry.best_set for entry in entries}
    sets["Optimum" if optimum.proven else "Best known"] = optimum.set
    with downloads:
        parts.download("The table, as CSV", "comparison", lambda: entries_csv(entries, optimum))
        parts.download("Every set, as CSV", "sets", lambda: sets_csv(instance, sets))
        parts.download_chart()
    st.html(f'<div class="sa-message" role="status">{wording.summary(entries, optimum)}</div>')
    left, right = st.columns([7, 4])
    with left, st.container(gap="xsmall"):
        _table(entries, optimum, constrained=bool(instance.constraint))
        searching = " The search goes on." if pending else ""
        prose(f"$OPT$: {credit_text(optimum)}.{searching}", quiet=True)
        for note in wording.notes(entries):
            prose(note, quiet=True)
    with right, st.container(gap="xsmall"):
        _picture(instance, sets, [*(entry.best for entry in entries), optimum.lower])


def _entries(instance: Instance) -> list[Entry]:
    """Run each algorithm, the rivals first, so that they show whatever becomes of annealing."""
    affordable = _ENDPOINTS_TIMES_REPEATS // max(int(instance.edge_sizes.sum()), 1)
    seed, repeats = settings.get("seed"), min(settings.get("repeats"), max(affordable, 2))

    def measured(label: str, algorithms: list[Rival], *key: int) -> list[Entry]:
        return job(
            label,
            (instance.fingerprint, *key),
            lambda progress: measure(instance, algorithms, seed, repeats, progress),
            lambda found: sum(64 * len(entry.best_set) for entry in found),
        )

    if repeats < settings.get("repeats"):
        prose(f"This graph is large, so each randomised rival runs {repeats} times.", quiet=True)
    others = measured("Running the rivals", rivals(instance), seed, repeats)
    try:
        with suppress(PageStopped):
            return measured("Running annealing", [annealing(instance)]) + others
    except LimitError as error:
        advice = "Clear “At most” to compare Algorithm 1, or pick a smaller graph."
        step = advice if instance.constraint else "Try other rules on the Algorithm 1 page."
        message("warning", f"Annealing is left out. {error} {step}")
    return others


def _table(entries: Sequence[Entry], optimum: Optimum, *, constrained: bool) -> None:
    full = optimum.upper or 1.0
    goal = parts.mark("opt", optimum.lower / full, optimum.upper / full)
    rows = []
    for entry in entries:
        runs = sorted(set(entry.values)) if entry.randomised else []
        marks = parts.mark("value", 0, entry.mean / full) + goal
        marks += "".join(parts.mark("run", value / full, value / full) for value in runs)
        ratio = ratio_text(optimum, entry.mean).removeprefix("between ").replace(" and ", "–")
        cells = _value(entry), ratio, _guarantee(entry, constrained), duration(entry.seconds)
        rows.append([entry.name, marks, *cells])
    keys = parts.legend(value="value", run="one run", opt=marked("$OPT$"))
    terms = map(marked, ("[[Ratio]]", "[[Guarantee]]"))
    parts.chart_table("Comparison", ["Algorithm", keys, "Value", *terms, "Time"], rows)


def _value(entry: Entry) -> str:
    if not entry.randomised:
        return number(entry.best)
    mean = entry.mean if len(set(entry.values)) == 1 else _shortened(entry.mean)
    return f"{number(mean)} <small>mean</small>"


def _shortened(value: float) -> float:
    return round(value) if value >= 1000 else float(f"{value:.4g}")


def _guarantee(entry: Entry, constrained: bool) -> str:
    if entry.guarantee is None:
        return "none"
    share = share_text(entry.guarantee)
    if entry.name == ANNEALING and not constrained:
        return f"{share} <small>paper {share_text(UNCONSTRAINED.guarantee)}</small>"
    return share + (" <small>mean</small>" if entry.randomised else "")


def _picture(instance: Instance, sets: dict[str, tuple[str, ...]], values: list[float]) -> None:
    # The last set changes its name when it is proven, and must keep its key.
    keys = [*(re.sub(r"\W+", "-", name.lower()) for name in list(sets)[:-1]), "optimum"]
    names = dict(zip(keys, sets, strict=True))
    shown = settings.get("rival") if settings.get("rival") in names else keys[0]
    st.selectbox(
        "Set shown",
        list(sets),
        label_visibility="collapsed",
        format_func=lambda name: f"Set: {parts.in_a_sentence(name)}",
        **settings.tied(
            "rival", names[shown], lambda name: settings.put(rival=keys[list(sets).index(name)])
        ),
    )
    title = f"f = {number(values[keys.index(shown)])}"
    show_picture("rival-set", instance, title, sets[names[shown]], height="var(--sa-rival-height)")
