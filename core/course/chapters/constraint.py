"""Chapter 2: matroids, and Algorithm 2 with few enough sets to count."""

import numpy as np

from ...catalogue.samples import sample
from ...guarantees import MATROID
from ...matroid import MatroidRun, anneal_matroid
from ...model.constraint import Constraint, Group
from ...model.instance import Instance, names_of
from ...objectives import Cut
from ...support.text import braced, number, rounded_down
from ..lesson import (
    RIGHT_SLIDE,
    Chapter,
    Figure,
    Link,
    Slide,
    Stop,
    best_value,
    picture,
    run_figure,
    sample_link,
    slides_figure,
    when,
)

GRAPH = "rounding-wins"
SETS = 6
FULL = SETS // 2
"""The step at which the ceiling is 1/2, and each pair has just become full."""
T = FULL / SETS
CHECKED_GRAPH, CHECKED_SETS = "late-check", 20
POURED_GRAPH = Instance.from_edges(
    [("a", "b", 6), ("b", "a", 3), ("a", "c", 5), ("b", "c", 1)],
    positions={"a": (0, 0), "b": (0, 130), "c": (300, 65)},
    constraint=Constraint((Group(("a", "b"), 1, "pair"),)),
)
"""Arcs join the pair, so that F curves as one is poured into the other."""
POURS = 20


def chapter() -> Chapter:
    graph = sample(GRAPH)
    trace = anneal_matroid(graph, steps=SETS)
    figure, opt = run_figure(graph, trace), best_value(graph, trace)
    target, copies = round(0.75 * opt), trace.stages[FULL].counts[graph.index["a1"]]
    stops = [
        Stop(
            "Matroids",
            "Now there is a rule: a set may hold at most one vertex from each dashed pair, such as "
            "[a1 and a2](@a1,a2). Limits on groups are the simplest kind of [[matroid]]. A set "
            "that keeps the rule is called [[independent]], which just means allowed.",
            f"choose vertices until an allowed set cuts {target} or more.",
            f"The best cuts {number(opt)}. Plain local search would miss it, and take "
            "[the hub](@hub) alone. That is the best single vertex, with "
            f"{number(trace.stages[0].complementary.value)}, and beside it no other adds anything.",
            figure,
            "vertices",
            when("try", ("value", ">=", target), ("feasible", "==", True)),
            {"chosen": [], "answer": trace.set},
        ),
        Stop(
            "The ceiling",
            "Algorithm 2 works with chances in place of a set. A disc is as full as its vertex’s "
            "chance of being picked, and together the chances are called $x$. The run moves them "
            "to raise the average cut $F$. A pair adds up to at most 1, and no chance may pass "
            "the dashed [[ceiling]] $t$.",
            f"drag $t$ slowly up to {T:g}, and watch [the hub](@hub).",
            "Like noise, a low ceiling keeps the run from committing too soon. The hub fills a "
            "little at first. Then it empties, since the arcs into it are cut only when it is out.",
            figure,
            "slider",
            when("frame", ("temperature", ">=", T)),
            {"panels": ["graph", "chances"], "answer": T},
        ),
        Stop(
            "The N sets",
            "The algorithm stores the chances as $N$ allowed sets: a vertex’s chance is the share "
            "of the sets that hold it. So the chances keep the rule, whatever the matroid. To "
            f"keep things countable, $N$ is only {SETS} here.",
            "what is the chance of [a1](@a1)?",
            f"It is in {copies} of the {SETS} sets. To raise a chance is to put the vertex into "
            "one more set.",
            figure,
            "choice",
            when("choice"),
            {
                "panels": ["sets"],
                "place": {"at": T, "move": 0},
                "choices": [f"{count}/{SETS}" for count in range(1, SETS)],
                "answer": f"{copies}/{SETS}",
            },
        ),
        _exchange(trace, figure),
        _check(),
        _rounding(),
    ]
    return Chapter(
        "A constraint",
        "What if only some sets are allowed?",
        stops,
        "Under a rule, Algorithm 2 moves chances beneath a rising ceiling, and rounds them with no "
        "loss. In case they settle on the wrong vertices, a check searches the neglected ones, "
        f"and with enough sets the better of the two is worth {rounded_down(MATROID.guarantee)} "
        "$OPT$.",
        [
            sample_link("Play the hub’s run in finer steps", GRAPH, "matroid"),
            sample_link("Play the late check", CHECKED_GRAPH, "matroid"),
            Link("Draw groups of your own", "draw"),
        ],
    )


def _exchange(trace: MatroidRun, figure: Figure) -> Stop:
    names, now = trace.objective.vertices, trace.stages[FULL]
    trades = ", and ".join(
        f"[{names[added]}](@{names[added]}) takes the place of {names[dropped]}"
        for _, added, dropped, _ in now.matching
    )
    return Stop(
        "The exchange",
        "When the ceiling rises, each vertex that was at it may enter one more set. But every set "
        "already holds one vertex of each pair. So to let [a1](@a1) in, [its partner](@a2) must "
        "leave.",
        "raise the ceiling, and watch the sets.",
        f"{trades}, in one set each, since they cut more. [c1 and c2](@c1,c2) are worth the same, "
        "so they stay. Thus $F$ rises, and every set keeps the rule.",
        figure,
        "button",
        when("frame", ("kind", "==", "relax"), ("step", "==", FULL)),
        {
            "panels": ["graph", "sets"],
            "place": {"at": T, "move": 0},
            "label": "Raise the ceiling",
            "steps": 1,
        },
    )


def _check() -> Stop:
    graph = sample(CHECKED_GRAPH)
    trace = anneal_matroid(graph, steps=CHECKED_SETS)
    slides = []
    for step, stage in enumerate(trace.stages):
        # The last threshold set holds every vertex, and only repeats the first search.
        level, found = max(
            stage.thresholds[:-1] or stage.thresholds, key=lambda t: t.solution.value
        )
        searched = np.flatnonzero(stage.counts <= level).tolist()
        among = braced(names_of(graph.vertices, stage.counts <= level))
        chosen = braced(names_of(graph.vertices, found.chosen))
        pictures = [
            picture(f"The chances cut **{stage.phi:.3g}** on average", graph, trace.x_at(step)),
            picture(
                f"The check’s set cuts **{number(found.value)}**",
                graph,
                found.chosen,
                searched=searched,
            ),
        ]
        status = f"The check searches among {among}, and finds {chosen}."
        slides.append(
            Slide(f"{step / CHECKED_SETS:.2f}", pictures, status, found.value == trace.value)
        )
    settled = names_of(graph.vertices, trace.rounded.chosen)
    return Stop(
        "The check",
        "Chances can settle on the wrong hill. On this graph a set may hold two vertices, and "
        f"they will drift to [{' and '.join(settled)}](@{','.join(settled)}), which cut only "
        f"{number(trace.rounded.value)}. So at each $t$, a [[check]] leaves out the vertices with "
        "the highest chances, and runs a plain local search among the rest.",
        f"drag $t$ up until the check beats {number(trace.rounded.value)}.",
        "While it may take [e](@e), the search is lured there too. Once e has a higher chance "
        f"than [{' and '.join(trace.set)}](@{','.join(trace.set)}), it is left out, and the "
        f"search finds the best set, {number(trace.value)}. So the check looks where the chances "
        "do not.",
        slides_figure(slides),
        "slider",
        RIGHT_SLIDE,
        {"label": "$t$", "first": CHECKED_SETS // 4},
    )


def _rounding() -> Stop:
    cut, middle = Cut(POURED_GRAPH), POURS // 2
    points = [np.array([k / POURS, 1 - k / POURS, 0]) for k in range(POURS + 1)]
    line = [(float(x[0]), cut.extension(x)) for x in points]
    low, start, high = (number(line[k][1]) for k in (0, middle, POURS))
    ticks = [(0, "all in b"), (0.5, "half each"), (1, "all in a")]
    lines = [
        {"name": "F", "label": "", "style": {"stroke": "ink", "width": 3}, "points": line},
        {
            "name": "start",
            "label": "$F$ before pouring",
            "style": {"stroke": "soft", "width": 1.6, "dash": [6, 4]},
            "points": [(0, line[middle][1]), (1, line[middle][1])],
        },
    ]
    chart = {
        "across": {"low": -0.06, "high": 1.06, "ticks": ticks},
        "up": {"low": 0.8 * line[0][1], "high": 1.05 * line[-1][1]},
        "lines": lines,
    }
    ends = {
        0: f"That is a set, but $F$ fell from {start} to {low}. Pour the other way.",
        POURS: f"That is a set, and $F$ rose from {start} to {high}.",
    }
    slides = [
        Slide(
            f"{x[0]:.2f}",
            [
                picture(f"$F$ = **{line[k][1]:.3g}**", POURED_GRAPH, x),
                {"caption": "$F$ along the pour", "chart": {**chart, "dot": line[k]}},
            ],
            ends.get(k, ""),
            k == POURS,
        )
        for k, x in enumerate(points)
    ]
    return Stop(
        "Rounding",
        "In the end we need one set, not chances. Suppose that [the pair a and b](@a,b) are half "
        "full each. [[Pipage rounding]] pours one into the other, until one is full and the other "
        "empty. Their sum stays 1, so the rule holds all the way.",
        "pour both ways, and end at a set that is no worse than [the start](@start).",
        "Along a pour, [$F$](@F) always curves upwards, like a bowl. So one of its two ends is at "
        "least as high as the start, and rounding takes that one. It never loses.",
        slides_figure(slides),
        "slider",
        RIGHT_SLIDE,
        {"label": "a’s chance", "first": middle},
    )
