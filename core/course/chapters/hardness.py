"""Chapter 4: symmetry, the blow-up, and the gaps that no algorithm can close."""

from ...hardness import gadget
from ...support.text import rounded_up
from ..lesson import Chapter, Link, Stop, exhibit_stage, when

COPIES = 256
TAILS = 100


def chapter() -> Chapter:
    gadgets = exhibit_stage("gadget")
    edge, bases, sized = gadget("edge"), gadget("bases", k=TAILS), gadget("cardinality")
    loose, tied = gadget("independence", k=TAILS, alpha=1), gadget("independence", k=TAILS)
    stops = [
        Stop(
            "Symmetry",
            "Take one undirected edge. The best set is lopsided: one end in, and one out. Yet "
            "swapping the two ends changes nothing, so it is a [[symmetry]]. What if we had to "
            "treat them alike?",
            "press Symmetrize, which averages $x$ over the swap.",
            f"$F$ falls from {edge.opt:g} to {edge.symmetric_opt:g}, and no [[symmetric "
            f"solution]] does better. This share of $OPT$, {edge.gap:g}, is the [[symmetry gap]].",
            exhibit_stage("symmetrize"),
            "symmetrize",
            when("change", ("distance", "==", 0), ("F", "==", edge.symmetric_opt)),
            {"gadget": "edge"},
        ),
        Stop(
            "The blow-up",
            "Why would an algorithm treat them alike? Let it only ask a [[value oracle]] what "
            "sets are worth. Turn each end into many copies, and shuffle their names. Small "
            "differences in the answers would still show whose copy is whose, so we also "
            "[[flatten]] $F$ near $x̄$.",
            f"drag the copies up to {COPIES} or more.",
            "Nearly every query now takes about the same share of both ends. It lands where $F$ is "
            "flat, and learns nothing. To beat the gap by any margin takes exponentially many "
            "queries: Theorem 5.1.",
            exhibit_stage("why"),
            "copies",
            when("change", ("copies", ">=", COPIES)),
            {"gadget": "edge", "copies": 2},
        ),
        Stop(
            "A smaller gap",
            "So any [[gadget]] with a small gap limits all algorithms. This one has two "
            "[[hyperedges]], and a set must hold exactly one head and one tail: a [[base]]. A "
            "symmetric $x$ has to spread that tail thin.",
            f"drag the number of tails $k$ up to {TAILS} or more.",
            "Thin chances often add up to no tail at all. The gap falls towards $1 − e^{−1/2}$, "
            "so for bases it takes exponentially many queries to be sure of "
            f"{rounded_up(bases.gap_limit)} $OPT$.",
            gadgets,
            "k",
            when("change", ("k", ">=", TAILS)),
            {"gadget": "bases", "k": 1},
        ),
        Stop(
            "A loophole",
            "Algorithm 2 has an easier rule: at most one head, and at most one tail. Now a "
            "symmetric $x$ may give each head any chance $q$ up to 1/2. Does the gadget still "
            "work?",
            "drag $q$ down to 0.",
            f"No: with no head in the way, a symmetric $x$ gets {loose.symmetric_opt:.3f}. The "
            "gadget needs something that makes the heads worth taking.",
            gadgets,
            "q",
            when("change", ("q", "<=", 0.02)),
            {"gadget": "independence", "k": TAILS, "alpha": 1, "q": 0.5},
        ),
        Stop(
            "Closing it",
            "Join the heads by an edge of weight $1 − α$, and leave the hyperedges $α$ each. The "
            "edge wants $q = 1/2$, and the hyperedges want $q = 0$. The lopsided set still cuts 1.",
            "drag $α$ to where the gap is least.",
            f"No symmetric $x$ pleases both. Near $α$ = {tied.alpha:.2f} the gap is below 1/2, "
            "and under a matroid it takes exponentially many queries to be sure of "
            f"{rounded_up(tied.gap_limit)} $OPT$.",
            gadgets,
            "alpha",
            when("change", ("gap", "<=", tied.gap + 0.001)),
            {"gadget": "independence", "k": TAILS, "alpha": 0.6},
        ),
    ]
    return Chapter(
        "Why not more",
        stops,
        f"With polynomially many queries, the limits are {edge.gap:g} with no constraint, "
        f"{rounded_up(sized.gap_limit)} under a size limit, {rounded_up(tied.gap_limit)} "
        f"under a matroid and {rounded_up(bases.gap_limit)} for bases. "
        "An algorithm that reads the edges is not bound "
        "by them.",
        [
            Link("Try all four gadgets", "hardness", "hardness.html"),
            Link("See every result, then and since", "proofs", "proofs.html"),
        ],
    )
