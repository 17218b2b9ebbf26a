"""Chapter 4: symmetry, the blow-up, and the gaps that no algorithm can close."""

from ...hardness import gadget
from ...support.text import rounded_up
from ...theory.results import results
from ..lesson import Chapter, Link, Stop, exhibit_figure, when

FEW, MANY = 8, 400
"""Copies in all."""
TAILS = 100


def chapter() -> Chapter:
    gadgets, game = exhibit_figure("gadget"), exhibit_figure("why")
    edge, bases, sized = gadget("edge"), gadget("bases", k=TAILS), gadget("cardinality")
    loose, tied = gadget("independence", k=TAILS, alpha=1), gadget("independence", k=TAILS)
    later = min(r for r in results()["At most k"] if r.kind == "hardness" and r.era == "later")
    stops = [
        Stop(
            "Symmetry",
            "Take one undirected edge. The best set is lopsided: one end in, and one out. Yet "
            "swapping [the two ends](@heads) changes nothing, so it is a [[symmetry]]. What if "
            "we had to treat them alike?",
            "press Symmetrize, which averages the set with its mirror image.",
            f"$F$ falls from {edge.opt:g} to {edge.symmetric_opt:g}, and no [[symmetric "
            f"solution]] does better. This share of $OPT$, {edge.gap:g}, is the [[symmetry gap]].",
            exhibit_figure("symmetrize"),
            "symmetrize",
            when("change", ("distance", "==", 0), ("F", "==", edge.symmetric_opt)),
            {"gadget": "edge"},
        ),
        Stop(
            "The blow-up",
            f"Now you are the algorithm. Each end of the edge became {FEW // 2} "
            "[copies](@copies), and they were shuffled. You may only ask what a set is worth: a "
            "[[query]]. The best is all the copies of one end. To hide it, the values were "
            "flattened: a set with about as many of each end is worth just what [its size "
            "foretells](@foretold).",
            "add and remove copies until you beat [the symmetric value](@symmetric).",
            f"With {FEW} copies a lopsided set is easy to hit by luck. Its answer lies above the "
            "curve, and that surprise shows the way to the two halves.",
            game,
            "copies",
            when("change", ("lead", ">=", 1)),
            {"copies": FEW // 2},
        ),
        Stop(
            "Many copies",
            f"The same game, with {MANY} [copies](@copies). To beat [the symmetric "
            "value](@symmetric) you need an answer off [the curve](@foretold), because only that "
            "tells you anything about the halves.",
            "ask three times. Then let two algorithms try, and reveal the halves.",
            "A blind set holds about as much of each half, so it lands in [the flat zone](@zone) "
            "and learns nothing. Then the next query is blind too, whoever asks, and luck takes "
            "exponentially many. Far more copies allow a thinner zone than this, which spares "
            f"[$OPT$](@opt), so the limit tends to {edge.gap:g}: Theorem 5.1.",
            game,
            "rivals",
            when("change", ("revealed", "==", 1)),
            {"copies": MANY // 2},
        ),
        Stop(
            "A smaller gap",
            "So any [[gadget]] with a small gap limits all algorithms. This one has two "
            "[[hyperedges]], each from several [tails](@tails) to one [head](@heads). A set must "
            "hold exactly one head and one tail: a [[base]]. A symmetric $x$ has to spread that "
            "tail thin.",
            f"drag the number of tails $k$ up to {TAILS} or more.",
            "Thin chances often add up to no tail at all. The gap falls towards $1 − e^{−1/2}$, "
            "so for bases it takes exponentially many queries to be sure of "
            f"{rounded_up(bases.gap_limit)} $OPT$.",
            gadgets,
            "k",
            when("change", ("k", ">=", TAILS)),
            {"gadget": "bases", "k": 2, "answer": {"k": TAILS}},
        ),
        Stop(
            "A loophole",
            "Algorithm 2 has an easier rule: at most one head, and at most one tail. Now a "
            "symmetric $x$ may give [each head](@heads) any chance $q$ up to 1/2. Does the "
            "gadget still work?",
            "drag $q$ down to 0.",
            f"No: with no head in the way, a symmetric $x$ gets {loose.symmetric_opt:.3f}. The "
            "gadget needs something that makes the heads worth taking.",
            gadgets,
            "q",
            when("change", ("q", "<=", 0.02)),
            {"gadget": "independence", "k": TAILS, "alpha": 1, "q": 0.5, "answer": {"q": 0}},
        ),
        Stop(
            "Closing it",
            "Join [the heads](@heads) by an edge of weight $1 − α$, and leave the hyperedges $α$ "
            "each. The edge wants $q = 1/2$, and the hyperedges want $q = 0$. The lopsided set "
            "still cuts 1.",
            "drag $α$ to where the gap is least.",
            f"No symmetric $x$ pleases both. Near $α$ = {tied.alpha:.2f} the gap is below 1/2, "
            "and under a matroid it takes exponentially many queries to be sure of "
            f"{rounded_up(tied.gap_limit)} $OPT$.",
            gadgets,
            "alpha",
            when("change", ("gap", "<=", tied.gap + 0.001)),
            {"gadget": "independence", "k": TAILS, "alpha": 0.6, "answer": {"alpha": tied.alpha}},
        ),
    ]
    return Chapter(
        "Why not more",
        "What stops every algorithm that only asks for values?",
        stops,
        "An algorithm that only asks for values cannot tell shuffled copies apart, so it cannot "
        f"beat a symmetry gap. That limits it to {edge.gap:g} with no constraint, "
        f"{rounded_up(tied.gap_limit)} under a matroid, {rounded_up(bases.gap_limit)} for bases, "
        f"and {later.stated} under a size limit, where the paper had "
        f"{rounded_up(sized.gap_limit)}.",
        [
            Link("Try all four gadgets", "hardness", "hardness.html"),
            Link("See every result, then and since", "proofs", "proofs.html"),
        ],
        linked=(1, 2, 4, 5, 6),
    )
