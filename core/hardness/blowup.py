"""The experiment behind Theorem 5.1: queries to a blown-up gadget land near x̄."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..limits import check_limit
from ..objectives import Cut
from .gadgets import Gadget
from .profile import Profile
from .settings import whole

COPIES = (1, 4, 16, 64, 256, 1024, 4096)
MAX_COPIES = 50_000
MAX_QUERIES = 50_000
MAX_COORDINATES = 10_000_000


@dataclass(frozen=True, eq=False)
class Queries:
    """Random queries to the gadget with `copies` of each vertex.

    Row i of `fractions` is query i's x: the share it holds of each vertex's copies, in vertex
    order. All rows have the same x̄, `centre`. `distances` are ‖x − x̄‖₂ and `values` are F(x).
    """

    copies: int
    fractions: Floats
    centre: Floats
    centre_value: float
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
    counts = [whole(m, "The number of copies", least=1, most=MAX_COPIES) for m in copies]
    queries = whole(queries, "The number of queries", least=1)
    rng = np.random.default_rng(whole(seed, "The seed", least=0))
    cut, profile = Cut(gadget.instance), Profile.of(gadget.figure)
    check_limit(len(counts) * queries, MAX_QUERIES, "queries")
    check_limit(len(counts) * queries * len(cut.vertices), MAX_COORDINATES, "sampled coordinates")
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
        return Queries(m, fractions, centre, cut.extension(centre), distances, values)

    return [sample(m) for m in counts]
