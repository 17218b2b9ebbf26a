"""When to look at each vertex again."""

from heapq import heappop, heappush


class Calendar:
    """A vertex has at most one appointment. A new one replaces the old."""

    def __init__(self, n: int) -> None:
        self._due: list[int | None] = [None] * n
        self._heap: list[tuple[int, int]] = []

    def book(self, vertex: int, step: int | None) -> None:
        if step is not None and step != self._due[vertex]:
            heappush(self._heap, (step, vertex))
        self._due[vertex] = step

    def pop(self) -> tuple[int, set[int]] | None:
        """The earliest step that has appointments, with their vertices."""
        heap, due = self._heap, self._due
        while heap:
            step, awake = heap[0][0], set()
            while heap and heap[0][0] == step:
                vertex = heappop(heap)[1]
                if due[vertex] == step:
                    awake.add(vertex)
            if awake:
                return step, awake
        return None
