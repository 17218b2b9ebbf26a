"""Any matroid, given by an independence test. Room is made by augmenting paths."""

from collections import Counter
from collections.abc import Callable, Sequence
from functools import lru_cache

import numpy as np

from ..errors import InputError
from ..support import Floats, Ints, Mask
from .point import IMPOSSIBLE, NOTHING, Matching, Matroid, Point, Sets, shift_counts

IndependenceOracle = Callable[[frozenset[str]], bool]
Held = frozenset[int]


class OracleMatroid(Matroid):
    def __init__(self, vertices: Sequence[str], independent: IndependenceOracle) -> None:
        if not independent(frozenset()):
            raise InputError("The independence oracle rejects the empty set, so it is no matroid.")
        self._vertices, self._independent = vertices, independent
        self.blockers = lru_cache(200_000)(self._blockers)

    def _blockers(self, held: Held, element: int) -> tuple[int, ...] | None:
        """None if the element fits into the set; otherwise the members that it could replace."""
        names = frozenset(self._vertices[i] for i in (*held, element))
        if self._independent(names):
            return None
        return tuple(i for i in sorted(held) if self._independent(names - {self._vertices[i]}))

    def point(self, independent: Mask, total: int) -> "OraclePoint":
        held = frozenset(np.flatnonzero(independent).tolist())
        return OraclePoint(self, Counter({held: total}), independent * total)


class OraclePoint(Point):
    def __init__(self, matroid: OracleMatroid, sets: Counter[Held], counts: Ints) -> None:
        self._matroid, self._sets, self.counts, self.total = matroid, sets, counts, sets.total()

    def copy(self) -> "OraclePoint":
        return OraclePoint(self._matroid, self._sets.copy(), self.counts.copy())

    def _explore(self, element: int, goal: int) -> tuple[Mask, list[tuple[Held, int, int]]]:
        """Search as in matroid partition: each element that enters a set pushes another out.

        Returns the elements reached and a shortest chain of (set, in, out) that ends with room
        to spare or by pushing out `goal`. If there is none, those reached are a tight set.
        """
        reached = np.zeros(len(self.counts), dtype=np.bool_)
        reached[element] = True
        queue: list[tuple[int, list[tuple[Held, int, int]]]] = [(element, [])]
        for entering, chain in queue:
            for held in self._sets:
                if entering in held:
                    continue
                blockers = self._matroid.blockers(held, entering)
                if blockers is None:
                    return reached, [*chain, (held, entering, NOTHING)]
                if goal in blockers:
                    return reached, [*chain, (held, entering, goal)]
                for pushed in blockers:
                    if not reached[pushed]:
                        reached[pushed] = True
                        queue.append((pushed, [*chain, (held, entering, pushed)]))
        return reached, []

    def _replace(self, old: Held, new: Held) -> None:
        self._sets[new] += 1
        self._sets[old] -= 1
        if not self._sets[old]:
            del self._sets[old]

    def _shift(self, up: int, down: int, most: int) -> int:
        for done in range(most):
            chain = [] if up == NOTHING else self._explore(up, down)[1]
            if up != NOTHING and not chain:
                return done
            # A shortest chain stays valid when it passes through one set several times.
            for old in dict.fromkeys(held for held, _, _ in chain):
                links = [link for link in chain if link[0] == old]
                self._replace(
                    old, (old | {link[1] for link in links}) - {link[2] for link in links}
                )
            if down != NOTHING and not (chain and chain[-1][2] == down):
                holder = next(held for held in self._sets if down in held)
                self._replace(holder, holder - {down})
            shift_counts(self.counts, up, down, 1)
        return most

    def free(self) -> Mask:
        elements = range(len(self.counts))
        return np.array([bool(self._explore(i, NOTHING)[1]) for i in elements], dtype=np.bool_)

    def blocker(self, element: int) -> bytes | None:
        tight, chain = self._explore(element, NOTHING)
        return None if chain else tight.tobytes()

    def swaps(self, rows: Ints, columns: Ints) -> Mask:
        allowed = np.ones((len(rows), len(columns)), dtype=np.bool_)
        for place, element in enumerate(rows.tolist()):
            tight, chain = self._explore(element, NOTHING)
            if not chain:
                allowed[place] = tight[columns]
        return allowed

    def sets(self) -> Sets:
        members = np.zeros((len(self._sets), len(self.counts)), dtype=np.bool_)
        for row, held in enumerate(self._sets):
            members[row, list(held)] = True
        return Sets(members, np.array(list(self._sets.values())))

    def cheapest_drops(self, sets: Sets, elements: Ints, gradient: Floats) -> Ints:
        drops = np.full((len(elements), len(sets.copies)), NOTHING)
        for row, held in enumerate(map(_held, sets.members)):
            for place, element in enumerate(elements.tolist()):
                blockers = self._matroid.blockers(held, element)
                if blockers is not None:
                    drops[place, row] = min(blockers, key=gradient.item, default=IMPOSSIBLE)
        return drops

    def exchange(self, matching: Matching) -> None:
        sets = list(self._sets)
        for edge in matching.edges():
            old = sets[edge.row]
            self._replace(old, (old | {edge.added}) - {edge.dropped})
            shift_counts(self.counts, edge.added, edge.dropped, 1)


def _held(members: Mask) -> Held:
    return frozenset(np.flatnonzero(members).tolist())
