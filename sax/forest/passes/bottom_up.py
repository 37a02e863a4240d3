"""Orders a forest for a pass upwards, and finds its cycles.

A cycle is a strongly connected component: vertices that all derive each other, over the same words.
"""

from __future__ import annotations

from sax.forest.arrays import Ints
from sax.forest.packed import NOTHING, Packed
from sax.tasks.deadline import check_deadline

_FINISHED = 1 << 30  # more than any vertex's place on the path
_WAYS_PER_CHECK = 200_000


class BottomUp:
    """The vertices under a root, each after its children, with those of a cycle side by side.

    The first `size` of `order` are in use. `cycles[cycle_of[vertex]]` lists a vertex's cycle, and
    is empty if it has none. They are found by Tarjan's method.
    """

    def __init__(self, packed: Packed, root: int, may_take_more: bool = False) -> None:
        """With `may_take_more`, vertices that are not under the root may be listed too."""
        self.packed = packed
        self.size = self._work = 0
        self.order, self.cycle_of = Ints(len(packed.labels)), Ints(len(packed.labels))
        self.cycles: list[list[int]] = [[]]
        # Most of a very ambiguous forest is under its root, and is read fastest as it was written.
        is_dense = may_take_more and packed.count_further() > len(packed.labels)
        self._search_all(1 if is_dense else root, root)

    def _search_all(self, first: int, last: int) -> None:
        # The path has the vertices whose cycle is still open. A vertex's place there counts from 1,
        # and its `low` is the earliest place that it leads back to, or 0 until it is met.
        total = len(self.packed.labels)
        low, path, stack = Ints(total), Ints(total + 1), Ints(2 * total)
        low.at[NOTHING] = _FINISHED
        for vertex in range(first, last + 1):
            if not low.at[vertex]:
                self._search(vertex, vertex if first == 1 else 1, low, path, stack)

    def _search(self, start: int, floor: int, lows: Ints, paths: Ints, stacks: Ints) -> None:
        """All vertices below `floor` are finished."""
        packed, low, path, stack = self.packed, lows.at, paths.at, stacks.at
        length = place = 1
        depth = index = 0
        path[1], low[start] = start, 1
        while True:
            vertex = path[place]
            pairs, end = packed.pairs(vertex), 2 * packed.ways(vertex)
            lowest, child = low[vertex], NOTHING
            while index < end:
                child = pairs[index]
                if child >= floor and low[child] < lowest:
                    if not low[child]:
                        break
                    lowest = low[child]
                index += 1
            low[vertex] = lowest
            if index < end:  # Go down to the child, and look at it again afterwards.
                stack[depth], stack[depth + 1] = place, index
                depth, index, length = depth + 2, 0, length + 1
                place = low[child] = length
                path[place] = child
                continue
            if lowest == place:
                self._finish(paths, place, length, lows)
                length = place - 1
            self._work += end
            if self._work > _WAYS_PER_CHECK:
                self._work = 0
                check_deadline()
            if not depth:
                return
            depth -= 2
            place, index = stack[depth], stack[depth + 1]

    def _finish(self, path: Ints, first: int, last: int, low: Ints) -> None:
        """The vertices at these places are one cycle, or one vertex."""
        is_cycle = first < last or self._is_own_child(path.at[first])
        if is_cycle:
            self.cycles.append([path.at[place] for place in range(last, first - 1, -1)])
        for place in range(last, first - 1, -1):
            vertex = self.order.at[self.size] = path.at[place]
            self.size += 1
            low.at[vertex] = _FINISHED
            if is_cycle:
                self.cycle_of.at[vertex] = len(self.cycles) - 1

    def _is_own_child(self, vertex: int) -> bool:
        """An item cannot be: a constituent always stands between it and itself."""
        pairs, ways = self.packed.pairs(vertex), self.packed.ways(vertex)
        if ways and pairs[1] < 0:
            for way in range(ways):
                if pairs[2 * way] == vertex:
                    return True
        return False
