"""The packed forest that a backend fills: one flat list, four cells to a vertex.

A vertex is its offset in the list. Its cells are a label, its width in words, and its first
derivation as a pair:

    leaf          token or solution    (LEAF, 0)
    item          bindings             (the body so far, its next child)
    constituent   category instance    (the whole body, ~rule number)

A body is an item, or its only child, or `NOTHING`. Vertices have widths and not positions, so one
empty constituent serves the whole sentence.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from sax.limits import TooMuchInput, exceeded, in_force
from sax.logic.terms import Term

LABEL, WIDTH, LEFT, RIGHT = range(4)
NOTHING = 0
LEAF = -1

_VERTEX_BYTES, _DERIVATION_BYTES = 200, 20  # roughly, with what a backend keeps beside them


class Packed:
    """`root` is the constituent for the whole sentence, or `NOTHING`."""

    __slots__ = ("_next_check", "cells", "more", "root")

    def __init__(self) -> None:
        self.cells: list[Any] = [(), 0, LEAF, 0]
        self.more: dict[int, list[int]] = {}  # further derivations, as one flat list of pairs
        self.root = NOTHING
        self._next_check = 0

    def check_size(self) -> None:
        """Cheap to call often: it only looks when the forest has grown by a part of itself."""
        if len(self.cells) > self._next_check:
            self._next_check = len(self.cells) * 17 // 16
            further = sum(map(len, self.more.values())) // 2 + 4 * len(self.more)
            size = len(self.cells) // 4 * _VERTEX_BYTES + further * _DERIVATION_BYTES
            if size > in_force().limits.chart_mb << 20:
                raise exceeded("chart_mb", "the chart has grown too large", kind=TooMuchInput)

    def copy(self) -> Packed:
        """A forest to extend with new vertices. The old ones must get no further derivations."""
        other = Packed()
        other.cells, other.more = self.cells.copy(), self.more.copy()
        return other

    def add(self, label: Term, width: int, left: int = LEAF, right: int = 0) -> int:
        self.cells += (label, width, left, right)
        return len(self.cells) - 4

    def pack(self, vertex: int, left: int, right: int) -> None:
        self.more.setdefault(vertex, []).extend((left, right))

    def derivations(self, vertex: int) -> Iterator[tuple[int, int]]:
        if self.cells[vertex + LEFT] != LEAF:
            yield self.cells[vertex + LEFT], self.cells[vertex + RIGHT]
            rest = iter(self.more.get(vertex, ()))
            yield from zip(rest, rest)

    def children(self, vertex: int) -> list[int]:
        return [child for pair in self.derivations(vertex) for child in pair if child > 0]
