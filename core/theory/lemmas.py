"""The paper's lemmas, with both sides worked out on a real run.

C is the optimum. The proofs hold for any feasible set in its place, with f(C) for OPT, except in
the terms for a step's error. Those take `opt`, which is OPT or an upper bound on it.
"""

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ..matroid import MatroidRun
from ..model.instance import Instance
from ..objectives import Objective
from ..support import Floats, Mask
from ..unconstrained import UnconstrainedRun

_MAX_PAIRED = 16
"""A larger edge has too many pairs to list, so it counts for all the pairs of each member."""

Diagram = tuple[float, float, float, float]
"""The paper's 2 × 2 notation for F: x on A ∩ C, on A ∖ C, on Ā ∩ C and on Ā ∖ C."""


class Term(NamedTuple):
    """coefficient · value, where `symbol` is text with formulas, or a diagram."""

    symbol: str | Diagram
    value: float
    coefficient: float = 1.0


@dataclass(frozen=True)
class Claim:
    """Σ left ≥ Σ right. `unmet` names a premise that fails here, if there is one."""

    name: str
    meaning: str
    left: tuple[Term, ...]
    right: tuple[Term, ...]
    unmet: str = ""

    @property
    def sides(self) -> tuple[float, float]:
        left, right = (sum(t.coefficient * t.value for t in s) for s in (self.left, self.right))
        return left, right

    @property
    def slack(self) -> float:
        """Left minus right, and exactly 0 where only rounding keeps them apart."""
        left, right = self.sides
        size = max((abs(term.value) for term in self.left + self.right), default=0)
        return 0.0 if abs(left - right) <= 1e-11 * size else left - right


def _towards(objective: Objective, x: Floats, optimum: Mask) -> Term:
    """G(x), the derivative of F on the line from x to C."""
    return Term("$G(x)$", float((optimum - x) @ objective.settled_gradient(x)))


def threshold_claim(objective: Objective, x: Floats) -> Claim:
    levels = np.unique(np.concatenate([x, [0, 1]])).tolist()
    mean = sum((high - low) * objective.value(x > low) for low, high in pairwise(levels))
    return Claim(
        "Lemma A.3",
        "Independent coins do at least as well as one shared threshold $λ$.",
        (Term("$F(x)$", objective.extension(x)),),
        (Term("mean $f({i : x_i > λ})$", mean),),
    )


def unconstrained_claims(
    trace: UnconstrainedRun, step: int, optimum: Mask, opt: float
) -> tuple[list[Claim], list[Claim]]:
    """The lemmas, and the steps of Lemma 3.3, at a grid step other than the first and the last."""
    objective, p, x = trace.objective, trace.grid.p(step), trace.x_at(step)
    held, q = trace.set_after(trace.moves_by(step)), 1 - p
    outward = np.where(held, 1, -1) * objective.settled_gradient(x)

    def diagram(*cells: float, times: float = 1.0) -> Term:
        a, b, c, d = cells
        point = np.where(held, np.where(optimum, a, b), np.where(optimum, c, d)).astype(np.float64)
        return Term((a, b, c, d), objective.extension(point), times)

    drift = Term("$∂F/∂p$", float(outward.sum()), q)
    towards = _towards(objective, x, optimum)
    least = Term("least $±∂F/∂x_i$", float(min(outward, default=0)))
    phi, delta = objective.extension(x), trace.grid.p(step + 1) - p
    gain = objective.extension(trace.x_at(step + 1)) - phi
    rate = (
        Term("$f(C)$", objective.value(optimum)),
        Term("$F(x)$", phi, -2),
        Term("$f(Ā)$", objective.value(~held), 1 - 2 * p),
    )
    lemmas = [
        Claim(
            "Lemma 3.2",
            "[[Derivatives]] are ≥ 0 in $A$ and ≤ 0 outside, so cooling never hurts.",
            (least,),
            (),
        ),
        Claim(
            "Lemma 3.3",
            "Unless $F$ or the [[complement]] is good already, cooling gains at a known rate.",
            (drift,),
            rate,
        ),
        Claim(
            "Lemma 3.4",
            "So one real step $δ$ gains at that rate, less a small error.",
            (Term("$ΔΦ/δ$", gain / delta, q),),
            (*rate, Term("$OPT$", opt, -2 * delta * len(x) ** 2)),
        ),
        threshold_claim(objective, x),
    ]
    raised, lowered = diagram(1, p, 1, q), diagram(p, 0, q, 0)
    steps = [
        Claim("Step 1", "Cooling beats the line towards $C$, by Lemma 3.2.", (drift,), (towards,)),
        Claim(
            "Step 2",
            "Derivatives only fall as $x$ rises (Lemma A.1).",
            (towards,),
            (raised, lowered, diagram(p, p, q, q, times=-2)),
        ),
        Claim(
            "Step 3",
            "The threshold lemma, on $x$ with $C$ filled in.",
            (raised,),
            (diagram(1, 1, 1, 0, times=p - q), diagram(1, 0, 1, 0, times=q)),
        ),
        Claim(
            "Step 4",
            "The threshold lemma, on $x$ within $C$.",
            (lowered,),
            (diagram(1, 0, 0, 0, times=p - q), diagram(1, 0, 1, 0, times=q)),
        ),
        Claim(
            "Step 5",
            "With the complement, the leftover sets cover $C$, by [[submodularity|submodular]].",
            (diagram(1, 1, 1, 0), diagram(1, 0, 0, 0), diagram(0, 0, 1, 1)),
            (diagram(1, 0, 1, 0),),
        ),
    ]
    return lemmas, steps


def curvature(instance: Instance) -> float:
    """A bound on every |∂²F/∂x_i∂x_j|, which a graph attains: the weight between i and j."""
    shape = (len(instance.weights), len(instance.vertices))
    tails, heads = (
        sparse.csr_array((np.ones(len(side.vertex)), side.vertex, side.start), shape=shape)
        for side in (instance.tails, instance.heads)
    )
    small = instance.weights * (instance.edge_sizes <= _MAX_PAIRED)
    each, disjoint = sparse.diags(small), sparse.diags(small * (instance.overlap == 0))
    across = tails.T @ disjoint @ heads
    between = tails.T @ each @ tails + heads.T @ each @ heads + across + across.T
    large = np.asarray((tails + heads).T @ (instance.weights - small))
    return float(sparse.triu(between, 1).data.max(initial=0) + large.max(initial=0))


def matroid_claims(
    trace: MatroidRun, step: int, optimum: Mask, opt: float, bend: float
) -> list[Claim]:
    """The lemmas at a stage before t = 1. `bend` is the instance's `curvature`."""
    objective, stage, total = trace.objective, trace.stages[step], trace.total
    x, t, n = stage.point.x, step / total, len(optimum)
    towards = _towards(objective, x, optimum)
    gain = Term("$ΔΦ/δ$", (trace.stages[step + 1].phi - stage.phi) * total, 1 - t)
    rate = (
        Term("$f(C)$", objective.value(optimum)),
        Term("$F(x)$", stage.phi, -2),
        Term("$β$", stage.complementary.value, -2 * t),
    )
    crowded = "" if total - step >= n else "It needs $(1 − t)N ≥ n$, which fails at this $t$."
    late = "" if step * n < total * (n - 1) else "It needs $t < 1 − 1/n$."
    swamped = " At this $N$ the error swamps it: the paper takes $N = n⁴$." * (2 * n**3 >= total)
    return [
        Claim(
            "Lemma D.2",
            "The [[matching]] gains at least as much as heading straight for $C$ would.",
            (Term("$w(M)$", sum(edge.weight for edge in stage.matching)),),
            (towards._replace(coefficient=1 / (1 - t)),),
            crowded,
        ),
        Claim(
            "Lemma D.1",
            "So does one real step $δ$, less an error.",
            (gain,),
            (towards, Term("cap on $|∂²F|$", bend, -(n**2) / total)),
            crowded or late,
        ),
        Claim(
            "Lemma D.3",
            "Heading for $C$ gains, unless $F$ or the best [[check]], $β$, is good already.",
            (towards,),
            rate,
        ),
        Claim(
            "Lemma 4.5",
            f"D.1 and D.3 together.{swamped}",
            (gain,),
            (*rate, Term("$OPT$", opt, -2 * n**3 / total)),
            crowded or late,
        ),
        threshold_claim(objective, x),
    ]
