"""Chapter 1: the problem, and Algorithm 1 on a graph where cooling matters."""

from itertools import permutations

from ...baselines.local import local_search
from ...catalogue.samples import sample
from ...guarantees import UNCONSTRAINED
from ...hardness import value_at
from ...model.instance import Instance
from ...support.text import number
from ...unconstrained import anneal
from ..lesson import Chapter, Link, Stage, Stop, best_value, run_stage, sample_link, when

GRAPH = "cooling-wins"
ROLLS = 100


def chapter() -> Chapter:
    graph = sample(GRAPH)
    trace = anneal(graph)
    stage, opt = run_stage(graph, trace), best_value(graph, trace)
    target, stuck = round(0.7 * opt), trace.objective.value(local_search(graph))
    past_the_flips = min(round(trace.flips[-1].p + 0.06, 1), 1)
    stops = [
        Stop(
            "The cut",
            "This Tour teaches the paper “Submodular Maximization by Simulated Annealing”. A set "
            "$S$ [[cuts]] an [[arc]] when it holds the tail but not the head. We want the weight "
            "that it cuts, $f(S)$, to be high.",
            f"click vertices in the graph until your set cuts {target} or more.",
            f"The best set cuts $OPT$ = {number(opt)}. Here there are only "
            f"{2 ** len(graph.vertices):,} sets to try, but each new vertex doubles that, so we "
            "settle for a sure share of $OPT$.",
            stage,
            "graph",
            when("try", ("value", ">=", target)),
            {"tab": "try", "chosen": []},
        ),
        _diminishing_returns(graph, stage),
        Stop(
            "Noise and F",
            "The algorithm holds a set $A$, and blurs it: members are drawn with chance $p$, the "
            "others with chance $1 − p$. Those chances are $x$, and $F(x)$ is the [[expected "
            "cut]].",
            f"roll the dice {ROLLS} times.",
            "The average closes in on $F(x)$. The algorithm [[flips]] a vertex in or out of $A$ "
            "whenever that raises $F$, even if it lowers $f$.",
            stage,
            "tabs",
            when("roll", ("count", ">=", ROLLS)),
            {"tab": "dice", "place": {"at": 0.7, "move": 0}},
        ),
        Stop(
            "Cooling",
            "To [[cool]] is to raise $p$ from 1/2, pure noise, to 1, no noise. Each vertex’s "
            "[[derivative]] says which side suits it. It drifts as $p$ rises, and the vertex "
            "flips when it crosses zero.",
            f"drag the $p$ slider to {past_the_flips:g} or beyond, and watch the lines cross zero.",
            f"Vertices flip at {len(set(trace.steps))} temperatures, and the run finds a cut of "
            f"{number(trace.value)}. On this graph, [[local search]] with no noise gets stuck at "
            f"{number(stuck)}.",
            stage,
            "slider",
            when("frame", ("temperature", ">=", past_the_flips - 0.005)),
            {"tab": "why", "view": "sides", "place": {"at": 0.51, "move": 0}},
            watch="tabs",
        ),
        _complement(),
        Stop(
            "The bound",
            "$Φ$ is $F$ after the flips at each $p$. The paper proves that $Φ$ must climb unless "
            "it, or the complement, is good already. That gives [[this run’s bound]], in green, "
            "whose highest point is [[secured]].",
            "click anywhere on the curves, and compare $Φ$ with the bound.",
            "$Φ$ never falls below the bound. On any graph at all, the best $A$ or $Ā$ is worth "
            f"at least {UNCONSTRAINED.guarantee:.2f} $OPT$: that is the paper’s first theorem.",
            stage,
            "chart",
            when("chart"),
            {"place": {"at": 1, "move": 0}, "curves": ["bound"]},
        ),
    ]
    return Chapter(
        "Annealing",
        stops,
        "That is all of Algorithm 1: blur a set, flip vertices while $F$ rises, cool a little, "
        "and repeat. It returns the best set or complement that it met. Next, not every set is "
        "allowed.",
        [
            sample_link("Play the whole run", GRAPH),
            sample_link("See it on 1,000 vertices", "planted-1000"),
            Link("Draw your own graph", "draw"),
        ],
    )


def _diminishing_returns(graph: Instance, stage: Stage) -> Stop:
    def gains(pair: tuple[str, ...]) -> tuple[float, float]:
        """What the first vertex adds to nothing, and to the second."""
        return value_at(graph, pair[:1]), value_at(graph, pair) - value_at(graph, pair[1:])

    pairs = [pair for pair in permutations(graph.vertices, 2) if gains(pair)[1] > 0]
    added, held = max(pairs, key=lambda pair: gains(pair)[0] - gains(pair)[1])
    alone, beside = map(number, gains((added, held)))
    return Stop(
        "Diminishing returns",
        f"Alone, vertex {added} cuts {alone}. Your set now holds vertex {held}. What will {added} "
        "add to it?",
        f"click vertex {added}.",
        f"Only {beside}. A vertex never adds more to a set than to a part of it: $f$ is "
        "[[submodular]]. The paper needs only that, and that $f$ is [[nonnegative]]. Cuts are one "
        "example.",
        stage,
        "graph",
        when("try", ("added", "==", added), ("value", "==", value_at(graph, [added, held]))),
        {"tab": "try", "chosen": [held]},
    )


def _complement() -> Stop:
    graph = sample("complement-wins")
    trace = anneal(graph)
    best, at = number(trace.value), trace.flips[trace.found[0] - 1].p
    return Stop(
        "The complement",
        "The algorithm also values the [[complement]] $Ā$ of every set that it meets: the same "
        "split, with the arcs that run the other way. On this second graph, that pays off.",
        f"step forward (the → key) until $f(Ā)$ reaches {best}.",
        f"$A$ itself never gets past {number(trace.values[:, 0].max())}. The answer is the best "
        "$A$ or $Ā$ of the whole run, which need not be the last.",
        run_stage(graph, trace),
        "buttons",
        when("frame", ("complement", ">=", trace.value)),
        {"place": {"at": at - 0.02, "move": 0}, "curves": ["value", "complement"]},
        watch="chart",
    )
