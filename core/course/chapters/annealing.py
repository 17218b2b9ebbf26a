"""Chapter 1: the problem, a trap for local search, and how noise gets round it."""

import numpy as np

from ...baselines.local import local_search
from ...catalogue.samples import sample
from ...guarantees import UNCONSTRAINED
from ...hardness import value_at
from ...model.instance import Instance, names_of
from ...playback.drawing import Drawing
from ...support.text import number, rounded_down
from ...unconstrained import UnconstrainedRun, anneal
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

GRAPH = "two-peaks"
DELTA = 0.01
NOISY = 0.65
"""A temperature at which the trap is no peak."""
HOT = 0.55
"""A temperature at which the highest set is not yet the best."""
ROLLS = 200


def chapter() -> Chapter:
    graph = sample(GRAPH)
    trace = anneal(graph, delta=DELTA)
    figure, opt = run_figure(graph, trace), best_value(graph, trace)
    target = round(0.7 * opt)
    alone, both = value_at(graph, "c"), value_at(graph, ["c", "d"])
    stops = [
        Stop(
            "The cut",
            "Choose a set $S$ of vertices. It [[cuts]] each [[arc]] that starts inside it and "
            "ends outside. We want the weight that it cuts, written $f(S)$, to be high.",
            f"choose vertices until your set cuts {target} or more.",
            f"The best set cuts {number(opt)}, which we call $OPT$. Here there are only "
            f"{2 ** len(graph.vertices)} sets to try. But each new vertex doubles that, so on a "
            "large graph we have to search.",
            figure,
            "vertices",
            when("try", ("value", ">=", target)),
            {"chosen": [], "answer": trace.set},
        ),
        Stop(
            "Diminishing returns",
            f"Alone, [vertex c](@c) cuts {number(alone)}. Your set now holds [vertex d](@d). How "
            "much will c add to it?",
            "choose vertex c.",
            f"Only {number(both - value_at(graph, 'd'))}, as the arc [from d to c](@d,c) is lost. "
            "A vertex never adds more to a set than to a part of it: $f$ is [[submodular]]. The "
            "paper needs only that, and that $f$ is [[nonnegative]].",
            figure,
            "vertices",
            when("try", ("added", "==", "c"), ("value", "==", both)),
            {"chosen": ["d"], "answer": ["c", "d"]},
        ),
        *_landscape(graph, trace, figure),
        _complement(),
        Stop(
            "The bound",
            "Noise does not remove every trap of every graph. So how poor can a run be? The "
            "paper shows that while [$F$](@phi) and the complement are both far below "
            "[$OPT$](@opt), $F$ must climb. [The green bound](@secured) is what that promises, "
            "back on our first graph.",
            "drag $p$ to 1, and compare $F$ with the bound.",
            "Here the promise is just under half of $OPT$, and the run does far better. The "
            "promise differs from graph to graph, but the best $A$ or $Ā$ is always worth "
            f"{rounded_down(UNCONSTRAINED.guarantee)} $OPT$ or more. Take that on trust for now: "
            "chapter 3 proves it, and builds this curve.",
            figure,
            "slider",
            when("frame", ("temperature", ">=", 0.95)),
            {"panels": ["chart"], "place": {"at": 0.6, "move": 0}, "answer": 1},
        ),
    ]
    return Chapter(
        "Annealing",
        "Why does noise help a search?",
        stops,
        "Local search is trapped where every flip leads down, but noise smooths narrow traps away. "
        "So Algorithm 1 flips while $F$ rises, lets the noise fade, and returns the best set or "
        "complement that it met.",
        [
            Link("Play with this landscape", f"./?sample={GRAPH}&view=landscape", f"{GRAPH}.html"),
            sample_link("See it on 1,000 vertices", "planted-1000"),
            Link("Draw your own graph", "draw"),
        ],
        linked=(1, 2, 4, 6, 7, 8, 3, 5),
    )


def _landscape(graph: Instance, trace: UnconstrainedRun, run: Figure) -> list[Stop]:
    figure = Figure("landscape", {"graph": Drawing(graph).graph_data()})
    cut, stuck = trace.objective, local_search(graph)
    trap, top = "".join(names_of(graph.vertices, stuck)), "".join(trace.set)

    early = trace.set_after(trace.moves_by(trace.step_at(HOT)))
    hot_top = "".join(names_of(graph.vertices, early))

    def height(chosen: str) -> str:
        x = np.array([NOISY if vertex in chosen else 1 - NOISY for vertex in graph.vertices])
        return f"{cut.extension(x):.2f}"

    return [
        Stop(
            "A trap",
            "Each box is one set, drawn as high as its cut. A line joins two sets that differ by "
            "one [[flip]]: one vertex in or out. Left and right mean nothing. Plain "
            "[[local search]] starts from [the empty set $∅$](@∅), and takes the steepest flip "
            "uphill.",
            "climb until no flip leads higher.",
            f"It is stuck at {_named(trap)}, which cuts {number(cut.value(stuck))}. The top is "
            f"{_named(top)}, with {number(trace.value)}, but every way there begins with a step "
            "down.",
            figure,
            "climb",
            when("climb", ("left", "==", 0)),
        ),
        Stop(
            "Noise and F",
            "Now judge a set by its surroundings. In a noisy copy of it, each vertex keeps its "
            f"side with chance $p$, and else flips. Here $p$ = {NOISY}. The average cut of the "
            "copies is called $F$.",
            f"make {ROLLS} noisy copies of {_named(trap)}.",
            "Most copies land on the low ground round the trap, so its $F$ is only "
            f"{height(trap)}, though it cuts {number(cut.value(stuck))}. A set has a high $F$ only "
            "if the sets near it are high too.",
            figure,
            "roll",
            when("roll", ("count", ">=", ROLLS)),
            {"p": NOISY, "rolls": ROLLS},
        ),
        Stop(
            "Noise removes the trap",
            "Now each set is drawn as high as its $F$. At $p = 1$ there is no noise, and $F$ is "
            "just the cut. A lower $p$ means more noise. The hills flatten, so the axis zooms in.",
            f"drag $p$ down to {NOISY} or less, and watch {_named(trap)}.",
            "The trap is gone. Its neighbour [d](@d) is nearer to the big hill, so more of d’s "
            f"copies land there. At $p$ = {NOISY}, d has $F$ = {height('d')} and {trap} only "
            f"{height(trap)}: the step down has become a step up.",
            figure,
            "slider",
            when("change", ("p", "<=", NOISY)),
            {"p": NOISY},
        ),
        Stop(
            "Cooling",
            f"Why not keep the noise on? At $p$ = {HOT} the top is {_named(hot_top)}, which cuts "
            f"only {number(cut.value(early))}, and no one $p$ suits every graph. So the paper’s "
            "Algorithm 1 starts “hot”, with much noise, and [[cools]]: it takes any flip that "
            "raises $F$, then raises $p$ a little, and repeats.",
            "drag $p$ slowly up to 1, and follow the blue set. The pink marks are its flips.",
            "While it is hot there is one peak, and the run follows it as it moves. The trap "
            "appears only later, when the run is already on the right hill. It gets "
            f"{number(trace.value)}, and plain local search {number(cut.value(stuck))}.",
            run,
            "slider",
            when("frame", ("temperature", ">=", 0.95)),
            {"view": "landscape", "place": {"at": HOT, "move": 0}, "answer": 1},
        ),
    ]


def _named(letters: str) -> str:
    """A set's name in the landscape, which points at it."""
    return f"[{letters}](@{','.join(letters)})"


def _complement() -> Stop:
    original = sample("complement-wins")
    # The letter f is taken by the function.
    names = {vertex: vertex.replace("f", "g") for vertex in original.vertices}
    graph = Instance.from_edges(
        [(names[edge.tails[0]], names[edge.heads[0]], edge.weight) for edge in original.edges],
        vertices=names.values(),
        positions={names[vertex]: place for vertex, place in original.positions.items()},
    )
    trace = anneal(graph)
    held = trace.set_after(trace.found[0])
    value, best = number(trace.objective.value(held)), number(trace.value)
    inside, outside = (",".join(names_of(graph.vertices, side)) for side in (held, ~held))
    slides = [
        Slide("", [picture(f"$A$ cuts **{value}**", graph, held)]),
        Slide("", [picture(f"$Ā$ cuts **{best}**", graph, ~held)], right=True),
    ]
    return Stop(
        "The complement",
        f"On this second graph, the run ends at [a set $A$](@{inside}) that cuts {value}. "
        f"[The vertices outside $A$](@{outside}) are its [[complement]], $Ā$. That is the same "
        "split, but it cuts the arcs that run the other way.",
        "swap the two sides.",
        f"$Ā$ cuts {best}, which is more. So the algorithm also values the complement of every "
        "set that it meets, and returns the best of them all.",
        slides_figure(slides),
        "button",
        RIGHT_SLIDE,
        {"label": "Swap the sides"},
    )
