"""Chapter 2: matroids, and Algorithm 2 with few enough sets to count."""

from ...catalogue.samples import sample
from ...guarantees import MATROID
from ...matroid import MatroidRun, anneal_matroid
from ...model.instance import Instance
from ...support.text import braced, number, rounded_down
from ..lesson import (
    Chapter,
    Link,
    Stage,
    Stop,
    best_value,
    pictures_stage,
    run_stage,
    sample_link,
    when,
)

GRAPH = "rounding-wins"
SETS = 6
FULL = SETS // 2
"""The step at which the ceiling is 1/2, and each pair has just become full."""
T = FULL / SETS


def chapter() -> Chapter:
    graph = sample(GRAPH)
    trace = anneal_matroid(graph, steps=SETS)
    stage, opt = run_stage(graph, trace), best_value(graph, trace)
    target, copies = round(0.75 * opt), trace.stages[FULL].counts[graph.index["a1"]]
    checked = number(trace.stages[0].complementary.value)
    stops = [
        Stop(
            "Matroids",
            "Now there is a rule: a set may hold at most one vertex from each dashed pair. Limits "
            "on groups, like these, are the simplest kind of [[matroid]]. A set that keeps the "
            "rule is called [[independent]], which just means allowed.",
            f"choose vertices until an allowed set cuts {target} or more.",
            f"The best cuts {number(opt)}. Plain local search would miss it, and take the hub "
            f"alone. That is the best single vertex, with {checked}, and beside it no other adds "
            "anything.",
            stage,
            "vertices",
            when("try", ("value", ">=", target), ("feasible", "==", True)),
            {"chosen": []},
        ),
        Stop(
            "The ceiling",
            "Algorithm 2 works with chances in place of a set. Each vertex’s chance of being "
            "picked is drawn as a glass, and together they are called $x$. The run moves them to "
            "raise the average cut $F$. A pair adds up to at most 1, and no glass may pass the "
            "[[ceiling]] $t$.",
            f"drag $t$ slowly up to {T:g}, and watch the hub’s glass.",
            "Like noise, a low ceiling keeps the run from committing too soon, so to raise it is "
            "to cool. The hub fills a little at first. Then it empties, since the arcs into it "
            "are cut only when it is left out.",
            stage,
            "slider",
            when("frame", ("temperature", ">=", T)),
            {"figure": "tab", "tab": "rounding", "aside": True},
        ),
        Stop(
            "The N sets",
            "The algorithm stores the chances as $N$ allowed sets: a vertex’s chance is the share "
            "of the sets that hold it. So the chances keep the rule, whatever the matroid. To "
            f"keep things countable, $N$ is only {SETS} here.",
            "what is the chance of a1?",
            f"It is in {copies} of the {SETS} sets, so its glass is half full. To raise a chance "
            "is to put the vertex into one more set.",
            stage,
            "choice",
            when("choice"),
            {
                "figure": "tab",
                "tab": "sets",
                "place": {"at": T, "move": 0},
                "choices": [f"{count}/{SETS}" for count in range(1, SETS)],
                "answer": f"{copies}/{SETS}",
            },
        ),
        _exchange(trace, stage),
        _check(graph, trace),
        Stop(
            "Rounding",
            "By $t = 1$, more exchanges have filled a1 and b1. But we need one set, not chances. "
            "So [[pipage rounding]] pours one glass into another of its pair, until one is full "
            "or empty.",
            "pour.",
            "Of the two ways to pour, one never lowers $F$, and it takes that one. The full "
            f"glasses are the set {braced(trace.set)}. It cuts {number(trace.value)}, where plain "
            f"local search got {checked}.",
            stage,
            "button",
            when("frame", ("kind", "==", "round")),
            {
                "figure": "tab",
                "tab": "rounding",
                "place": {"at": 1, "move": 2},
                "button": "Pour",
                "steps": 1,
            },
        ),
    ]
    return Chapter(
        "A constraint",
        stops,
        "At each $t$, Algorithm 2 moves the chances while $F$ rises, runs the check, and makes "
        "the exchange. Then it rounds, and returns the better of that set and the best check. "
        f"With enough sets, the paper proves {rounded_down(MATROID.guarantee)} $OPT$.",
        [
            sample_link("Play this run in finer steps", GRAPH, "matroid"),
            sample_link("See a check beat the rounding", "check-wins", "matroid"),
            Link("Draw groups of your own", "draw"),
        ],
    )


def _exchange(trace: MatroidRun, stage: Stage) -> Stop:
    names, now = trace.objective.vertices, trace.stages[FULL]
    trades = ", and ".join(
        f"{names[added]} takes the place of {names[dropped]}"
        for _, added, dropped, _ in now.matching
    )
    return Stop(
        "The exchange",
        "When the ceiling rises, each vertex that was at it may enter one more set. But every set "
        "already holds one vertex of each pair. So to let one in, its partner must leave.",
        "raise the ceiling, and watch the sets.",
        f"{trades}, in one set each, since they cut more. c1 and c2 are worth the same, so they "
        "stay. Thus chance moves to the better vertices, $F$ rises, and every set keeps the rule.",
        stage,
        "button",
        when("frame", ("kind", "==", "relax"), ("step", "==", FULL)),
        {
            "figure": "tab",
            "tab": "sets",
            "place": {"at": T, "move": 0},
            "aside": True,
            "button": "Raise the ceiling",
            "steps": 1,
        },
    )


def _check(graph: Instance, trace: MatroidRun) -> Stop:
    now = trace.stages[FULL]
    found = now.complementary
    return Stop(
        "The check",
        f"Back at $t$ = {T:g}: what if the chances are on the wrong hill? As insurance, at each "
        "$t$ the [[complementary check]] runs a plain local search among the vertices with the "
        "lowest chances. Here the hub has the chance 0.",
        "run the check.",
        f"It finds the hub, which cuts {number(found.value)}, so this time the insurance was not "
        "needed. But the proof shows that whenever the chances stall far below $OPT$, the "
        "vertices that they neglect hold a good set.",
        pictures_stage(
            graph,
            (f"The chances at $t$ = {T:g} cut {number(now.phi)} on average", now.counts / SETS),
            (f"The check’s set cuts {number(found.value)}", found.chosen),
        ),
        "button",
        when("shown"),
        {"button": "Run the check"},
    )
