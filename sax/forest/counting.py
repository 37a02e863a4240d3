"""Counts derivations without listing them."""

from __future__ import annotations

from itertools import filterfalse
from operator import mul

from sax.forest.packed import LEAF, LEFT, NOTHING, RIGHT, Packed

_OPEN = 0  # The count of a vertex on the current path. Every real count is at least 1.


def count_derivations(packed: Packed, root: int) -> dict[int, int] | None:
    """The count of each vertex under the root, or None if a cycle makes the root's infinite."""
    cells, more = packed.cells, packed.more
    counts = {NOTHING: 1}
    count_of, is_counted = counts.__getitem__, counts.__contains__
    stack = [root]  # a vertex to open, or ~vertex to total up
    while stack:
        vertex = stack.pop()
        if vertex >= 0:
            if vertex in counts:
                continue
            left, right = cells[vertex + LEFT], cells[vertex + RIGHT]
            if left == LEAF:
                counts[vertex] = 1
                continue
            counts[vertex] = _OPEN
            stack.append(~vertex)
            if left not in counts:
                stack.append(left)
            if right > 0 and right not in counts:
                stack.append(right)
            if vertex in more:
                stack += filterfalse(is_counted, more[vertex] if right > 0 else more[vertex][::2])
            continue
        vertex = ~vertex
        right = cells[vertex + RIGHT]
        total = counts[cells[vertex + LEFT]]
        if right > 0:
            total *= counts[right]
        if not total:
            return None
        if vertex in more:
            products = map(count_of, more[vertex][::2])
            if right > 0:
                products = map(mul, products, map(count_of, more[vertex][1::2]))
            terms = list(products)
            if not all(terms):
                return None
            total += sum(terms)
        counts[vertex] = total
    return counts
