"""Chapter 3: Lemma 3.3 in pictures, and why the peak of its curve is a guarantee."""

from ...guarantees import MATROID, UNCONSTRAINED
from ...model.instance import Instance
from ...playback.encoding import Json
from ...support.text import rounded_down
from ..boxes import boxes_data
from ..lesson import (
    RIGHT_SLIDE,
    Chapter,
    Figure,
    Link,
    Slide,
    Stop,
    Test,
    exhibit_figure,
    slides_figure,
    when,
)

GRAPH = Instance.from_edges(
    [("a", "b", 8), ("b", "c", 6), ("c", "d", 9), ("a", "c", 4), ("b", "d", 6), ("a", "d", 9)]
)
"""At first it has one vertex of each kind, and every line of the proof gives something away."""
EARLY = 0.52
RANDOM_SET = {"s0": 1 / 2, "value0": 1 / 4}
"""At p = 1/2, F is the value of a random set, which is at least OPT/4."""
LOW_CAP, HIGH_CAP = 0.3, 0.5
NEAR = 0.005
"""How close to a value a slider must come."""


def chapter() -> Chapter:
    boxes, curve = boxes_data(GRAPH), exhibit_figure("curve")
    proof, best = UNCONSTRAINED, rounded_down(UNCONSTRAINED.guarantee, 2)
    s0, value0 = RANDOM_SET.values()
    first = proof.critical_beta(s0, lambda _: value0)
    moment = next(moment for moment in boxes["moments"] if moment["p"] >= EARLY - 1e-9)
    held, optimum = (_pointer(side) for side in (moment["held"], boxes["optimum"]))
    stops = [
        Stop(
            "Four kinds of vertex",
            "Back to Algorithm 1. Stop 1.8 promised that $F$ must climb. To prove it, compare "
            f"[the run’s set $A$]({held}) with [an optimal set $C$]({optimum}), which the "
            "algorithm never sees. That sorts the vertices into the four cells of a box.",
            "choose the vertex that belongs in $C$, but that the run has left out.",
            "Rows say where the run puts a vertex, and columns where it belongs. The proof now "
            "gives each cell one chance, and asks what $F$ is.",
            _kinds(boxes, moment),
            "choice",
            RIGHT_SLIDE,
        ),
        Stop(
            "The inequality",
            "Write $Φ$ for $F$ once no flip helps, and $Φ′$ for its slope as the run cools. Why "
            "must it rise? Each line of the proof is at most the one before. We start at $p$ = "
            f"{EARLY}.",
            "go through the five lines.",
            "So the last line says how fast $Φ$ must rise. It is positive while $Φ$ and $f(Ā)$ "
            "are both small beside $OPT$. That is Lemma 3.3, at every $p$.",
            Figure("proof", boxes),
            "line",
            when("line", ("left", "==", 0)),
            {"p": EARLY},
        ),
        Stop(
            "Suppose it is poor",
            "Suppose that no $A$ or $Ā$ of the run beats [a cap $β$](@cap). With $β$ for $f(Ā)$, "
            "the inequality gives $Φ$ [a least slope](@slope) everywhere. At [the "
            f"start](@start), $Φ$ is the value of a random set, which is {value0:g} $OPT$ or "
            "more. From there it stays above [the curve](@curve).",
            f"drag the cap down to {LOW_CAP:g} or less.",
            f"At $β$ = {LOW_CAP:g} the curve peaks at {proof.peak(s0, value0, LOW_CAP)[1]:.3f}. "
            "Past that, $Φ$ cannot fall, by the proof’s first line, and it ends as the cut of "
            "$A$. So a set beats the cap after all: no run can be that poor.",
            curve,
            "beta",
            when("change", ("beta", "<=", LOW_CAP)),
            {**RANDOM_SET, "beta": 0.45, "answer": {"beta": LOW_CAP}},
        ),
        Stop(
            "The peak is a guarantee",
            "So either some set beats [the cap](@cap), or the last one reaches [the peak](@peak). "
            "The run gets at least the lower of the two. But a higher cap pushes the peak down.",
            "drag $β$, and let go where the lower of the two is highest.",
            f"They meet at {rounded_down(first)}. Either way, then, the run returns that share of "
            "$OPT$, on every nonnegative submodular function. Can the proof do better?",
            curve,
            "beta",
            when("change", *_near("beta", first), ("settled", "==", True)),
            {**RANDOM_SET, "beta": HIGH_CAP, "answer": {"beta": first}},
        ),
        Stop(
            "Where to start",
            f"Hold [the cap](@cap) at {best}. A random set is a weak [start](@start). A little "
            "later no flip helps, and Lemma B.2 shows by the same boxes that such a set is worth "
            "more.",
            "find the start whose curve reaches the cap.",
            f"From $p$ = {proof.start:.3f} the peak clears the cap, and they would meet at "
            f"{proof.guarantee:.4f}. That is Theorem 3.1, and the {best} of stop 1.8. The green "
            "bound there was this curve, with that run’s own $f(Ā)$ in place of the cap.",
            curve,
            "start",
            when("change", ("s0", "==", proof.start)),
            {**RANDOM_SET, "beta": float(best)},
        ),
        Stop(
            "With a matroid",
            "Algorithm 2 has the same proof. The exchange gives [the slope](@slope), and the "
            "check’s best set takes the place of $Ā$. So either the check beats [the cap](@cap), "
            "or $Φ$ climbs the curve: that is why it needs a check. The curve "
            f"[starts](@start) from an earlier result, {MATROID.start_value(0):.3f} at $t$ = "
            f"{MATROID.start:.3f}.",
            "drag $β$, and let go where the cap meets the peak.",
            "Rounding turns the best $x$ into a set with no loss, so the peak counts here too. "
            f"That gives {rounded_down(MATROID.guarantee)} $OPT$: Theorem 4.4.",
            curve,
            "matroid-beta",
            when("change", *_near("beta", MATROID.guarantee), ("settled", "==", True)),
            {"algorithm": 2, "beta": 0.4, "answer": {"beta": MATROID.guarantee}},
        ),
    ]
    return Chapter(
        f"Why {best}",
        "How can we be sure that a run is never poor?",
        stops,
        "Where no flip helps, cooling gains at least as much as a step towards the optimum would. "
        "So a run either meets a good set on the way, or is pushed up a curve to the same height.",
        [Link("Explore the proofs", "proofs", "proofs.html")],
    )


def _pointer(chosen: list[bool]) -> str:
    return "@" + ",".join(v for v, inside in zip(GRAPH.vertices, chosen, strict=True) if inside)


def _kinds(boxes: Json, moment: Json) -> Figure:
    box = {"held": moment["held"], "optimum": boxes["optimum"]}
    shown = {"caption": "The vertices of $A$ are filled", "graph": boxes["graph"], "box": box}
    slides = [
        Slide(
            vertex,
            [shown],
            f"{vertex} is {'rightly' if held == wanted else 'wrongly'} {'in' if held else 'out'}.",
            wanted and not held,
        )
        for vertex, held, wanted in zip(GRAPH.vertices, *box.values(), strict=True)
    ]
    return slides_figure(slides, shown)


def _near(name: str, value: float) -> tuple[Test, Test]:
    return (name, ">=", value - NEAR), (name, "<=", value + NEAR)
