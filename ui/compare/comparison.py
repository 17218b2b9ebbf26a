"""Annealing beside its rivals: the verdict, the chart and the table."""

import statistics

from core import Optimum
from core.baselines.compare import Entry
from core.runs.report import opt_text, ratio_text
from core.support.text import duration, number

from ..widgets import figures
from ..widgets.messages import table


def verdict(entries: list[Entry], optimum: Optimum) -> str:
    ours, *rivals = entries
    bar = ours.best * (1 + 1e-9)
    said = f"Annealing gets {number(ours.best)}, and OPT is {opt_text(optimum)}."
    better = [f"{e.name.lower()} ({number(e.mean)})" for e in rivals if e.mean > bar]
    lucky = [f"{e.name.lower()} ({number(e.best)})" for e in rivals if e.mean <= bar < e.best]
    if better:
        said += f" It loses to {', '.join(better)}."
    if lucky:
        said += f" It is beaten by the luckiest run of {', '.join(lucky)}."
    if not better and not lucky:
        said += " No rival does better here."
    strongest = max(entries, key=lambda entry: entry.guarantee or 0)
    return f"{said} The best guarantee belongs to {strongest.name.lower()}."


def chart(entries: list[Entry], optimum: Optimum) -> None:
    plot = figures.figure("value of the cut", height=90 + 36 * len(entries))
    rows = range(len(entries))
    plot.add_bar(
        x=[entry.mean for entry in entries],
        y=list(rows),
        orientation="h",
        name="value, or mean value",
        marker={"color": figures.colour("set"), "opacity": 0.35},
        width=0.62,
    )
    runs = [(value, row) for row, e in enumerate(entries) if e.randomised for value in e.values]
    if runs:
        figures.add_cloud(plot, "one seeded run", *zip(*runs, strict=True))
    span = (-0.5, len(entries) - 0.5)
    name = "OPT" if optimum.proven else "OPT lies between these"
    figures.add_line(plot, name, [optimum.lower] * 2, span, "opt")
    if not optimum.proven:
        figures.add_line(plot, name, [optimum.upper] * 2, span, "opt")
        plot.data[-1].showlegend = False
    names = [entry.name for entry in entries]
    plot.update_yaxes(tickvals=list(rows), ticktext=names, range=span[::-1], zeroline=False)
    plot.update_xaxes(range=[0, 1.02 * optimum.upper or 1])
    figures.show(plot, "comparison")


def details(entries: list[Entry], optimum: Optimum) -> None:
    rows = [
        [e.name, _value(e), ratio_text(optimum, e.mean), duration(e.seconds), e.statement]
        for e in entries
    ]
    table(["Algorithm", "Value", "Ratio to OPT", "Time", "Guarantee"], rows, name="Comparison")


def _value(entry: Entry) -> str:
    if not entry.randomised:
        return number(entry.best)
    spread = f"{statistics.stdev(entry.values):.3g}"
    span = f"{number(min(entry.values))} to {number(entry.best)}"
    return f"mean {number(entry.mean)}, s.d. {spread}, range {span}"
