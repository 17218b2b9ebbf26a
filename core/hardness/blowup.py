"""The experiment behind Theorem 5.1: queries to a blown-up gadget land near x̄."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ..objectives import Cut
from ..support.arrays import Floats
from .gadgets import Gadget
from .profile import Profile

COPIES = (1, 4, 16, 64, 256, 1024, 4096)


@dataclass(frozen=True, eq=False)
class Queries:
    """Random queries to the gadget with `copies` of each vertex.

    Row i of `fractions` is query i's x: the share it holds of each vertex's copies, in vertex
    order. All rows have the same x̄, `centre`. `distances` are ‖x − x̄‖₂ and `values` are F(x).
    """

    copies: int
    fractions: Floats
    centre: Floats
    distances: Floats
    values: Floats


def blow_up(
    gadget: Gadget, copies: Iterable[int] = COPIES, *, queries: int = 100, seed: int = 0
) -> list[Queries]:
    """Sample feasible queries for each number of copies. The gadget must be buildable.

    An algorithm cannot see which vertex of an orbit a copy belongs to. It chooses only how many
    copies to take from each orbit, here as near the best x̄ as whole numbers allow, and gets
    random ones. Theorem 5.1 then smooths F near x̄ so that these answers give nothing away;
    the values here are those of F itself.
    """
    rng = np.random.default_rng(seed)
    cut, profile = Cut(gadget.instance), Profile.of(gadget.figure)
    sizes = [len(orbit) for orbit in gadget.orbits]

    def sample(m: int) -> Queries:
        q = round(gadget.q * gadget.ell * m) / (gadget.ell * m)
        shares = profile.points(np.array([q]))[:, 0]
        held = [
            rng.multivariate_hypergeometric([m] * size, round(share * size * m), size=queries)
            for size, share in zip(sizes, shares.tolist(), strict=True)
        ]
        fractions, centre = np.hstack(held) / m, np.repeat(shares, sizes)
        distances = np.linalg.norm(fractions - centre, axis=1)
        values = np.array([cut.extension(x) for x in fractions])
        return Queries(m, fractions, centre, distances, values)

    return [sample(m) for m in copies]
