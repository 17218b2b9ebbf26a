"""Chapter 5: graphs on which Algorithm 1 gets about half of OPT, and less."""

from ...catalogue.samples import sample
from ...guarantees import GRAPH_GUARANTEE
from ...model.instance import Instance, mask_of, names_of
from ...support.text import braced, number, rounded_down, rounded_up
from ...unconstrained import anneal
from ...unconstrained.figure3 import bad_run
from ...worst import evaluate_case, record, story
from ...worst.plan import ROLES
from ...worst.records import LOWEST
from ..lesson import (
    RIGHT_SLIDE,
    Chapter,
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
from ..prose import PAPER_URL

_LINES = {"a": {"stroke": "set", "width": 3}, "d": {"stroke": "ink", "width": 3, "dash": [8, 4]}}


def chapter() -> Chapter:
    lowest = record(LOWEST[1])
    return Chapter(
        "Where it fails",
        "How badly can annealing be trapped?",
        [*_the_path(), _the_ties(), _helpers()],
        "A run flips one vertex at a time, so a graph can hold it where several must change "
        "together. With fine steps, its true ratio on graphs lies between "
        f"{rounded_down(GRAPH_GUARANTEE, 4)} and {rounded_up(lowest.ratio, 4)}, below the 1/2 that "
        "randomised [[double greedy]] later reached.",
        [
            Link("See why the trap works", "worst", "worst.html"),
            Link("Compare it with its rivals", "compare"),
            sample_link("Place sensors with it", "sensors"),
            Link("Read the paper", PAPER_URL, PAPER_URL),
        ],
    )


def _the_path() -> list[Stop]:
    graph = sample("near-half")
    trace = anneal(graph)
    opt = best_value(graph, trace)

    def guess(label: str, chosen: str, status: str) -> Slide:
        mask = mask_of(graph.vertices, list(chosen))
        caption = f"{braced(chosen)} cuts **{number(trace.objective.value(mask))}**"
        return Slide(label, [picture(caption, graph, mask)], status, tuple(chosen) == trace.set)

    guesses = [
        guess("The middle arc", "ab", ""),
        guess("The two outer arcs", "ac", "No. That is best, but b joins before c, and stays."),
        guess("One outer arc", "a", "No. From there, b would still gain by joining."),
    ]
    unsolved = picture("A path of three arcs", graph, mask_of(graph.vertices, ()))
    return [
        Stop(
            "A heavy middle",
            "The authors hoped that annealing would reach half of $OPT$ on every graph. A path of "
            "three arcs, with [a heavy middle](@b,c), already brings it down to about that.",
            "which arcs will the run cut?",
            f"It returns {braced(trace.set)}, which cuts only the middle arc, of "
            f"{number(trace.value)}. That arc is a little heavier, so its ends take their sides "
            "at once, and cooling never turns them.",
            slides_figure(guesses, unsolved),
            "choice",
            RIGHT_SLIDE,
        ),
        Stop(
            "Two flips away",
            "Your set now holds what the run returned, "
            f"[{braced(trace.set)}](@{','.join(trace.set)}). It is a [[local optimum]] at every "
            "temperature. Can you beat it?",
            f"choose vertices until your set cuts more than {number(trace.value)}.",
            f"The two outer arcs are worth {number(opt)}, so the run got {trace.value / opt:.2f} "
            "$OPT$. [Two vertices](@b,c) must change sides together, and the algorithm only flips "
            "one at a time.",
            run_figure(graph, trace),
            "vertices",
            when("try", ("value", ">=", trace.value + 1)),
            {"chosen": trace.set, "answer": ["a", "c"]},
        ),
    ]


def _the_ties() -> Stop:
    graph = sample("figure-3")
    replay, usual = bad_run(graph), anneal(graph)
    held = ",".join(names_of(graph.vertices, replay.start))
    opt, at = best_value(graph, usual), replay.flips[0].p
    return Stop(
        "The paper’s example",
        f"The paper goes below one half. On its Figure 3, a run holds [a poor set](@{held}) until "
        f"$p$ = {at:g}. Just as it would have to escape, four flips become [[ties]], which leave "
        "$F$ as it is.",
        "step through the ties, to the end.",
        f"They lead to a second trap, and the run gets {number(replay.value)} of {number(opt)}, "
        f"or {replay.value / opt:.4f}. But it has to choose badly: our run takes no ties, and "
        f"finds {number(usual.value)}.",
        run_figure(graph, replay),
        "button",
        when("frame", ("kind", "==", "done")),
        {
            "place": {"at": at - 0.02, "move": 0},
            "label": "Next flip",
            "told": True,
            "steps": len(replay.flips) + 3,
        },
    )


def _helpers() -> Stop:
    whole = record("slide").instance
    helpers = sorted(set(whole.vertices) - set(ROLES))
    slides = [_without(whole, helper) for helper in helpers]
    everyone, ratios = _without(whole, ""), [_ratio(_removed(whole, h)) for h in helpers]
    value, opt = story.papers_example()
    return Stop(
        "No ties needed",
        f"Here is [the path a, b, c, d](@{','.join(ROLES)}) again, with [four helpers]"
        f"(@{','.join(helpers)}). It holds the run to {_ratio(whole):.4f} $OPT$, below the paper’s "
        f"{value / opt:.4f}, and with no tie. The chart shows [a](@a) and [d](@d) coming ever "
        "closer to a flip that would free the run.",
        "take a helper away.",
        "Just before a or d would flip, the helpers flip and push them back from zero. That gains "
        "almost nothing, and keeps the trap shut. Without any one of them the run gets "
        f"{rounded_down(min(ratios), 2)} $OPT$ or more.",
        slides_figure([*slides, everyone], *everyone.pictures),
        "choice",
        RIGHT_SLIDE,
    )


def _removed(graph: Instance, helper: str) -> Instance:
    kept = [edge for edge in graph.edges if helper not in (*edge.tails, *edge.heads)]
    return Instance.from_edges(kept, vertices=graph.vertices, positions=graph.positions)


def _ratio(graph: Instance) -> float:
    return evaluate_case(graph).ratio


def _without(whole: Instance, helper: str) -> Slide:
    """The end of the run without this helper's arcs, over the way that a and d came."""
    graph = _removed(whole, helper)
    trace = anneal(graph)
    steps = sorted({*range(1, trace.last_step, 8), *trace.key_steps, trace.last_step} - {0})
    slopes = [trace.objective.gradient(trace.x_at(step)) for step in steps]
    lines = [
        {
            "name": vertex,
            "label": vertex,
            "style": style,
            "points": [
                (trace.temperature_at(step), slope[graph.index[vertex]])
                for step, slope in zip(steps, slopes, strict=True)
            ],
        }
        for vertex, style in _LINES.items()
    ]
    zero = {
        "name": "zero",
        "label": "a flip",
        "style": {"stroke": "move"},
        "points": [(0.5, 0), (1, 0)],
    }
    reach = 1.1 * max(abs(slope[graph.index[vertex]]) for slope in slopes for vertex in _LINES)
    chart = {
        "across": {"low": 0.5, "high": 1, "name": "p, as the run cools"},
        "up": {"low": -reach, "high": reach},
        "lines": [*lines, zero],
    }
    caption = f"The run gets **{number(trace.value)}** of {number(best_value(graph, trace))}"
    pictures = [
        picture(caption, graph, trace.best, faded=[graph.index[helper]] if helper else []),
        {"caption": "What it pays to be in the set. At zero, a vertex flips", "chart": chart},
    ]
    late = [
        f"{flip.vertex} flips at $p$ = {flip.p:.2f}"
        for flip in trace.flips
        if flip.vertex in ROLES and flip.p > 0.6
    ]
    status = f"{late[0]}, and the" if late else "The"
    label = f"Without {helper}" if helper else "With all"
    return Slide(label, pictures, f"{status} run gets {_ratio(graph):.2f} $OPT$.", bool(helper))
