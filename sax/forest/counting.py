"""Counts derivations without listing them."""

from __future__ import annotations

from typing import Any

from sax.forest.arrays import IntStack
from sax.forest.packed import NOTHING, Packed
from sax.logic.deadline import check_deadline

_OPEN = 0  # The count of a vertex on the current path. Every real count is at least 1.
_WAYS_PER_CHECK = 20_000


def count_derivations(packed: Packed, root: int) -> list[Any] | None:
    """The count of each vertex under the root, or None if a cycle makes the root's infinite."""
    if not packed.further:
        return [1] * len(packed.labels)
    counts: list[Any] = [None] * len(packed.labels)
    counts[NOTHING] = 1
    stack = IntStack()  # a vertex to open, or ~vertex to total up
    stack.append(root)
    work = 0
    while stack:
        vertex = stack.pop()
        if vertex >= 0:
            if counts[vertex] is not None:
                continue
            ways = packed.ways(vertex)
            if not ways:
                counts[vertex] = 1
                continue
            counts[vertex] = _OPEN
            stack.append(~vertex)
            pairs = packed.pairs(vertex)
            for index in range(2 * ways):
                child = pairs[index]
                if child > 0 and counts[child] is None:
                    stack.append(child)
            continue
        vertex = ~vertex
        pairs, ways = packed.pairs(vertex), packed.ways(vertex)
        total = 0
        for index in range(0, 2 * ways, 2):
            product, right = counts[pairs[index]], pairs[index + 1]
            if right > 0:
                product = counts[right] if product == 1 else product * counts[right]
            if not product:
                return None
            total = total + product if index else product
        counts[vertex] = total
        work += ways
        if work > _WAYS_PER_CHECK:
            work = 0
            check_deadline()
    return counts
