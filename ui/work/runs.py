"""Runs of the two algorithms, made ready for the player."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass

from core import Instance, LimitError, Optimum
from core.matroid import anneal_matroid
from core.playback.film import Film, make_film
from core.report import optimum_after
from core.run import Run
from core.support import Progress
from core.unconstrained import anneal

from .jobs import job

MAX_PAGE_FLIPS = 1_000_000


@dataclass(frozen=True, eq=False)
class PageRun:
    instance: Instance
    film: Film
    known_optimum: Optimum
    """What the run itself shows about OPT."""
    editable: bool = False
    """Whether the player may try other weights."""
    before: "PageRun | None" = None
    """The run with the graph's own weights, if others are being tried."""


def unconstrained_run(
    instance: Instance,
    *,
    delta: float | None = None,
    rule: str = "first",
    start: Sequence[str] = (),
) -> PageRun:
    free = instance.with_constraint(None) if instance.constraint else instance
    return run_for_page(
        "Running Algorithm 1",
        free,
        (delta, rule, tuple(start)),
        lambda progress: anneal(
            free, delta=delta, rule=rule, start=start, max_flips=MAX_PAGE_FLIPS, progress=progress
        ),
    )


def matroid_run(instance: Instance, steps: int | None = None) -> PageRun:
    return run_for_page(
        "Running Algorithm 2",
        instance,
        steps,
        lambda progress: anneal_matroid(instance, steps=steps, progress=progress),
    )


def run_for_page(
    label: str, instance: Instance, settings: Hashable, algorithm: Callable[[Progress], Run]
) -> PageRun:
    def work(progress: Progress) -> PageRun | str:
        try:
            trace = algorithm(lambda share: progress(0.7 * share))
        except LimitError as error:
            if type(error) is not LimitError:  # The job's own time limit.
                raise
            return str(error)  # Kept, or every click would repeat a hopeless run.
        film = make_film(instance, trace, lambda share: progress(0.7 + 0.3 * share))
        return PageRun(instance, film, optimum_after(instance, trace, 0))

    def size(run: PageRun | str) -> int:
        if isinstance(run, str):
            return len(run)
        # An estimate. The trace counts only up to a point, or the longest runs would never be kept.
        stored = min(run.film.trace.stored_bytes, 2**26)
        return 3 * len(run.film.text) + 80 * int(instance.edge_sizes.sum()) + stored

    run = job(label, (instance.fingerprint, settings), work, size)
    if isinstance(run, str):
        raise LimitError(run)
    return run
