"""Counts derivations without listing them."""

from __future__ import annotations

from sax.forest.arrays import LEAF, Floats, IntStack
from sax.forest.packed import NOTHING, Packed
from sax.tasks.deadline import check_deadline

_OPEN = -1.0  # The count of a vertex on the current path. One that has not been met has 0.
_LARGE = 2.0**53  # Below this a float is exact, and far quicker than an int once compiled.
_WAYS_PER_CHECK = 20_000


class Counts:
    """The number of derivations of each vertex under a root, unless `is_endless`."""

    def __init__(self, packed: Packed, root: int) -> None:
        self._packed = packed
        self._is_ambiguous = packed.count_further() > 0
        self._small = Floats(len(packed.labels) if self._is_ambiguous else 0)
        self._large: list[int] = []  # by vertex, with 0 for the small, once any is large
        self.is_endless = self._is_ambiguous and not self._fill(root)

    def of(self, vertex: int) -> int:
        if not self._is_ambiguous:
            return 1
        small = self._small.at[vertex]
        return int(small) if small < _LARGE else self._large[vertex]

    def _fill(self, root: int) -> bool:
        """Returns False at a cycle."""
        packed, counts = self._packed, self._small.at
        counts[NOTHING] = 1.0
        stack = IntStack()  # a vertex to open, or ~vertex to total up, above its number of ways
        stack.append(root)
        work = 0
        while counts[root] <= 0.0:
            vertex = stack.pop()
            if vertex < 0:
                vertex, ways = ~vertex, stack.pop()
                pairs = packed.pairs(vertex)
                total = counts[pairs[0]] * counts[pairs[1]] if pairs[1] > 0 else counts[pairs[0]]
                if ways > 1 and total < _LARGE:
                    for at in range(2, 2 * ways, 2):
                        left, right = pairs[at], pairs[at + 1]
                        total += counts[left] * counts[right] if right > 0 else counts[left]
                counts[vertex] = total if total < _LARGE else self._count_large(vertex, ways)
                work += ways
                if work > _WAYS_PER_CHECK:
                    work = 0
                    check_deadline()
            elif not counts[vertex]:
                pairs = packed.pairs(vertex)
                if pairs[0] == LEAF:
                    counts[vertex] = 1.0
                    continue
                counts[vertex], ways = _OPEN, packed.ways(vertex)
                stack.append(ways)
                stack.append(~vertex)
                stack.append(pairs[0])
                if pairs[1] > 0:
                    stack.append(pairs[1])
                if ways > 1:
                    for at in range(2, 2 * ways):
                        if pairs[at] > 0 and counts[pairs[at]] <= 0.0:
                            stack.append(pairs[at])
            elif counts[vertex] == _OPEN:
                return False
        return True

    def _count_large(self, vertex: int, ways: int) -> float:
        """Count it exactly. Returns what stands for it among the small."""
        if not self._large:
            self._large = [0] * len(self._packed.labels)
        small, large, pairs = self._small.at, self._large, self._packed.pairs(vertex)
        total = 0
        for at in range(0, 2 * ways, 2):
            left, right = pairs[at], pairs[at + 1]
            product = large[left] or int(small[left])
            if right > 0:
                product *= large[right] or int(small[right])
            total += product
        large[vertex] = total
        return _LARGE
