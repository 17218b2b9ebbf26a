"""Seeded families of instances. Vertices are named 0 to n − 1, and no edge is repeated.

networkx has no hypergraphs or planted cuts, and does not promise the same graph for a seed in
every version, as the samples need of `random_digraph`. The other families are networkx's.
"""

import math
import random
from collections import Counter
from collections.abc import Sequence
from itertools import combinations

from ..errors import InputError
from ..model.instance import Instance, InstanceBuilder
from ..model.limits import MAX_ENDPOINTS, MAX_VERTICES, check_limit, checked_integer
from ..support.text import counted

__all__ = [
    "cycle",
    "planted_cut",
    "random_digraph",
    "random_hypergraph",
    "random_undirected",
    "tournament",
]

MAX_WEIGHT = 10**15
"""Whole numbers up to here are exact as floats."""

_Ends = tuple[Sequence[int], Sequence[int]]


def random_digraph(n: int, arcs: int, *, seed: int, max_weight: int = 1) -> Instance:
    """Arcs drawn uniformly, with whole weights from 1 to `max_weight`.

    >>> random_digraph(10, 30, seed=1)
    <Instance 'Random digraph': 10 vertices, 30 edges>
    """
    n, rng = _vertex_count(n), _random(seed)
    arcs = _edge_count(arcs, "arc", room=n * (n - 1), n=n)
    ends = [_arc(rank, n) for rank in rng.sample(range(n * (n - 1)), arcs)]
    weights = _weights(rng, arcs, max_weight)
    return _build(n, ends, "Random digraph", f"Arcs drawn uniformly with seed {seed}.", weights)


def random_undirected(n: int, edges: int, *, seed: int) -> Instance:
    """Undirected edges drawn uniformly."""
    from networkx import gnm_random_graph

    n = _vertex_count(n)
    edges = _edge_count(edges, "edge", room=math.comb(n, 2), n=n)
    ends = [(pair, pair) for pair in gnm_random_graph(n, edges, _seed(seed)).edges]
    return _build(n, ends, "Random undirected graph", f"Edges drawn uniformly with seed {seed}.")


def random_hypergraph(
    n: int, edges: int, *, seed: int, max_tails: int = 3, max_weight: int = 1
) -> Instance:
    """Hyperedges of Definition 5.2: one head, and 1 to `max_tails` tails, each count as likely."""
    n, rng = _vertex_count(n), _random(seed)
    most = min(checked_integer(max_tails, "The most tails of an edge", least=1), n - 1)
    room = {tails: _hyperedge_room(n, tails) for tails in range(1, most + 1)}
    edges = _edge_count(edges, "hyperedge", room=sum(room.values()), n=n)
    counts = _share_out(rng, edges, room)
    check_limit(sum((t + 1) * c for t, c in counts.items()), MAX_ENDPOINTS, "edge endpoints")
    ends = [edge for t, c in counts.items() for edge in _hyperedges(rng, n, t, c)]
    rng.shuffle(ends)
    description = f"Hyperedges with up to {counted(most, 'tail')}, drawn with seed {seed}."
    return _build(n, ends, "Random hypergraph", description, _weights(rng, edges, max_weight))


def cycle(n: int) -> Instance:
    """The directed cycle 0 → 1 → … → 0."""
    from networkx import DiGraph, cycle_graph

    n = _vertex_count(n, least=2)
    ends = [((u,), (v,)) for u, v in cycle_graph(n, DiGraph).edges]
    return _build(n, ends, "Directed cycle", "Each vertex points to the next.")


def tournament(n: int, *, seed: int) -> Instance:
    """One arc between every two vertices, its direction by a coin."""
    from networkx.algorithms.tournament import random_tournament

    n = _vertex_count(n)
    check_limit(n * (n - 1), MAX_ENDPOINTS, "edge endpoints")
    ends = [((u,), (v,)) for u, v in random_tournament(n, _seed(seed)).edges]
    return _build(n, ends, "Tournament", f"Every pair has one arc, directed with seed {seed}.")


def planted_cut(
    n: int, arcs: int, *, seed: int, share: float = 0.7, max_weight: int = 1
) -> Instance:
    """A random digraph in which `share` of the arcs leave a hidden set of ⌊n/2⌋ vertices.

    The share gives way when the arcs do not fit; the description has the real count.
    """
    n, rng = _vertex_count(n, least=2), _random(seed)
    arcs = _edge_count(arcs, "arc", room=n * (n - 1), n=n)
    if not 0 <= share <= 1:
        raise InputError(f"The planted share must be from 0 to 1, not {share}.")
    inside, outside = n // 2, n - n // 2
    within = inside * (inside - 1)
    other_room = within + outside * (n - 1)
    planted = min(max(round(share * arcs), arcs - other_room), inside * outside)

    # Vertices below `inside` form the hidden set until they are shuffled.
    ends: list[_Ends] = [
        ((rank // outside,), (inside + rank % outside,))
        for rank in rng.sample(range(inside * outside), planted)
    ]
    ends += [
        _arc(rank, inside) if rank < within else _arc(rank - within + inside * (n - 1), n)
        for rank in rng.sample(range(other_room), arcs - planted)
    ]
    label = rng.sample(range(n), n)
    ends = [((label[tails[0]],), (label[heads[0]],)) for tails, heads in rng.sample(ends, arcs)]
    description = (
        f"A hidden set of {counted(inside, 'vertex', 'vertices')} cuts {planted:,} of the arcs; "
        f"another set may cut more. Drawn with seed {seed}."
    )
    return _build(n, ends, "Planted cut", description, _weights(rng, arcs, max_weight))


def _arc(rank: int, n: int) -> _Ends:
    """The arc of this rank among all n(n − 1), ordered by tail."""
    tail, head = divmod(rank, n - 1)
    return (tail,), (head + (head >= tail),)


def _hyperedge_room(n: int, tails: int) -> int:
    """How many hyperedges have this many tails; a huge count is only a lower bound."""
    return n * math.comb(n - 1, min(tails, n - 1 - tails, 24))


def _share_out(rng: random.Random, edges: int, room: dict[int, int]) -> Counter[int]:
    """Give each edge a number of tails, among the numbers that still have room."""
    counts: Counter[int] = Counter()
    open_sizes = list(room)
    for _ in range(edges):
        tails = rng.choice(open_sizes)
        counts[tails] += 1
        if counts[tails] == room[tails]:
            open_sizes.remove(tails)
    return counts


def _hyperedges(rng: random.Random, n: int, tails: int, count: int) -> list[_Ends]:
    if _hyperedge_room(n, tails) <= 2 * count:  # Redrawing repeats would be slow.
        every: list[_Ends] = [
            (side, (head,))
            for head in range(n)
            for side in combinations([*range(head), *range(head + 1, n)], tails)
        ]
        return rng.sample(every, count)
    drawn: dict[_Ends, None] = {}
    while len(drawn) < count:
        head, *side = rng.sample(range(n), tails + 1)
        drawn[tuple(sorted(side)), (head,)] = None
    return list(drawn)


def _seed(seed: int) -> int:
    return checked_integer(seed, "The seed", least=0)


def _random(seed: int) -> random.Random:
    return random.Random(_seed(seed))


def _vertex_count(n: int, least: int = 1) -> int:
    n = checked_integer(n, "The number of vertices", least=least)
    check_limit(n, MAX_VERTICES, "vertices")
    return n


def _edge_count(count: int, noun: str, *, room: int, n: int) -> int:
    count = checked_integer(count, f"The number of {noun}s", least=0)
    check_limit(2 * count, MAX_ENDPOINTS, "edge endpoints")
    if count > room:
        raise InputError(
            f"With {counted(n, 'vertex', 'vertices')} there is room for "
            f"{counted(room, 'distinct ' + noun)}, not {count:,}."
        )
    return count


def _weights(rng: random.Random, count: int, max_weight: int) -> list[int]:
    heaviest = checked_integer(max_weight, "The largest weight", least=1, most=MAX_WEIGHT)
    return rng.choices(range(1, heaviest + 1), k=count)


def _build(
    n: int, ends: Sequence[_Ends], name: str, description: str, weights: Sequence[int] = ()
) -> Instance:
    builder, names = InstanceBuilder(), [str(v) for v in range(n)]
    for vertex in names:
        builder.add_vertex(vertex)
    for (tails, heads), weight in zip(ends, weights or [1] * len(ends), strict=True):
        builder.add_edge([names[v] for v in tails], [names[v] for v in heads], weight)
    return builder.build(name=name, description=description)
