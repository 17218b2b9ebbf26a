"""The lemmas, checked on the current instance."""

from core.theory.checks import lemmas_data, stops_of

from ..frame import constraint_editor
from ..frame.toolbar import graph_picker, switcher, toolbar
from ..state import settings
from ..state.session import session
from ..widgets.exhibit import mount
from ..work import solver
from ..work.jobs import job
from ..work.runs import matroid_run, unconstrained_run


def controls() -> None:
    switcher(
        "algorithm",
        {1: "Algorithm 1", 2: "Algorithm 2"},
        lambda: settings.put(s0=None, value0=None, beta=None),
    )
    with toolbar(width="content"):
        graph_picker()


def show() -> None:
    instance = session().instance
    if settings.get("algorithm") == 1:
        run, at = unconstrained_run(instance), settings.get("p")
    else:
        run, at = matroid_run(constraint_editor.playable(instance)), settings.get("t")
    optimum, _ = solver.optimum(run.instance, run.known_optimum)
    also = () if at in stops_of(run.instance, run.film.trace) else (at,)
    key = (run.film.id, optimum.lower, optimum.upper, also)
    data = job(
        "Checking the lemmas",
        key,
        lambda progress: lemmas_data(run.instance, run.film.trace, optimum, also, progress),
        lambda made: 10_000 * len(made["frames"]),
    )
    mount(repr(key), data)
