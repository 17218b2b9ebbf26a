"""Chapter 3: Lemma 3.3 in pictures, and why the peak of its curve is a guarantee."""

from ...guarantees import MATROID, UNCONSTRAINED
from ...model.instance import Instance
from ...support.text import rounded_down
from ..boxes import boxes_data
from ..lesson import Chapter, Link, Stage, Stop, Test, exhibit_stage, when

GRAPH = Instance.from_edges(
    [("a", "b", 8), ("b", "c", 6), ("c", "d", 9), ("a", "c", 4), ("b", "d", 6), ("a", "d", 9)]
)
"""At first it has one vertex of each kind, and every line of the proof gives something away."""
EARLY = 0.52
LOW_CAP, HIGH_CAP = 0.3, 0.5
NEAR = 0.005
"""How close to a value a slider must come."""


def chapter() -> Chapter:
    boxes, curve = Stage("boxes", boxes_data(GRAPH)), exhibit_stage("curve")
    proof, best = UNCONSTRAINED, UNCONSTRAINED.guarantee
    low_peak, high_peak = (
        proof.peak(proof.start, proof.start_value(cap), cap)[1] for cap in (LOW_CAP, HIGH_CAP)
    )
    stops = [
        Stop(
            "Four kinds of vertex",
            "The proof compares the run’s set $A$ with an optimal set $C$, which the algorithm "
            "never sees. That sorts the vertices into four cells. A [[2×2 box]] gives each cell a "
            "chance, and stands for $F$ there.",
            "choose the cell that the optimum holds and the run has left out.",
            "Rows say where the run puts a vertex, and columns where it belongs. So a box with 1 "
            "on the left and 0 on the right is $OPT$, and one with 1 below and 0 above is $f(Ā)$.",
            boxes,
            "box",
            when("cell", ("kind", "==", "wrongly out")),
            {"p": EARLY},
        ),
        Stop(
            "The inequality",
            "The paper writes $Φ$ for $F$ after the flips at each $p$. How fast must it rise? All "
            "that we know is that no flip helps. Each line of the proof gives a little away to "
            "become simpler. The numbers come from this graph.",
            "press Next line until the chain is complete.",
            "The last line no longer mentions $C$. It says: while $Φ$ and $f(Ā)$ are both small "
            "beside $OPT$, $Φ$ rises fast. That is Lemma 3.3. Drag $p$, and the chain still holds.",
            boxes,
            "line",
            when("line", ("left", "==", 0)),
            {"p": EARLY, "lines": 1},
        ),
        Stop(
            "Suppose it is poor",
            "Let $OPT = 1$, and suppose that no set that the run meets beats a cap $β$. Then the "
            "inequality gives $Φ$ a least slope everywhere: the grey dashes. $Φ$ stays above the "
            "curve that follows them.",
            f"drag the cap $β$ down to {LOW_CAP:g} or less.",
            f"At $β$ = {LOW_CAP:g} the curve peaks at {low_peak:.3f}. But $Φ$ never falls, and at "
            "$p = 1$ it is just $f(A)$. So a set beats the cap after all: no run can be that poor.",
            curve,
            "beta",
            when("change", ("beta", "<=", LOW_CAP)),
            {"beta": 0.45},
        ),
        Stop(
            "The peak is a guarantee",
            "So either some set beats $β$, or the last one reaches the peak. The run gets the "
            f"lower of the two at least. A high cap is no use: at $β$ = {HIGH_CAP:g} the peak is "
            f"only {high_peak:.3f}.",
            "drag $β$, and let go where the cap just touches the peak.",
            f"They meet at {best:.4f}. Either way, then, the run returns {best:.2f} $OPT$ or "
            "more, for every nonnegative submodular function. That is Theorem 3.1.",
            curve,
            "beta",
            when("change", *_near("beta", best), ("settled", "==", True)),
            {"beta": HIGH_CAP},
        ),
        Stop(
            "Where to start",
            "The curve needs a first point that is known already. The obvious one is $p = 1/2$, "
            "where a random set gets at least $OPT/4$. The paper picks the curve up later, with a "
            "lemma on [[local optima]].",
            "press “a random set”, and watch the peak.",
            f"That start proves only {proof.critical_beta(1 / 2, lambda _: 1 / 4):.3f}, less than "
            f"the 2/5 known before. The paper starts at $p$ = {proof.start:.3f}. The algorithm is "
            "the same: only the proof changes.",
            curve,
            "start-1",
            when("change", ("s0", "==", 1 / 2)),
        ),
        Stop(
            "With a matroid",
            "Algorithm 2 has the same proof. The exchange gives the slope, and the check’s sets "
            f"stand under the cap. It starts from an earlier result: {MATROID.start_value(0):.3f} "
            f"at $t$ = {MATROID.start:.3f}.",
            "press “Set β to β*”, where the cap and the peak meet.",
            "Rounding turns the best $x$ into a set with no loss, so the peak counts here too. "
            f"That gives {rounded_down(MATROID.guarantee)} $OPT$: Theorem 4.4.",
            curve,
            "best-beta",
            when("change", *_near("beta", MATROID.guarantee)),
            {"algorithm": 2, "beta": 0.4},
        ),
    ]
    return Chapter(
        f"Why {best:.2f}",
        stops,
        "A run either meets a good set on the way, or is pushed up a curve that reaches the same "
        "height. That is a floor for one algorithm. Is there a ceiling for all of them?",
        [Link("Explore the proofs", "proofs", "proofs.html")],
    )


def _near(name: str, value: float) -> tuple[Test, Test]:
    return (name, ">=", value - NEAR), (name, "<=", value + NEAR)
