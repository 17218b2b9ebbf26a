import random

from core.model.constraint import Constraint, Group
from core.model.instance import Instance


def rotating_instance(seed, sizes, scale=1.0):
    """Random edges closed under rotating each block, with shuffled names and some constraint."""
    rng = random.Random(seed)
    names = [f"v{i}" for i in rng.sample(range(sum(sizes)), sum(sizes))]
    blocks = [names[sum(sizes[:i]) : sum(sizes[: i + 1])] for i in range(len(sizes))]
    after = {v: block[i - 1] for block in blocks for i, v in enumerate(block)}
    edges = {}
    for _ in range(rng.randint(1, 4)):
        tails, heads = (frozenset(rng.sample(names, rng.choice([1, 1, 2, 3]))) for _ in "th")
        heads, weight = rng.choice([heads, heads, tails]), rng.randint(1, 3) * scale
        while (tails, heads) not in edges:
            edges[tails, heads] = weight
            tails, heads = frozenset(map(after.get, tails)), frozenset(map(after.get, heads))
    inner, outer = Group(blocks[0], 1), Group(names, rng.randint(2, 3))
    groups = [(), (outer,), (inner,), (inner, outer)][seed % 4]
    return Instance.from_edges(
        [(*sides, weight) for sides, weight in edges.items()],
        vertices=sorted(names),
        constraint=Constraint(groups, exact=seed % 8 > 3),
    )
