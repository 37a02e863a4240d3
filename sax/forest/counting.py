"""Counts derivations without listing them."""

from __future__ import annotations

from typing import Any

from sax.forest.arrays import LEAF, IntStack
from sax.forest.packed import NOTHING, Packed
from sax.logic.deadline import check_deadline

_OPEN = 0  # The count of a vertex on the current path. Every real count is at least 1.
_WAYS_PER_CHECK = 20_000


def count_derivations(packed: Packed, root: int) -> list[Any] | None:
    """The count of each vertex under the root, or None if a cycle makes the root's infinite."""
    if not packed.count_further():
        return [1] * len(packed.labels)
    counts: list[Any] = [None] * len(packed.labels)
    counts[NOTHING] = 1
    stack = IntStack()  # a vertex to open, or ~vertex to total up, above its number of ways
    stack.append(root)
    work = 0
    while stack:
        vertex = stack.pop()
        if vertex >= 0:
            if counts[vertex] is not None:
                continue
            pairs = packed.pairs(vertex)
            left, right = pairs[0], pairs[1]
            if left == LEAF:
                counts[vertex] = 1
                continue
            counts[vertex], ways = _OPEN, packed.ways(vertex)
            stack.append(ways)
            stack.append(~vertex)
            stack.append(left)
            if right > 0:
                stack.append(right)
            if ways > 1:
                for index in range(2, 2 * ways):
                    if pairs[index] > 0 and counts[pairs[index]] is None:
                        stack.append(pairs[index])
            continue
        vertex, ways = ~vertex, stack.pop()
        pairs = packed.pairs(vertex)
        total = counts[pairs[0]] * counts[pairs[1]] if pairs[1] > 0 else counts[pairs[0]]
        if not total:
            return None
        if ways > 1:
            for index in range(2, 2 * ways, 2):
                left, right = pairs[index], pairs[index + 1]
                product = counts[left] * counts[right] if right > 0 else counts[left]
                if not product:
                    return None
                total += product
        counts[vertex] = total
        work += ways
        if work > _WAYS_PER_CHECK:
            work = 0
            check_deadline()
    return counts
