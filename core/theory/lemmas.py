"""The paper's lemmas, with both sides worked out on a real run.

C is the optimum. The proofs hold for any feasible set in its place, with f(C) for OPT.
"""

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..matroid import MatroidTrace
from ..objectives import Objective
from ..support.arrays import Floats, Mask
from ..unconstrained import Trace

Diagram = tuple[float, float, float, float]
"""The paper's 2 × 2 notation for F: x on A ∩ C, on A ∖ C, on Ā ∩ C and on Ā ∖ C."""


class Term(NamedTuple):
    """coefficient · value, where `symbol` is LaTeX or a diagram."""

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
    return Term("G(x)", float((optimum - x) @ objective.settled_gradient(x)))


def threshold_claim(objective: Objective, x: Floats) -> Claim:
    levels = np.unique(np.concatenate([x, [0, 1]])).tolist()
    mean = sum((high - low) * objective.value(x > low) for low, high in pairwise(levels))
    return Claim(
        "Threshold lemma (A.3)",
        "Independent coins do at least as well as one shared threshold λ.",
        (Term("F(x)", objective.extension(x)),),
        (Term(r"\mathbf{E}\,f(\{i : x_i > \lambda\})", mean),),
    )


def unconstrained_claims(trace: Trace, step: int, optimum: Mask) -> tuple[list[Claim], list[Claim]]:
    """The lemmas at a grid step after the first local search, and the steps of Lemma 3.3."""
    objective, p, x = trace.objective, trace.grid.p(step), trace.x_at(step)
    held, q = trace.set_after(trace.moves_by(step)), 1 - p
    outward = np.where(held, 1, -1) * objective.settled_gradient(x)

    def diagram(*cells: float, times: float = 1.0) -> Term:
        a, b, c, d = cells
        point = np.where(held, np.where(optimum, a, b), np.where(optimum, c, d)).astype(np.float64)
        return Term((a, b, c, d), objective.extension(point), times)

    drift = Term(r"\partial F/\partial p", float(outward.sum()), q)
    towards = _towards(objective, x, optimum)
    least = Term(r"\min_i \pm\,\partial F/\partial x_i", float(min(outward, default=0)))
    lemmas = [
        Claim(
            "Lemma 3.2",
            "Derivatives are ≥ 0 in A and ≤ 0 outside, so cooling never hurts.",
            (least,),
            (),
        ),
        Claim(
            "Lemma 3.3",
            "Unless F or the complement is good already, cooling gains at a known rate.",
            (drift,),
            (
                Term("f(C)", objective.value(optimum)),
                Term("F(x)", objective.extension(x), -2),
                Term(r"f(\bar A)", objective.value(~held), 1 - 2 * p),
            ),
        ),
        threshold_claim(objective, x),
    ]
    raised, lowered = diagram(1, p, 1, q), diagram(p, 0, q, 0)
    steps = [
        Claim("Step 1", "Cooling beats the line towards C, by Lemma 3.2.", (drift,), (towards,)),
        Claim(
            "Step 2",
            "Derivatives only fall as x rises (Lemma A.1).",
            (towards,),
            (raised, lowered, diagram(p, p, q, q, times=-2)),
        ),
        Claim(
            "Step 3",
            "The threshold lemma, on x with C filled in.",
            (raised,),
            (diagram(1, 1, 1, 0, times=p - q), diagram(1, 0, 1, 0, times=q)),
        ),
        Claim(
            "Step 4",
            "The threshold lemma, on x within C.",
            (lowered,),
            (diagram(1, 0, 0, 0, times=p - q), diagram(1, 0, 1, 0, times=q)),
        ),
        Claim(
            "Step 5",
            "With the complement, the leftover sets cover C, by submodularity.",
            (diagram(1, 1, 1, 0), diagram(1, 0, 0, 0), diagram(0, 0, 1, 1)),
            (diagram(1, 0, 1, 0),),
        ),
    ]
    return lemmas, steps


def matroid_claims(trace: MatroidTrace, step: int, optimum: Mask) -> list[Claim]:
    """The lemmas at a stage before t = 1."""
    objective, stage, t = trace.objective, trace.stages[step], step / trace.total
    x = stage.point.x
    towards, roomy = _towards(objective, x, optimum), trace.total - step >= len(x)
    return [
        Claim(
            "Lemma D.2",
            "The matching gains at least as much as heading straight for C would.",
            (Term("w(M)", sum(edge.weight for edge in stage.matching)),),
            (towards._replace(coefficient=1 / (1 - t)),),
            "" if roomy else "It needs (1 − t)N ≥ n, which fails at this t.",
        ),
        Claim(
            "Lemma D.3",
            "Heading for C gains, unless F or the complementary value β is good already.",
            (towards,),
            (
                Term("f(C)", objective.value(optimum)),
                Term("F(x)", stage.phi, -2),
                Term(r"\beta", stage.complementary.value, -2 * t),
            ),
        ),
        threshold_claim(objective, x),
    ]
