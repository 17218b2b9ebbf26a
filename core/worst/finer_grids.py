"""A proof, in exact fractions, that Algorithm 1 makes the same flips for every smaller δ.

In a graph, each derivative is linear in p while A stays the same. So a sign that holds at both
ends of a stretch holds at every point of it, wherever a grid may put its steps.
"""

from collections.abc import Sequence
from fractions import Fraction

from ..model.instance import Instance
from .exact import arcs_of
from .plan import Move


def same_on_finer_grids(graph: Instance, flips: Sequence[Move]) -> bool:
    """Whether every smaller δ is proven to give the same flips.

    `flips` is the run from ∅ with the rule `first` and the default δ.

    The flip that leads a jump at step s starts to gain between the steps s − 1 and s. A finer grid
    notices that before step s + 1, so the whole jump must go alike anywhere from s − 1 to s + 1.
    """
    arcs, n = arcs_of(graph), len(graph.vertices)
    delta, chosen = Fraction(1, max(n, 8) ** 3), set[int]()

    def gaining(*steps: int) -> list[list[int]]:
        return [
            _gaining(arcs, n, chosen, min(Fraction(1, 2) + s * delta, Fraction(1))) for s in steps
        ]

    since = 1
    for step, vertex in flips:
        if step > since:
            *held, now, late = gaining(since - 1, step - 1, step, step + 1)
            sure = not any(held) and now == [vertex] == late[:1]
        else:
            sure = all(found[:1] == [vertex] for found in gaining(step - 1, step + (step > 1)))
        if not sure:
            return False
        chosen, since = chosen ^ {vertex}, step
    return not any(gaining(since - 1, delta.denominator))


def _gaining(arcs: list[tuple[int, int, int]], n: int, chosen: set[int], p: Fraction) -> list[int]:
    """The vertices whose derivative at x_p(A) points to the other side, in order."""
    whole, slopes = p.denominator, [0] * n
    x = [p.numerator if vertex in chosen else whole - p.numerator for vertex in range(n)]
    for tail, head, weight in arcs:
        slopes[tail] += weight * (whole - x[head])
        slopes[head] -= weight * x[tail]
    return [v for v, slope in enumerate(slopes) if (slope < 0 if v in chosen else slope > 0)]
