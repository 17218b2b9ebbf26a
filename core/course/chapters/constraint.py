"""Chapter 2: matroids, and Algorithm 2 with few enough sets to count."""

import math

from ...catalogue.samples import sample
from ...guarantees import MATROID
from ...matroid import MatroidRun, anneal_matroid
from ...matroid.point import NOTHING
from ...support.text import braced, counted, number
from ..lesson import Chapter, Link, Stage, Stop, best_value, run_stage, sample_link, when

GRAPH = "committee"
SETS = 10


def chapter() -> Chapter:
    graph = sample(GRAPH)
    trace = anneal_matroid(graph, steps=SETS)
    stage, opt = run_stage(graph, trace), best_value(graph, trace)
    target, middle = round(0.75 * opt), SETS // 2
    counts = trace.stages[middle].counts
    highest = graph.vertices[int(counts.argmax())]
    stops = [
        Stop(
            "Matroids",
            "Now a set may hold at most one vertex from each of the groups a, b and c. A set that "
            "keeps the rule is called [[independent]]. Some edges here are [[hyperedges]]: any "
            "one tail will do.",
            f"click vertices until an independent set cuts {target} or more.",
            f"The best cuts {number(opt)}. Such a rule is a [[matroid]]: parts of an independent "
            "set are independent, and a smaller one can always take some vertex from a larger one.",
            stage,
            "graph",
            when("try", ("value", ">=", target), ("feasible", "==", True)),
            {"tab": "try", "chosen": [], "view": "network"},
        ),
        Stop(
            "The ceiling",
            "Blurring a set could break the rule. So Algorithm 2 moves the chances $x$ "
            "themselves, and keeps each group’s total within its limit. No $x_i$ may pass the "
            "[[ceiling]] $t$, which starts at 0.",
            f"drag the $t$ slider to {middle / SETS:g} or beyond.",
            "A low ceiling makes $x$ spread its bets. As $t$ rises the groups fill up, and the "
            "stronger vertices crowd out the weaker.",
            stage,
            "slider",
            when("frame", ("temperature", ">=", middle / SETS)),
            {"tab": "x", "view": "sides"},
            watch="graph",
        ),
        Stop(
            "The N sets",
            "The algorithm stores $x$ as the average of $N$ independent sets, so that $x$ stays "
            f"in the [[polytope]]. Here $N$ = {SETS}. Vertex {highest} has $x_i$ = "
            f"{counts.max() / SETS:g}: how many of the sets hold it?",
            "open the Steps tab, which lists the sets, and count.",
            f"{counts.max()} of the {SETS}. The smallest step, $δ = 1/N$, puts a vertex into one "
            "more set, or one fewer. The [[local search]] takes such steps while they raise $F$.",
            stage,
            "tabs",
            when("tab", ("name", "==", "steps")),
            {"tab": "x", "place": {"at": middle / SETS, "move": 0}},
        ),
        _exchange(trace, stage),
        _check(),
        Stop(
            "Rounding",
            "At the end we need a set, not chances. [[Pipage rounding]] takes the best $x$ of the "
            "run, and pours chance from one vertex into another of its group, until one is full "
            "or empty.",
            "step forward (the → key) to the end.",
            f"In {counted(len(trace.rounding), 'move')}, $F$ = "
            f"{number(trace.stages[trace.peak].phi)} became a set that cuts "
            f"{number(trace.rounded.value)}. Along each pour $F$ is convex, so one of the two "
            "directions never loses.",
            stage,
            "buttons",
            when("frame", ("kind", "==", "done")),
            {"tab": "rounding", "view": "sides", "place": {"at": 1, "move": 2}},
            watch="graph",
        ),
    ]
    return Chapter(
        "A constraint",
        stops,
        "At each $t$: search, check, exchange. Then round, and return the better of that set and "
        "the best check. With enough sets, the paper proves "
        f"{math.floor(MATROID.guarantee * 1000) / 1000} $OPT$. But where do such numbers come "
        "from?",
        [
            sample_link("Play this run in finer steps", GRAPH, "matroid"),
            sample_link("See rounding beat every check", "rounding-wins", "matroid"),
            Link("Draw groups of your own", "draw"),
        ],
    )


def _exchange(trace: MatroidRun, stage: Stage) -> Stop:
    step, (_, added, dropped, weight) = next(
        (step, now.matching[0])
        for step, now in enumerate(trace.stages)
        if len(now.matching) == 1 and now.matching[0].dropped != NOTHING
    )
    names = trace.objective.vertices
    return Stop(
        "The exchange",
        "When the ceiling rises, each [[saturated]] vertex could enter one more set. But the "
        "groups are full, so another vertex must leave. A [[matching]] picks the trades that gain "
        "most in all.",
        "step forward (the → key) until the ceiling rises.",
        f"Only one trade gains: {names[added]} takes the place of {names[dropped]} in one set, as "
        f"its [[derivative]] is higher by {number(weight)}. This is how Algorithm 2 cools.",
        stage,
        "buttons",
        when("frame", ("kind", "==", "relax"), ("step", "==", step)),
        {"tab": "sets", "view": "sides", "place": {"at": step / SETS, "move": 0}},
        watch="tabs",
    )


def _check() -> Stop:
    graph = sample("check-wins")
    trace = anneal_matroid(graph, steps=SETS)
    return Stop(
        "The check",
        "A complement is seldom independent. In its place comes the [[complementary check]]: for "
        "each level $λ$, a plain local search among the vertices with $x_i ≤ λ$. Here is a graph "
        "that needs it.",
        "step forward once (the → key), to the check.",
        f"It finds {braced(trace.set)}, which cuts {number(trace.value)}. In this whole run $F$ "
        f"never gets past {number(trace.stages[trace.peak].phi)}, so the check’s set is the "
        "answer.",
        run_stage(graph, trace),
        "buttons",
        when("frame", ("kind", "==", "check"), ("complement", ">=", trace.value)),
        {"tab": "sets", "view": "network", "place": {"at": 0.7, "move": 0}},
        watch="tabs",
    )
